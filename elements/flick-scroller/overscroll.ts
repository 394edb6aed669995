import { AXES } from '../dom/axes.js';
import { rangeOf } from '../dom/scrolling.js';
import { refreshScrollRange } from '../dom/workarounds/webkit.js';
import { ContentShift } from './content-shift.js';

/** Shows the part of a position that lies beyond the scroll range, by moving the content. */
export class Overscroll {
  x = 0;
  y = 0;
  readonly #host: HTMLElement;
  #shift?: ContentShift;

  constructor(host: HTMLElement) {
    this.#host = host;
  }

  get active(): boolean {
    return !!(this.x || this.y);
  }

  /**
   * Puts the content in its place until the next `set`, so that the true scroll range can be read.
   */
  suspend(): void {
    if (!this.#shift) return;
    this.#shift.set(0, 0);
    refreshScrollRange(this.#strut);
  }

  /** Takes in children that have come or gone. */
  refresh(): void {
    this.#dropShift();
    this.set(this.x, this.y);
  }

  set(x: number, y: number): void {
    if (!(x || y || this.active)) return;
    if (!this.active) this.#holdRange();
    const keepsAxes = Boolean(x) === Boolean(this.x) && Boolean(y) === Boolean(this.y);
    if (!keepsAxes) this.#dropShift();
    this.x = x;
    this.y = y;
    this.#strut.classList.toggle('holding', this.active);
    if (!this.active) return;
    this.#shift ??= new ContentShift(
      this.#host,
      AXES.filter((axis) => this[axis]),
    );
    this.#shift.set(x, y);
  }

  get #strut(): HTMLElement {
    return this.#host.shadowRoot!.getElementById('strut')!;
  }

  /**
   * Content that is moved back would shrink the scroll range, and the browser would scroll to
   * follow it.
   */
  #holdRange(): void {
    const host = this.#host;
    const [left] = rangeOf(host, 'x');
    const [top] = rangeOf(host, 'y');
    this.#strut.style.cssText = `top:${top}px;left:${left}px;width:${host.scrollWidth}px;height:${host.scrollHeight}px`;
  }

  #dropShift(): void {
    this.#shift?.close();
    this.#shift = undefined;
  }
}
