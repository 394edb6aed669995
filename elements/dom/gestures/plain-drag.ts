// A browser cannot take a touch over in mid-drag, nor give one back. So a plain scroll box that
// shares a drag with a carrier is scrolled from here.
import { BaseFlicker } from '../../../src/flick/base-flicker.js';
import { isNearlyAtRest } from '../../../src/flick/curve.js';
import type { PointerSample } from '../../../src/flick/velocity.js';
import { type AutoCloseable, closeAll } from '../../../src/signals/closeable.js';
import type { Axis } from '../axes.js';
import { sharedLoop } from '../frames/loop.js';
import { listen } from '../listen.js';
import { jumpTo, offsetOf, rangeOf } from '../scrolling.js';
import { lineOf } from '../tree.js';
import type { Drag } from './contender.js';

/** In px/ms, as for a `<flick-scroller>`. */
const MAX_VELOCITY = 4;

/** The boxes that glide. */
const glides = new Map<Element, PlainDrag>();

/** Tells whether any could be seen to move. */
export function stopGlidesIn(carrier: Element): boolean {
  const inside = [...glides].filter(([box]) => lineOf(box).includes(carrier));
  const wasMoving = inside.some(([, glide]) => !glide.isNearlyAtRest);
  for (const [, glide] of inside) glide.onCancel();
  return wasMoving;
}

/** A position is the negative of an offset. */
export class PlainDrag implements Drag {
  readonly #box: Element;
  readonly #axis: Axis;
  readonly #flicker: BaseFlicker;
  readonly #glideCleanups: AutoCloseable[] = [];
  /** The offset and the greatest one, as we last left them. */
  #left: { offset: number; max: number };

  constructor(box: Element, axis: Axis, start: PointerSample) {
    const [min, max] = rangeOf(box, axis);
    const offset = offsetOf(box, axis);
    this.#box = box;
    this.#axis = axis;
    this.#left = { offset, max };
    this.#flicker = new BaseFlicker(-offset, -max, -min, {
      axis,
      allowRebound: false,
      maxClickDelta: 0,
      maxFlickVel: MAX_VELOCITY,
    });
    this.#flicker.onStart(start);
  }

  get isNearlyAtRest(): boolean {
    return isNearlyAtRest(this.#flicker.ahead());
  }

  onDrag(sample: PointerSample): void {
    this.#step(() => this.#flicker.onDrag(sample));
  }

  onEnd(sample: PointerSample): void {
    this.#step(() => this.#flicker.onEnd(sample));
    if (this.#flicker.moving.get()) this.#glide();
  }

  onCancel(): void {
    this.#flicker.freeze();
    closeAll(this.#glideCleanups);
  }

  #glide(): void {
    const box = this.#box;
    const stop = () => this.onCancel();
    glides.set(box, this);
    this.#glideCleanups.push(
      () => glides.delete(box),
      listen(box, { pointerdown: stop, wheel: stop }, { capture: true, passive: true }),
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
    const shift = offsetOf(this.#box, this.#axis) - this.#left.offset;
    return max === this.#left.max && Math.abs(shift) >= 1;
  }

  /** Takes in what others have done to the box, acts, and shows the result. */
  #step(action: () => void): void {
    const box = this.#box;
    const axis = this.#axis;
    const [min, max] = rangeOf(box, axis);
    this.#flicker.setBounds(-max, -min);
    this.#flicker.position -= offsetOf(box, axis) - this.#left.offset;
    action();
    jumpTo(box, { [axis]: -this.#flicker.position });
    this.#left = { offset: offsetOf(box, axis), max };
  }
}
