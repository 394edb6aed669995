import { clamp } from '../../../src/math/clamp.js';
import { type AutoCloseable, closeAll } from '../../../src/signals/closeable.js';
import type { Axis } from '../../dom/axes.js';
import { jumpTo, offsetOf } from '../../dom/scrolling.js';
import { focusedElement, ancestorsOf } from '../../dom/tree.js';
import { restIn } from '../../flick-scroller/child-stops.js';
import { Countdown } from '../../flick-scroller/countdown.js';
import type { ScrollerContext } from '../../flick-scroller/plugins.js';
import { customStops, type EndlessScrolling } from '../../flick-scroller/stops.js';
import { releaseRange, strutOf } from '../../flick-scroller/strut.js';
import { takeKeys, takeWheel } from './input.js';
import { wholeLaps } from './laps.js';
import type { Ring } from './ring.js';
import { LapTranslations } from './translations.js';

/** The scroll range: one lap to rest in, and room to go on from either end of that. */
const LAPS = 3;
/** While the loop is flattened, this many views of children lie in line on each side. */
const FLATTENED_VIEWS = 2;
/** Someone else's scroll has ended once there has been no `scroll` event for this long. */
const QUIET_MS = 150;

/**
 * A scroller for as long as it loops. Its offset goes round within one lap, and the children that
 * show across the seam are drawn a lap from their places.
 */
export class Carousel implements EndlessScrolling {
  ring: Ring;
  readonly #scroller: ScrollerContext;
  readonly #translations = new LapTranslations();
  readonly #quiet = new Countdown();
  readonly #listeners: AutoCloseable[];
  /** The offset that the scroller's own movement last wrote, while that movement goes on. */
  #movedTo?: number;

  constructor(scroller: ScrollerContext, ring: Ring) {
    const { host } = scroller;
    const offset = offsetOf(host, ring.axis);
    this.#scroller = scroller;
    this.ring = ring;
    this.#listeners = [...takeKeys(host, this), takeWheel(host, this)];
    this.#install(ring);
    this.#jumpTo(offset ? this.#restNear(offset) : ring.all[0].offset);
  }

  get axis(): Axis {
    return this.ring.axis;
  }

  /** Adopts a new layout. The child in view stays there, or the next one does if it has gone. */
  reshape(ring: Ring): void {
    const old = this.ring;
    const offset = this.#offset;
    const from = old.nearest(offset);
    const order = old.extents.findIndex(({ child }) => child === from.child);
    const children = new Set(ring.extents.map(({ child }) => child));
    const successor = old.extents.slice(order).find(({ child }) => children.has(child))?.child;
    const first =
      (successor && ring.stopOf(successor)) ?? ring.all[Math.min(from.index, ring.all.length - 1)];
    // A long child has several pages.
    const later = ring.all[first.index + from.index - old.stopOf(from.child!)!.index];
    const to = later?.child === first.child ? later : first;
    const kept = to.offset + offset - from.offset;
    this.ring = ring;
    this.#translations.clear();
    this.#install(ring);
    this.#jumpTo(this.#scroller.motion.moving ? kept : restIn(to, kept));
  }

