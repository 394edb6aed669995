import { Vector2, type Vector2Like } from './vector2.js';

/** The 2D part of a `DOMMatrix`. */
export type DOMMatrixShape = Readonly<Record<'a' | 'b' | 'c' | 'd' | 'e' | 'f', number>>;

/**
 * An affine map of the plane, laid out like CSS `matrix()`: (x, y) goes to (ax + cy + e, bx + dy +
 * f).
 */
export class Transform2D {
  /** Copies `a` to `f` of a `DOMMatrix` or of another transform. Any 3D part is left out. */
  static fromMatrix({ a, b, c, d, e, f }: DOMMatrixShape): Transform2D {
    return new Transform2D(a, b, c, d, e, f);
  }

  constructor(
    public a = 1,
    public b = 0,
    public c = 0,
    public d = 1,
    public e = 0,
    public f = 0,
  ) {}

  set(a: number, b: number, c: number, d: number, e: number, f: number): this {
    this.a = a;
    this.b = b;
    this.c = c;
    this.d = d;
    this.e = e;
    this.f = f;
    return this;
  }

  /** The transform that applies `other` and then this one, like `DOMMatrix.multiply`. */
  mult(other: DOMMatrixShape, result = new Transform2D()): Transform2D {
    const { a, b, c, d, e, f } = this;
    return result.set(
      a * other.a + c * other.b,
      b * other.a + d * other.b,
      a * other.c + c * other.d,
      b * other.c + d * other.d,
      a * other.e + c * other.f + e,
      b * other.e + d * other.f + f,
    );
  }

  multLocal(other: DOMMatrixShape): Transform2D {
    return this.mult(other, this);
  }

  /**
   * Throws a `RangeError`, leaving `result` alone, if this flattens the plane to a line or a point.
   */
  invert(result = new Transform2D()): Transform2D {
    const { a, b, c, d, e, f } = this;
    const area = a * d - b * c;
    if (!area) throw new RangeError('Cannot invert a singular transform');
    return result.set(
      d / area,
      -b / area,
      -c / area,
      a / area,
      (c * f - d * e) / area,
      (b * e - a * f) / area,
    );
  }

  invertLocal(): Transform2D {
    return this.invert(this);
  }

  transformPoint({ x, y }: Vector2Like, result = new Vector2()): Vector2 {
    return result.set(this.a * x + this.c * y + this.e, this.b * x + this.d * y + this.f);
  }

  /** Maps a direction or a displacement, which translation does not affect. */
  transformVector({ x, y }: Vector2Like, result = new Vector2()): Vector2 {
    return result.set(this.a * x + this.c * y, this.b * x + this.d * y);
  }
}
