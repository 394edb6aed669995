import { isOptionalNumber, wrongArguments } from './arguments.js';
import { lerp } from './lerp.js';

/** Anything with an `x` and a `y`: a `Vector2`, a `DOMPoint`, a plain object. */
export interface Vector2Like {
  readonly x: number;
  readonly y: number;
}

/** A point or a direction in the plane. */
export class Vector2 {
  x: number;
  y: number;

  /** Copies another vector, or takes numbers, each 0 if left out. */
  constructor(other: Vector2Like);
  constructor(x?: number, y?: number);
  constructor(x?: number | Vector2Like, y?: number) {
    if (isOptionalNumber(x) && isOptionalNumber(y)) {
      this.x = x ?? 0;
      this.y = y ?? 0;
    } else if (isVector2Like(x) && y === undefined) {
      this.x = x.x;
      this.y = x.y;
    } else {
      throw wrongArguments('Vector2', 'numbers or one { x, y }', [x, y]);
    }
  }

  set(other: Vector2Like): this;
  set(x: number, y: number): this;
  set(x: number | Vector2Like, y?: number): this {
    if (typeof x === 'object') return this.set(x.x, x.y);
    this.x = x;
    this.y = y!;
    return this;
  }

  length(): number {
    return Math.sqrt(this.lengthSquared());
  }

  lengthSquared(): number {
    return this.dot(this);
  }

  distance(other: Vector2Like): number {
    const x = this.x - other.x;
    const y = this.y - other.y;
    return Math.sqrt(x * x + y * y);
  }

  dot(other: Vector2Like): number {
    return this.x * other.x + this.y * other.y;
  }

  /**
   * Alone, the direction from the x axis toward y, within ±π. With `other`, the angle between the
   * two, from 0 to π. A zero vector gives 0.
   */
  angle(other?: Vector2Like): number {
    const { x, y } = this;
    // Adding 0 turns -0 into 0. Otherwise `atan2` would give a zero vector a half turn.
    if (!other) return Math.atan2(y, x + 0);
    // The arc cosine of the dot product would lose small angles in rounding.
    const cross = x * other.y - y * other.x;
    return Math.atan2(Math.abs(cross), this.dot(other) + 0);
  }

  add(other: Vector2Like, result = new Vector2()): Vector2 {
    return result.set(this.x + other.x, this.y + other.y);
  }

  addLocal(other: Vector2Like): Vector2 {
    return this.add(other, this);
  }

  subtract(other: Vector2Like, result = new Vector2()): Vector2 {
    return result.set(this.x - other.x, this.y - other.y);
  }

  subtractLocal(other: Vector2Like): Vector2 {
    return this.subtract(other, this);
  }

  mult(factor: number, result = new Vector2()): Vector2 {
    return result.set(this.x * factor, this.y * factor);
  }

  multLocal(factor: number): Vector2 {
    return this.mult(factor, this);
  }

  negate(result = new Vector2()): Vector2 {
    return result.set(-this.x, -this.y);
  }

  negateLocal(): Vector2 {
    return this.negate(this);
  }

  /** Goes from exactly this (`t` = 0) to exactly `other` (`t` = 1). Beyond, it overshoots. */
  lerp(other: Vector2Like, t: number, result = new Vector2()): Vector2 {
    return result.set(lerp(this.x, other.x, t), lerp(this.y, other.y, t));
  }

  lerpLocal(other: Vector2Like, t: number): Vector2 {
    return this.lerp(other, t, this);
  }

  /** Turns about the origin by `angle` radians, from x toward y. */
  rotate(angle: number, result = new Vector2()): Vector2 {
    const { x, y } = this;
    const sin = Math.sin(angle);
    const cos = Math.cos(angle);
    return result.set(x * cos - y * sin, x * sin + y * cos);
  }

  rotateLocal(angle: number): Vector2 {
    return this.rotate(angle, this);
  }

  /** The same direction at length 1. The zero vector stays zero. */
  normalize(result = new Vector2()): Vector2 {
    const length = this.length() || 1;
    return result.set(this.x / length, this.y / length);
  }

  normalizeLocal(): Vector2 {
    return this.normalize(this);
  }

  equals(other: unknown): boolean {
    return other instanceof Vector2 && this.x === other.x && this.y === other.y;
  }

  toString(): string {
    return `[${this.x}, ${this.y}]`;
  }
}

export function isVector2Like(value: unknown): value is Vector2Like {
  const vector = value as Partial<Vector2Like> | null | undefined;
  return typeof vector?.x === 'number' && typeof vector.y === 'number';
}