  /** Call this whenever the offset or the movement may have changed. */
  update(): void {
    const { host, motion } = this.#scroller;
    if (!host.clientWidth) return;
    const offset = this.#offset;
    const wasStopped = offset === this.#movedTo;
    this.#movedTo = motion.moving ? offset : undefined;
    this.#quiet.stop();
    if (motion.moving) return this.#show();
    if (!offset) return this.#jumpTo(this.ring.all[0].offset);
    if (wasStopped) return this.#jumpTo(this.#restNear(offset));
    this.#show();
    // Any offset that we wrote now would end a smooth scroll.
    const isSettled = Math.abs(this.ring.wrap(this.#restNear(offset)) - offset) <= 1;
    if (!isSettled) this.#quiet.start(QUIET_MS, () => this.#settle());
  }

  /** Glides within a long child if that has room. Returns whether it had. */
  scrollWithin(distance: number): boolean {
    const heading = this.#heading;
    const { min, max } = this.ring.nearest(heading);
    const target = clamp(heading + distance, min, max);
    const room = distance > 0 ? max - heading : heading - min;
    const hasRoom = min < max && room > 1;
    if (hasRoom) this.glideTo(target);
    return hasRoom;
  }

  step(distance: number): void {
    if (this.scrollWithin(distance)) return;
    const heading = this.#heading;
    const way = Math.sign(distance);
    const gaps = this.ring.around(heading).map((stop) => (restIn(stop, heading) - heading) * way);
    this.glideTo(heading + way * Math.min(...gaps.filter((gap) => gap > 1)));
  }

  goToEnd(way: number): void {
    this.#scroller.host.goTo(way < 0 ? 0 : this.ring.all.length - 1);
  }

  glideTo(offset: number): void {
    this.#scroller.paging.glideTo(offset);
  }

  flatten(way: number): number {
    const { host } = this.#scroller;
    const { ring } = this;
    const ahead = this.#heading - this.#offset;
    const reach = FLATTENED_VIEWS * ring.view;
    const wrapped = ring.wrap(this.#offset + ahead);
    const needsRoom = Math.abs(wrapped) < reach + Math.abs(ahead);
    const offset = needsRoom ? wrapped + ring.period * ring.way : wrapped;
    jumpTo(host, { [ring.axis]: offset });
    const middle = offset + ring.view / 2;
    // The two pixels choose the side for a child that is equally near on both.
    const place = (this.#focusedPlaceNear(middle) ?? middle) + 2 * way;
    this.#translations.moveNear(ring, place, () => reach);
    return ahead;
  }

  unflatten(): void {
    this.#jumpTo(this.#offset);
  }

  close(): void {
    const { host } = this.#scroller;
    customStops.delete(host);
    closeAll(this.#listeners);
    this.#quiet.stop();
    this.#translations.clear();
    releaseRange(host);
  }

  get #offset(): number {
    return offsetOf(this.#scroller.host, this.axis);
  }

  /** The offset at which the scroller will rest. */
  get #heading(): number {
    return this.#restNear(this.#offset + this.#scroller.motion.distanceLeft(this.axis));
  }

  #restNear(offset: number): number {
    return restIn(this.ring.nearest(offset), offset);
  }

  /** The middle of the child that has the focus, if a view around `middle` shows it. */
  #focusedPlaceNear(middle: number): number | undefined {
    const { extents, period, view } = this.ring;
    const ancestors = ancestorsOf(focusedElement());
    const extent = extents.find(({ child }) => ancestors.includes(child));
    if (!extent) return;
    const own = (extent.min + extent.max) / 2;
    const place = own + wholeLaps(middle - own, period);
    return Math.abs(place - middle) < view / 2 ? place : undefined;
  }

  #settle(): void {
    const offset = this.#offset;
    const rest = this.#restNear(offset);
    if (Math.abs(rest - offset) > 1) this.glideTo(rest);
    else this.#jumpTo(rest);
  }

  #jumpTo(offset: number): void {
    const wrapped = this.ring.wrap(offset);
    if (wrapped !== this.#offset) jumpTo(this.#scroller.host, { [this.axis]: wrapped });
    this.#show();
  }

  /**
   * Children just out of view are moved too, for lazy images and the browser's own scrolling. Fewer
   * are moved backward, since `focus()` and `scrollIntoView()` cannot reach before the start.
   */
  #show(): void {
    const { way, view } = this.ring;
    const reachOf = (shift: number) => (shift * way > 0 ? view : view / 2);
    this.#translations.moveNear(this.ring, this.#offset + view / 2, reachOf);
  }

  /** Makes the ring the scroller's stops, and gives the scroller the range to go round in. */
  #install(ring: Ring): void {
    const { host } = this.#scroller;
    const { axis, way, period, view } = ring;
    ring.endless = this;
    customStops.set(host, ring);

    const room = LAPS * period;
    const start = way < 0 ? -room : 0;
    strutOf(host).style.cssText =
      axis === 'x'
        ? `display:block;left:${start}px;width:${room + view}px;height:1px`
        : `display:block;top:${start}px;height:${room + view}px;width:1px`;
  }
}
