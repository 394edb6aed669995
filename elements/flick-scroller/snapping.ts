import { chooseStop, nearestStop } from '../../src/flick/snap.js';
import { clamp } from '../../src/math/clamp.js';
import { boundsOf, fromViewport } from '../shared/coordinates.js';
import { type Axis, offsetOf } from '../shared/scrolling.js';
import { measureStops, type Snap } from './stops.js';

type Host = HTMLElement & { axis: Axis | 'both'; snap: Snap };

/** Knows a scroller's stops, and which of them it is at or is going to. */
export class Snapping {
  readonly #host: Host;
  #measured?: { key: string; stops: number[] };
  /** The index last seen or asked for. Of stops that lie on one offset, it is the one that counts. */
  chosen = 0;
  /** Set while `goTo` is under way. */
  destination?: number;

  constructor(host: Host) {
    this.#host = host;
  }

  get axis(): Axis {
    return this.#host.axis === 'x' ? 'x' : 'y';
  }

  /** Asked on every scroll, so the children are measured again only when something has changed. */
  get stops(): number[] {
    const host = this.#host;
    const key = [host.scrollWidth, host.scrollHeight, host.clientWidth, host.clientHeight, host.scrollLeft < 0].join();
    if (this.#measured?.key !== key) this.#measured = { key, stops: measureStops(host, this.axis, host.snap) };
    return this.#measured.stops;
  }

  get index(): number {
    // A scroller that is not laid out has no offset, and keeps the index that it had.
    if (!this.#host.clientWidth) return this.chosen;
    return (this.chosen = this.destination ?? nearestStop(this.stops, offsetOf(this.#host, this.axis), this.chosen));
  }

  isBetweenStops(): boolean {
    return Math.abs(this.stops[this.index] - offsetOf(this.#host, this.axis)) > 1;
  }

  forget(): void {
    this.#measured = undefined;
  }

  /** Settles on the stop nearest to `index`, and returns its offset. */
  choose(index: number): number {
    this.forget();
    const { stops } = this;
    return stops[(this.chosen = clamp(Math.round(index), 0, stops.length - 1))];
  }

  /** The stop that best shows an element, if the current one does not show it whole. */
  revealing(element: Element): number | undefined {
    const { axis } = this;
    const host = this.#host;
    const bounds = boundsOf(element).transformLocal(fromViewport(host));
    const view = axis === 'x' ? host.offsetWidth : host.offsetHeight;
    const offset = offsetOf(host, axis);
    // A browser that has just scrolled it into view may not have snapped yet.
    const shift = offset - this.stops[this.index];
    if (bounds.min[axis] + shift > -1 && bounds.max[axis] + shift < view + 1) return;
    return nearestStop(this.stops, offset + bounds.getCenter()[axis] - view / 2);
  }

  /** Where a release ends, if the scroller snaps. */
  aim(axis: Axis, offset: number, rest: number, velocity: number): number | undefined {
    const { snap } = this.#host;
    if (snap !== 'none') return chooseStop(measureStops(this.#host, axis, snap), offset, snap === 'page' ? offset : rest, velocity);
  }
}
