import type { Axis } from '../dom/axes.js';
import { jumpTo, offsetOf } from '../dom/scrolling.js';
import { placeOfChild } from './stops.js';

/**
 * The child that a snapping scroller rests on. When others come or go before it, most browsers keep
 * it in view, but WebKit keeps the offset.
 */
export class RestingPlace {
  readonly #host: HTMLElement;
  readonly #axis: Axis;
  readonly #child: HTMLElement;
  readonly #place: number;
  readonly #offset: number;

  constructor(host: HTMLElement, axis: Axis, child: HTMLElement) {
    this.#host = host;
    this.#axis = axis;
    this.#child = child;
    this.#place = placeOfChild(child, axis);
    this.#offset = offsetOf(host, axis);
  }

  /** Scrolls as far as the child has moved, unless the browser or the page has scrolled since. */
  keep(): void {
    const host = this.#host;
    const axis = this.#axis;
    const child = this.#child;
    if (!host.contains(child) || !child.offsetParent) return;
    const moved = placeOfChild(child, axis) - this.#place;
    const isUntouched = offsetOf(host, axis) === this.#offset;
    if (moved && isUntouched) jumpTo(host, { [axis]: this.#offset + moved });
  }
}
