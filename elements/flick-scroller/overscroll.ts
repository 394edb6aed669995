import { AXES } from '../dom/axes.js';
import { refreshScrollRange } from '../dom/workarounds/webkit.js';
import { ContentShift } from './content-shift.js';
import { holdRange, releaseRange, strutOf } from './strut.js';

/** Shows the part of a position that lies beyond the scroll range, by moving the content. */
export class Overscroll {
  x = 0;
  y = 0;
  readonly #host: HTMLElement;
  #shift?: ContentShift;

  constructor(host: HTMLElement) {
    this.#host = host;
  }

  /**
   * Puts the content in its place until the next `set`, so that the true scroll range can be read.
   */
  suspend(): void {
    if (!this.#shift) return;
    this.#shift.set(0, 0);
    refreshScrollRange(strutOf(this.#host));
  }

  /** Chooses again which boxes to move, since children may have come or gone. */
  rebuild(): void {
    this.#dropShift();
    this.set(this.x, this.y);
  }

  set(x: number, y: number): void {
    const wasActive = this.x || this.y;
    if (!(x || y || wasActive)) return;
    if (!wasActive) holdRange(this.#host);
    const keepsAxes = Boolean(x) === Boolean(this.x) && Boolean(y) === Boolean(this.y);
    if (!keepsAxes) this.#dropShift();
    this.x = x;
    this.y = y;
    if (!x && !y) return releaseRange(this.#host);
    this.#shift ??= new ContentShift(
      this.#host,
      AXES.filter((axis) => this[axis]),
    );
    this.#shift.set(x, y);
  }

  #dropShift(): void {
    this.#shift?.close();
    this.#shift = undefined;
  }
}
