import { wrongArguments } from './arguments.js';
import { isVector2Like, Vector2, type Vector2Like } from './vector2.js';

/** A half-line. Its direction may have any length; with a zero direction it is just its origin. */
export class Ray2D {
  readonly origin: Vector2;
  readonly direction: Vector2;

  /** Copies both vectors. */
  constructor(origin: Vector2Like, direction: Vector2Like) {
    if (!isVector2Like(origin) || !isVector2Like(direction)) {
      throw wrongArguments('Ray2D', 'an origin and a direction, each { x, y }', [
        origin,
        direction,
      ]);
    }
    this.origin = new Vector2(origin.x, origin.y);
    this.direction = new Vector2(direction.x, direction.y);
  }
}
