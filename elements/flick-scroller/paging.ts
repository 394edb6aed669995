import type { LitElement } from 'lit';
import type { Axis } from '../dom/axes.js';
import { autoloader } from '../dom/features.js';
import { abortDrag } from '../dom/gestures/arbiter.js';
import { isFocusedByKey } from '../dom/key-focus.js';
import { pageLoading } from '../dom/page-loading.js';
import { jumpTo } from '../dom/scrolling.js';
import { prefersReducedMotion } from '../dom/settings.js';
import { SnapChangeEvent } from './events.js';
import type { ScrollMotion } from './motion.js';
import type { Snapping } from './snapping.js';
import { customStops, type Snap, type Stops } from './stops.js';

type Host = LitElement & { snap: Snap; readonly moving: boolean; goTo(index: number): void };

interface Parts {
  snapping: Snapping;
  motion: ScrollMotion;
  /** Brings a pending update of the host forward. */
  update(): void;
  onJump(): void;
}

/** An `index` that a page has set. */
export interface IndexRequest {
  readonly index: number;
  /** Whether it was set before the scroller could be seen whole, and so fires no event. */
  readonly isInitial: boolean;
  /** The index that it first led to, which is less if there were too few stops. */
  reached?: number;
}

/** Takes a scroller to the stop that it is asked for, and keeps it there as its layout changes. */
export class Paging {
  /** The last `index` that was set, unless `goTo` has been called since. */
  request?: IndexRequest;
  /** The index that the page knows of. Coming to rest on any other fires `snap-change`. */
  reportedIndex = 0;
  readonly #host: Host;
  readonly #snapping: Snapping;
  readonly #motion: ScrollMotion;
  readonly #update: () => void;
  readonly #onJump: () => void;
  /** An index to go to as soon as the scroller is laid out. */
  #deferredIndex?: number;
  #restoreAnchor?: () => void;
  #wasSized = false;

  constructor(host: Host, { snapping, motion, update, onJump }: Parts) {
    this.#host = host;
    this.#snapping = snapping;
    this.#motion = motion;
    this.#update = update;
    this.#onJump = onJump;
  }

  get index(): number {
    // Lit reads every property in its first update, which must not force a layout.
    return this.#deferredIndex ?? (this.#host.hasUpdated ? this.#snapping.index : 0);
  }

  get axis(): Axis {
    return this.#snapping.axis;
  }

  get stops(): Stops {
    return this.#snapping.stops;
  }

  isLaidOut(): boolean {
    const host = this.#host;
    return !!(host.hasUpdated && host.firstElementChild && host.clientWidth);
  }

  setIndex(index: number | undefined): void {
    const isLaidOut = this.isLaidOut();
    const isNew = index !== undefined && index !== (isLaidOut ? this.#snapping.index : 0);
    this.request = isNew ? { index, isInitial: !isLaidOut || !!pageLoading() } : undefined;
    if (isNew) autoloader.load?.('pending-index', this.#host);
    this.#deferredIndex = index;
    this.applyIndex();
  }

  applyIndex(): void {
    const { request } = this;
    const index = this.#deferredIndex;
    if (index === undefined || !this.isLaidOut()) return;
    this.#deferredIndex = undefined;
    // A framework that sets the index that it was just given must not stop a movement.
    if (index === this.index) return;
    const isInitial = request?.isInitial && request.reached === undefined;
    // If a framework heard of a stop short of its index, it would set that stop as the index.
    this.reportedIndex = isInitial ? this.stops.at(index, 0).index : index;
    this.moveTo(index, false);
    if (request) request.reached ??= this.index;
  }

  goTo(index: number, animate: boolean): void {
    this.request = undefined;
    this.moveTo(index, animate);
  }

  /** Goes to the resting place that is nearest to an offset. */
  glideTo(offset: number): void {
    this.request = undefined;
    this.#interrupt();
    this.#travel(() => this.#snapping.aimNear(offset), true);
  }

  /** A glide yields to focus, and snapping must not pull a focused control back out of view. */
  onFocus(target: Element): void {
    const host = this.#host;
    const isContent = target !== host && target.getRootNode() !== host.shadowRoot;
    if (this.#motion.dragging || !isContent) return;
    const snapsToFocus = host.snap !== 'none' && isFocusedByKey(target);
    const index = snapsToFocus ? this.#snapping.indexToReveal(target) : undefined;
    // The browser's own scroll to the control would leave endless content between two stops.
    if (index !== undefined) this.goTo(index, !this.stops.endless);
    else if (!this.#snapping.hasDestination) this.#motion.stop();
  }

  /** Not every browser snaps after a wheel, so this does. Returns whether it began a glide. */
  finishScroll(): boolean {
    const isBetweenStops = this.#shouldBeOnStop() && Math.abs(this.#snapping.distanceFromStop) > 1;
    if (isBetweenStops) this.#host.goTo(this.index);
    return isBetweenStops;
  }

  /** Not every browser keeps to its stop when the size changes. */
  onResize(isSized: boolean): void {
    const { snap, moving } = this.#host;
    if (snap !== 'none' && this.#wasSized && !moving) this.#deferredIndex ??= this.reportedIndex;
    this.#wasSized = isSized;
  }

  onContentChange(): void {
    this.#restoreAnchor?.();
    this.applyIndex();
  }

  /** Call this whenever the offset or the movement may have changed. */
  onChange(): void {
    if (!this.#motion.moving) this.#snapping.hasDestination = false;
    this.#restoreAnchor = this.#shouldBeOnStop() ? this.#snapping.anchor() : undefined;
  }

  /** Fires `snap-change` if the scroller has come to rest on another stop. */
  report(): void {
    const host = this.#host;
    if (host.moving || host.snap === 'none' || this.index === this.reportedIndex) return;
    this.reportedIndex = this.index;
    host.dispatchEvent(new SnapChangeEvent(this.reportedIndex));
  }

  /** Unlike `goTo`, this keeps the request. */
  moveTo(index: number, animate: boolean): void {
    const snapping = this.#snapping;
    // Calls in a row count from where the last one is going.
    const ahead = snapping.hasDestination ? this.#motion.distanceLeft(snapping.axis) : 0;
    this.#interrupt();
    if (this.isLaidOut()) return this.#travel(() => snapping.aimAtIndex(index, ahead), animate);
    this.#deferredIndex = customStops.get(this.#host)?.at(index, 0).index ?? Math.max(0, index);
  }

  #interrupt(): void {
    abortDrag(this.#host);
    this.#update();
    this.#deferredIndex = undefined;
    this.#snapping.hasDestination = false;
  }

  /** @param aim Chooses a stop, and returns its offset. */
  #travel(aim: () => number, animate: boolean): void {
    const { axis } = this;
    const glides = animate && !prefersReducedMotion();
    if (!glides) this.#motion.stop();
    const offset = aim();
    this.#snapping.hasDestination = glides;
    if (glides) return this.#motion.glideTo(axis, offset);
    jumpTo(this.#host, { [axis]: this.stops.wrap(offset) });
    this.#onJump();
  }

  #shouldBeOnStop(): boolean {
    return this.#host.snap !== 'none' && !this.#host.moving && this.isLaidOut();
  }
}
