import { clamp } from '../../../src/math/clamp.js';
import type { Vector2Like } from '../../../src/math/vector2.js';
import type { Leg } from '../../flick-scroller/plugins.js';
import { keyframesOf } from './keyframes.js';

const insideAt = ({ curve, min, max }: Leg, ms: number) => clamp(curve.at(ms), min, max);

/** The rest of a glide, on all axes, from the offsets that the scroller has now. */
export class Course {
  readonly legs: Leg[];
  readonly duration: number;

  constructor(legs: Leg[]) {
    this.legs = legs;
    this.duration = Math.max(...legs.map(({ curve }) => curve.duration));
  }

  /** Whether it comes to an end of the scroll range, or from beyond one. */
  get touchesEnd(): boolean {
    return this.legs.some(({ curve, min, max }) =>
      [curve.at(0), curve.to].some((position) => position < min + 1 || position > max - 1),
    );
  }

  /** By how much the offsets should have grown after that long. */
  lagAt(ms: number): Vector2Like {
    return this.#byLeg((leg) => Math.round(-insideAt(leg, ms)) - Math.round(-insideAt(leg, 0)));
  }

  /** @param duration No less than its own. The content stands still for the rest. */
  keyframes(duration: number): Keyframe[] {
    const joints = this.legs.flatMap(({ curve }) => [...(curve.joints ?? []), curve.duration]);
    const times = [...new Set([0, ...joints, duration])].sort((one, other) => one - other);
    const path = (ms: number) => this.#byLeg((leg) => leg.curve.at(ms) - insideAt(leg, 0));
    return keyframesOf(path, times, duration);
  }

  #byLeg(valueOf: (leg: Leg) => number): Vector2Like {
    const values = { x: 0, y: 0 };
    for (const leg of this.legs) values[leg.axis] = valueOf(leg);
    return values;
  }
}
