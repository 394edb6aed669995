import { chooseStop, nearestStop } from '../../src/flick/snap.js';
import { clamp } from '../../src/math/clamp.js';
import type { Axis } from '../dom/axes.js';
import { fromViewport, mapExtent } from '../dom/coordinates.js';
import { offsetOf } from '../dom/scrolling.js';
import { noteRestingPlace } from './resting-place.js';
import { measureStops, placeOfChild, type Snap, type Stop } from './stops.js';

type Host = HTMLElement & { axis: Axis | 'both'; snap: Snap };

/** The offset of a stop that is nearest to `offset`. */
const nearestIn = ({ min, max }: Stop, offset: number) => clamp(offset, min, max);

/** Of equally near stops, gives `preferred` or else the first. */
function indexNear(stops: Stop[], offset: number, preferred?: number): number {
  return nearestStop(
    stops.map((stop) => nearestIn(stop, offset)),
    offset,
    preferred,
  );
}

/** Knows a scroller's stops, and which of them it is at or is going to. */
export class Snapping {
  readonly #host: Host;
  #measured?: { layout: number[]; stops: Stop[] };
  /**
   * For each axis of an aimed glide: its target, and where the child at that target lay when last
   * seen.
   */
  #aims: Partial<Record<Axis, { target: number; child: HTMLElement; place: number }>> = {};
  /**
   * The index last seen or asked for. Of stops that lie on one offset, it is the one that counts.
   */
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
  get stops(): Stop[] {
    const host = this.#host;
    const isBackward = Number(host.scrollLeft < 0);
    const layout = [
      host.scrollWidth,
      host.scrollHeight,
      host.clientWidth,
      host.clientHeight,
      isBackward,
    ];
    if (!this.#measured?.layout.every((value, index) => value === layout[index])) {
      this.#measured = { layout, stops: measureStops(host, this.axis, host.snap) };
    }
    return this.#measured.stops;
  }

  get index(): number {
    // A scroller that is not laid out has no offset, and keeps the index that it had.
    if (!this.#host.clientWidth) return this.chosen;
    this.chosen =
      this.destination ?? indexNear(this.stops, offsetOf(this.#host, this.axis), this.chosen);
    return this.chosen;
  }

  /** The result brings back the child that it rests on now. */
  noteRest(): (() => void) | undefined {
    const child = this.stops[this.index]?.child;
    return child && noteRestingPlace(this.#host, this.axis, child);
  }

  isBetweenStops(): boolean {
    return Math.abs(this.#pastStop()) > 1;
  }

  forget(): void {
    this.#measured = undefined;
  }

  /** Settles on the stop nearest to `index`, and returns its offset. */
  choose(index: number): number {
    this.forget();
    const { stops } = this;
    this.chosen = clamp(Math.round(index), 0, stops.length - 1);
    const stop = stops[this.chosen];
    return this.#aimAt(this.axis, stop, stop.offset);
  }

  /** The stop that best shows an element, if the current one does not show it whole. */
  revealing(element: Element): number | undefined {
    const { axis } = this;
    const host = this.#host;
    const bounds = mapExtent(fromViewport(host), element.getBoundingClientRect(), axis);
    const view = axis === 'x' ? host.offsetWidth : host.offsetHeight;
    const offset = offsetOf(host, axis);
    // A browser that has just scrolled it into view may not have snapped yet.
    const shift = this.#pastStop();
    if (bounds.min + shift > -1 && bounds.max + shift < view + 1) return;
    const center = (bounds.min + bounds.max) / 2;
    const index = indexNear(this.stops, offset + center - view / 2);
    // Within a long child, the browser's own scroll to the element is left alone.
    const { min, max } = this.stops[index];
    return min < max ? undefined : index;
  }

  /** Where a release ends, if the scroller snaps and the glide would not end on a stop anyway. */
  aim(axis: Axis, offset: number, rest: number, velocity: number): number | undefined {
    const { snap } = this.#host;
    delete this.#aims[axis];
    if (snap === 'none') return;
    const heading = snap === 'page' ? offset : rest;
    const stops = measureStops(this.#host, axis, snap);
    const choices = stops.map((stop) => nearestIn(stop, heading));
    const target = chooseStop(choices, offset, heading, velocity);
    const stop = stops[choices.indexOf(target)];
    if (target !== rest || stop.min === stop.max) return this.#aimAt(axis, stop, target);
  }

  /**
   * If the content has changed around the child that a glide is aimed at: its new target, and how
   * far that has moved.
   */
  followAim(axis: Axis): { target: number; moved: number } | undefined {
    const aim = this.#aims[axis];
    if (!aim) return;
    const { child } = aim;
    if (!this.#host.contains(child) || !child.offsetParent) {
      return { target: this.#aimNear(axis, aim.target), moved: 0 };
    }
    const moved = placeOfChild(child, axis) - aim.place;
    // A sticky child moves with every scroll.
    if (!moved || getComputedStyle(child).position === 'sticky') return;
    return { target: this.#aimNear(axis, aim.target + moved), moved };
  }

  #aimNear(axis: Axis, offset: number): number {
    const stops = measureStops(this.#host, axis, this.#host.snap);
    const index = indexNear(stops, offset);
    if (this.destination !== undefined) {
      this.destination = index;
      this.chosen = index;
    }
    return this.#aimAt(axis, stops[index], nearestIn(stops[index], offset));
  }

  #aimAt(axis: Axis, { child }: Stop, target: number): number {
    this.#aims[axis] = child && { target, child, place: placeOfChild(child, axis) };
    return target;
  }

  /** How far the offset is from the current stop. */
  #pastStop(): number {
    const offset = offsetOf(this.#host, this.axis);
    return offset - nearestIn(this.stops[this.index], offset);
  }
}
