/** Anything with an `x` and a `y`: a `Vector2`, a `DOMPoint`, a plain object. */
export interface Vector2Like {
  readonly x: number;
  readonly y: number;
}

/** A point or a direction in the plane. */
export class Vector2 {
  constructor(
    public x = 0,
    public y = 0,
  ) {}

  set(x: number, y: number): this {
    this.x = x;
    this.y = y;
    return this;
  }

  length(): number {
    return Math.sqrt(this.dot(this));
  }

  dot(other: Vector2Like): number {
    return this.x * other.x + this.y * other.y;
  }

  subtract(other: Vector2Like, result = new Vector2()): Vector2 {
    return result.set(this.x - other.x, this.y - other.y);
  }

  subtractLocal(other: Vector2Like): Vector2 {
    return this.subtract(other, this);
  }

  equals(other: unknown): boolean {
    return other instanceof Vector2 && this.x === other.x && this.y === other.y;
  }

  toString(): string {
    return `[${this.x}, ${this.y}]`;
  }
}
