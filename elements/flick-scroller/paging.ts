import type { LitElement } from 'lit';
import { modulo } from '../../src/flick/laps.js';
import { abortDrag } from '../dom/gestures/arbiter.js';
import { isFocusedByKey } from '../dom/key-focus.js';
import { pageLoading } from '../dom/page-loading.js';
import { jumpTo } from '../dom/scrolling.js';
import { prefersReducedMotion } from '../dom/settings.js';
import type { Announcer } from './announcer.js';
import { ringOf } from './looping.js';
import type { ScrollMotion } from './motion.js';
import { PendingIndex } from './pending-index.js';
import type { Snapping } from './snapping.js';
import type { Snap } from './stops.js';

type Host = LitElement & { snap: Snap; readonly moving: boolean; goTo(index: number): void };

interface Parts {
  snapping: Snapping;
  motion: ScrollMotion;
  announcer: Announcer;
  /** Brings a pending update of the host forward. */
  update(): void;
  onJump(): void;
  onContentChange(): void;
}

/** Takes a scroller to the stop that it is asked for, and keeps it on the one that it rests on. */
export class Paging {
  readonly #host: Host;
  readonly #parts: Parts;
  /** An index that was set before there was anything to scroll to. */
  #awaitedIndex?: number;
  #pending?: PendingIndex;
  #keepToChild?: () => void;
  #wasSized = false;

  constructor(host: Host, parts: Parts) {
    this.#host = host;
    this.#parts = parts;
  }

  get index(): number {
    // Lit reads every property in its first update, which must not force a layout.
    if (!this.#host.hasUpdated) return this.#awaitedIndex ?? 0;
    return this.#awaitedIndex ?? this.#parts.snapping.index;
  }

  setIndex(index: number | undefined): void {
    const { snapping, onContentChange } = this.#parts;
    const isLaidOut = this.#isLaidOut();
    this.#dropPending();
    const isThere = index === (isLaidOut ? snapping.index : 0);
    if (index !== undefined && !isThere) {
      const isInitial = !isLaidOut || !!pageLoading();
      this.#pending = new PendingIndex(this.#host, snapping, { index, isInitial }, onContentChange);
    }
    this.#awaitedIndex = index;
    this.applyIndex();
  }

  applyIndex(): void {
    if (!this.#isLaidOut()) return;
    const { snapping, announcer } = this.#parts;
    if (this.#pending?.isOverruled()) this.#dropPending();
    const pending = this.#pending;
    const index = this.#awaitedIndex;
    this.#awaitedIndex = undefined;
    if (pending) {
      this.#applyPending(pending, index);
    } else if (index !== undefined && index !== snapping.index) {
      // A framework that sets the index that it was just told of must not stop a movement.
      announcer.index = index;
      this.#goTo(index, false);
    }
  }

  goTo(index: number, animate: boolean): void {
    this.#dropPending();
    this.#goTo(index, animate);
  }

  /** Goes to the resting place that is nearest to an offset. */
  glideTo(offset: number): void {
    this.#dropPending();
    this.#interrupt();
    this.#travel(() => this.#parts.snapping.chooseNear(offset), true);
  }

  /**
   * A glide yields to focus. Left to itself, snapping could pull a focused control back out of
   * view.
   */
  onFocus(target: Element): void {
    const host = this.#host;
    const { snapping, motion } = this.#parts;
    const isContent = target !== host && target.getRootNode() !== host.shadowRoot;
    if (motion.dragging || !isContent) return;
    const snapsToFocus = host.snap !== 'none' && isFocusedByKey(target);
    const index = snapsToFocus ? snapping.revealing(target) : undefined;
    // The browser's own scroll to the control would end a loop's glide between two stops.
    if (index !== undefined) this.goTo(index, !ringOf(host));
    else if (snapping.destination === undefined) motion.stop();
  }

  /** Not every browser snaps every wheel. Tells whether it has set off for a stop. */
  finishScroll(): boolean {
    const { snapping, announcer } = this.#parts;
    const isAstray = announcer.moving && this.#shouldBeOnStop() && snapping.isBetweenStops();
    if (isAstray) this.#host.goTo(this.index);
    return isAstray;
  }

  /** Not every browser keeps to its stop when the size changes. */
  onResize(isSized: boolean): void {
    const { snap, moving } = this.#host;
    if (snap !== 'none' && this.#wasSized && !moving) {
      this.#awaitedIndex ??= this.#parts.announcer.index;
    }
    this.#wasSized = isSized;
  }

  onContentChange(): void {
    this.#keepToChild?.();
    this.applyIndex();
  }

  /** Call this whenever the offset or the movement may have changed. */
  noteRest(): void {
    const { snapping, motion } = this.#parts;
    if (!motion.moving) snapping.destination = undefined;
    this.#keepToChild = this.#shouldBeOnStop() ? snapping.noteRest() : undefined;
    if (!this.#host.isConnected) this.#pending?.unwatch();
    else if (this.#pending && this.#isLaidOut() && this.#pending.isOverruled()) this.#dropPending();
  }

  /** @param awaited The index to go to even if the pending one has no stop yet. */
  #applyPending(pending: PendingIndex, awaited: number | undefined): void {
    const { snapping, announcer } = this.#parts;
    const index = pending.isDue() ? pending.index : awaited;
    if (index !== undefined) {
      // Told of a stop on the way, a framework would set that as the index.
      if (pending.isInitial) announcer.index = this.#stopFor(index);
      else if (!pending.hasWaited) announcer.index = index;
      pending.forgetPlace();
      this.#goTo(index, false);
    } else if (pending.isInitial) {
      announcer.index = snapping.index;
    }
    // A listener may have set another index.
    if (pending !== this.#pending) return;
    if (pending.isFulfilled()) this.#dropPending();
    else pending.wait();
  }

  #dropPending(): void {
    this.#pending?.unwatch();
    this.#pending = undefined;
  }

  #stopFor(index: number): number {
    const { length } = this.#parts.snapping.stops;
    return ringOf(this.#host) ? modulo(index, length) : Math.min(index, length - 1);
  }

  #goTo(index: number, animate: boolean): void {
    const { snapping, motion } = this.#parts;
    const ring = ringOf(this.#host);
    // Calls in a row count from where the last one is going.
    const ahead = snapping.destination === undefined ? 0 : motion.distanceLeft(snapping.axis);
    this.#interrupt();
    if (this.#isLaidOut()) this.#travel(() => snapping.choose(index, ahead), animate);
    else this.#awaitedIndex = ring ? modulo(index, ring.stops.length) : Math.max(0, index);
  }

  #interrupt(): void {
    abortDrag(this.#host);
    this.#parts.update();
    this.#awaitedIndex = undefined;
    this.#parts.snapping.destination = undefined;
  }

  /** @param choose Settles on a stop, and gives its offset. */
  #travel(choose: () => number, animate: boolean): void {
    const host = this.#host;
    const { snapping, motion, onJump } = this.#parts;
    if (animate && !prefersReducedMotion()) {
      const offset = choose();
      snapping.destination = snapping.chosen;
      motion.glideTo(snapping.axis, offset);
    } else {
      motion.stop();
      const offset = choose();
      jumpTo(host, { [snapping.axis]: ringOf(host)?.fold(offset) ?? offset });
      onJump();
    }
  }

  #isLaidOut(): boolean {
    const host = this.#host;
    return !!(host.hasUpdated && host.firstElementChild && host.clientWidth);
  }

  #shouldBeOnStop(): boolean {
    return this.#host.snap !== 'none' && !this.#host.moving && this.#isLaidOut();
  }
}
