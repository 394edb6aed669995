// A browser cannot take a touch over in mid-drag, nor give one back. So a plain scroll box is
// scrolled from here when a feature has kept the browser out of the touch that should scroll it.
import { BaseFlicker } from '../../../src/flick/base-flicker.js';
import { isNearlyAtRest } from '../../../src/flick/curve.js';
import { DEFAULT_PHYSICS } from '../../../src/flick/physics.js';
import type { PointerSample } from '../../../src/flick/velocity.js';
import { type AutoCloseable, closeAll } from '../../../src/signals/closeable.js';
import type { Axis } from '../axes.js';
import { sharedLoop } from '../frames/loop.js';
import { listen } from '../listen.js';
import { jumpTo, offsetOf, rangeOf } from '../scrolling.js';
import { isWithin } from '../tree.js';
import { prevent, swallowClick } from './browser-defaults.js';
import type { Drag } from './contender.js';

/** In px/ms, as for a `<flick-scroller>`. */
const MAX_VELOCITY = 4;
/** A browser may hold a click back this long after the lift, to see whether a double tap zooms. */
const CLICK_DELAY_MS = 400;

/** The glides under way, each with its box. */
const glides = new Map<PlainDrag, Element>();

/** Tells whether any of those glides could be seen to move. */
export function stopGlidesIn(container: Element): boolean {
  const inside = [...glides].filter(([, box]) => isWithin(box, container));
  const wasMoving = inside.some(([glide]) => !glide.isNearlyAtRest);
  for (const [glide] of inside) glide.onCancel();
  return wasMoving;
}

/** Keeps the press that is going down from focusing or clicking anything. */
function swallowNextTap(): void {
  const end = () => stop();
  const listeners = {
    mousedown: prevent,
    click: swallowClick,
    pointerup: () => setTimeout(end, CLICK_DELAY_MS),
    pointercancel: end,
    pointerdown: end,
  };
  const stop: () => void = listen(window, listeners, { capture: true });
}

/** The browser's snapping would pull every offset that we write to a stop. */
function suspendSnapping(box: Element): (() => void) | undefined {
  if (getComputedStyle(box).scrollSnapType === 'none') return;
  const { style } = box as HTMLElement;
  const own = style.scrollSnapType;
  style.scrollSnapType = 'none';
  return () => {
    style.scrollSnapType = own;
  };
}

/** Drags a plain box along one axis. The flicker's position is the negative of the offset. */
export class PlainDrag implements Drag {
  readonly #box: Element;
  readonly #axis: Axis;
  readonly #flicker: BaseFlicker;
  readonly #glideCleanups: AutoCloseable[] = [];
  /** The box's offset and its greatest possible offset, just after our last write. */
  #written: { offset: number; max: number };
  #resumeSnapping?: () => void;

  constructor(box: Element, axis: Axis, start: PointerSample) {
    const [min, max] = rangeOf(box, axis);
    const offset = offsetOf(box, axis);
    this.#box = box;
    this.#axis = axis;
    this.#written = { offset, max };
    this.#flicker = new BaseFlicker(-offset, -max, -min, {
      ...DEFAULT_PHYSICS,
      axis,
      allowRebound: false,
      maxFlickVel: MAX_VELOCITY,
    });
    this.#flicker.onStart(start);
    this.#resumeSnapping = suspendSnapping(box);
  }

  get isNearlyAtRest(): boolean {
    return isNearlyAtRest(this.#flicker.ahead());
  }

  onDrag(sample: PointerSample): void {
    this.#step(() => this.#flicker.onDrag(sample));
  }

  onEnd(sample: PointerSample): void {
    this.#step(() => this.#flicker.onEnd(sample));
    if (this.#resumeSnapping) this.#aimAtStop();
    if (this.#flicker.moving.get()) this.#glide();
    else this.onCancel();
  }

  onCancel(): void {
    this.#flicker.freeze();
    closeAll(this.#glideCleanups);
    this.#resumeSnapping?.();
    this.#resumeSnapping = undefined;
  }

  /** Lets the browser choose the stop, by jumping to where the glide would end and back. */
  #aimAtStop(): void {
    const box = this.#box;
    const axis = this.#axis;
    const here = { x: box.scrollLeft, y: box.scrollTop };
    this.#resumeSnapping!();
    jumpTo(box, { [axis]: -this.#flicker.ahead().to });
    const stop = offsetOf(box, axis);
    this.#resumeSnapping = suspendSnapping(box);
    jumpTo(box, here);
    this.#flicker.glideTo(-stop);
  }

  #glide(): void {
    const box = this.#box;
    const stop = () => this.onCancel();
    const pointerdown = () => {
      if (!this.isNearlyAtRest) swallowNextTap();
      stop();
    };
    glides.set(this, box);
    this.#glideCleanups.push(
      () => glides.delete(this),
      listen(box, { pointerdown, wheel: stop }, { capture: true, passive: true }),
      sharedLoop.paint.connect((clock) => {
        if (this.#isScrolledByOthers()) return stop();
        this.#step(() => this.#flicker.onPaint(clock));
        if (!this.#flicker.moving.get()) stop();
      }),
    );
  }

  /** An offset that changes along with the content is only the browser's scroll anchoring. */
  #isScrolledByOthers(): boolean {
    const [, max] = rangeOf(this.#box, this.#axis);
    const shift = offsetOf(this.#box, this.#axis) - this.#written.offset;
    return max === this.#written.max && Math.abs(shift) >= 1;
  }

  /** Runs an action on the flicker, starting from wherever others have scrolled the box. */
  #step(action: () => void): void {
    const box = this.#box;
    const axis = this.#axis;
    const [min, max] = rangeOf(box, axis);
    this.#flicker.setBounds(-max, -min);
    this.#flicker.position -= offsetOf(box, axis) - this.#written.offset;
    action();
    jumpTo(box, { [axis]: -this.#flicker.position });
    this.#written = { offset: offsetOf(box, axis), max };
  }
}
