import { chooseStop, nearestStop } from '../../src/flick/snap.js';
import { clamp } from '../../src/math/clamp.js';
import type { Axis } from '../dom/axes.js';
import { fromViewport, mapExtent } from '../dom/coordinates.js';
import { offsetOf } from '../dom/scrolling.js';
import { lapsIn, type Ring, ringOf } from './looping.js';
import { noteRestingPlace } from './resting-place.js';
import { measureStops, placeOfChild, type Snap, type Stop } from './stops.js';

type Host = HTMLElement & { axis: Axis | 'both'; snap: Snap };

/** The target of a glide, and where the child at that target lay when last seen. */
interface Aim {
  target: number;
  child: HTMLElement;
  place: number;
  ring?: Ring;
}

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
  readonly #onForget: () => void;
  #measured?: { layout: number[]; stops: Stop[] };
  #aims: Partial<Record<Axis, Aim>> = {};
  /**
   * The index last seen or asked for. Of stops that lie on one offset, it is the one that counts.
   */
  chosen = 0;
  /** Set while `goTo` is under way. */
  destination?: number;

  /** @param onForget Called when the children are to be measured anew. */
  constructor(host: Host, onForget: () => void) {
    this.#host = host;
    this.#onForget = onForget;
  }

  get axis(): Axis {
    return this.#host.axis === 'x' ? 'x' : 'y';
  }

  /** Asked on every scroll, so the children are measured again only when something has changed. */
  get stops(): Stop[] {
    const host = this.#host;
    const ring = ringOf(host);
    if (ring) return ring.stops;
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
    this.chosen = this.destination ?? this.#indexAt(offsetOf(this.#host, this.axis));
    return this.chosen;
  }

  /** The result brings back the child that it rests on now. A loop sees to that itself. */
  noteRest(): (() => void) | undefined {
    if (ringOf(this.#host)) return;
    const child = this.stops[this.index]?.child;
    return child && noteRestingPlace(this.#host, this.axis, child);
  }

  isBetweenStops(): boolean {
    return Math.abs(this.#pastStop()) > 1;
  }

  /** A press takes over from any glide, whose target must not outlive it. */
  dropAims(): void {
    this.destination = undefined;
    this.#aims = {};
  }

  forget(): void {
    this.#measured = undefined;
    this.#onForget();
  }

  /**
   * Settles on the stop nearest to `index`, and returns its offset.
   *
   * @param ahead A loop takes the shorter way from this far beyond its offset.
   */
  choose(index: number, ahead: number): number {
    this.forget();
    const { axis, stops } = this;
    const from = offsetOf(this.#host, axis) + ahead;
    const onRing = ringOf(this.#host)?.toward(Math.round(index), from);
    this.chosen = onRing?.index ?? clamp(Math.round(index), 0, stops.length - 1);
    const stop = onRing ?? stops[this.chosen];
    return this.#aimAt(axis, stop, stop.offset);
  }

  /** Settles on the stop nearest to an offset, and returns the nearest offset in that. */
  chooseNear(offset: number): number {
    const { index, stop } = this.#measureNear(this.axis, offset);
    this.chosen = index;
    return this.#aimAt(this.axis, stop, nearestIn(stop, offset));
  }

  /** The stop that best shows an element, if the current one does not show it whole. */
  revealing(element: Element): number | undefined {
    const { axis } = this;
    const host = this.#host;
    const bounds = mapExtent(fromViewport(host), element.getBoundingClientRect(), axis);
    const view = axis === 'x' ? host.offsetWidth : host.offsetHeight;
    const offset = offsetOf(host, axis);
    const fromCenter = (bounds.min + bounds.max - view) / 2;
    // A browser that has just scrolled it into view may not have snapped yet.
    const pastStop = this.#pastStop();
    const shift = pastStop - lapsIn(this.#host, fromCenter + pastStop);
    if (bounds.min + shift > -1 && bounds.max + shift < view + 1) return;
    const index = this.#indexAt(offset + fromCenter, 0);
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
    const stops = ringOf(this.#host)?.around(heading) ?? measureStops(this.#host, axis, snap);
    const choices = stops.map((stop) => nearestIn(stop, heading));
    const target = chooseStop(choices, offset, heading, velocity);
    const stop = stops[choices.indexOf(target)];
    if (target !== rest || stop.min === stop.max) return this.#aimAt(axis, stop, target);
  }

  /**
   * If the content has changed around the child that a glide is aimed at: its new target, and how
   * far that has moved.
   */
  followAim(axis: Axis, heading: number): { target: number; moved: number } | undefined {
    const aim = this.#aims[axis];
    if (!aim) return;
    const { child } = aim;
    const ring = ringOf(this.#host);
    if (ring) {
      if (ring === aim.ring) return;
      const offset = ring.stopOf(child)?.offset ?? heading;
      return {
        target: this.#aimNear(axis, offset + lapsIn(this.#host, heading - offset)),
        moved: 0,
      };
    }
    if (!this.#host.contains(child) || !child.offsetParent) {
      return { target: this.#aimNear(axis, aim.target), moved: 0 };
    }
    const moved = placeOfChild(child, axis) - aim.place;
    // A sticky child moves with every scroll.
    if (!moved || getComputedStyle(child).position === 'sticky') return;
    return { target: this.#aimNear(axis, aim.target + moved), moved };
  }

  #aimNear(axis: Axis, offset: number): number {
    const { index, stop } = this.#measureNear(axis, offset);
    if (this.destination !== undefined) {
      this.destination = index;
      this.chosen = index;
    }
    return this.#aimAt(axis, stop, nearestIn(stop, offset));
  }

  #measureNear(axis: Axis, offset: number): { index: number; stop: Stop } {
    const onRing = ringOf(this.#host)?.nearest(offset);
    if (onRing) return { index: onRing.index, stop: onRing };
    const stops = measureStops(this.#host, axis, this.#host.snap);
    const index = indexNear(stops, offset);
    return { index, stop: stops[index] };
  }

  #indexAt(offset: number, preferred = this.chosen): number {
    return ringOf(this.#host)?.nearest(offset).index ?? indexNear(this.stops, offset, preferred);
  }

  #aimAt(axis: Axis, { child }: Stop, target: number): number {
    const ring = ringOf(this.#host);
    this.#aims[axis] = child && { target, child, place: placeOfChild(child, axis), ring };
    return target;
  }

  /** How far the offset is from the current stop. */
  #pastStop(): number {
    const offset = offsetOf(this.#host, this.axis);
    const stop = this.stops[this.index];
    const inLap = offset - lapsIn(this.#host, offset - (stop.min + stop.max) / 2);
    return inLap - nearestIn(stop, inLap);
  }
}
