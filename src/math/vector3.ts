/** Anything with an `x`, a `y` and a `z`: a `Vector3`, a `DOMPoint`, a plain object. */
export interface Vector3Like {
  readonly x: number;
  readonly y: number;
  readonly z: number;
}

/** A point or a direction in space. */
export class Vector3 {
  static readonly UNIT_X: Readonly<Vector3> = Object.freeze(new Vector3(1, 0, 0));
  static readonly UNIT_Y: Readonly<Vector3> = Object.freeze(new Vector3(0, 1, 0));
  static readonly UNIT_Z: Readonly<Vector3> = Object.freeze(new Vector3(0, 0, 1));

  static {
    Object.freeze(this);
  }

  constructor(
    public x = 0,
    public y = 0,
    public z = 0,
  ) {}

  set(x: number, y: number, z: number): this {
    this.x = x;
    this.y = y;
    this.z = z;
    return this;
  }

  length(): number {
    return Math.sqrt(this.dot(this));
  }

  dot(other: Vector3Like): number {
    return this.x * other.x + this.y * other.y + this.z * other.z;
  }

  cross(other: Vector3Like, result = new Vector3()): Vector3 {
    const { x, y, z } = this;
    return result.set(
      y * other.z - z * other.y,
      z * other.x - x * other.z,
      x * other.y - y * other.x,
    );
  }

  crossLocal(other: Vector3Like): Vector3 {
    return this.cross(other, this);
  }

  /** The same direction at length 1. The zero vector stays zero. */
  normalize(result = new Vector3()): Vector3 {
    const length = this.length() || 1;
    return result.set(this.x / length, this.y / length, this.z / length);
  }

  normalizeLocal(): Vector3 {
    return this.normalize(this);
  }
}
