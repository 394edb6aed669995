// A scroll box inside a carrier, as the content of a `HandOver`.
import type { PointerSample } from '../../../src/flick/velocity.js';
import type { Vector2Like } from '../../../src/math/vector2.js';
import type { Content } from '../../../src/screens/hand-over.js';
import { type Axis, mainAxisOf } from '../axes.js';
import { canScroll, offsetOf, overflowOf, rangeOf } from '../scrolling.js';
import type { Contender, Drag, Passenger } from './contender.js';
import { PlainDrag } from './plain-drag.js';

/** Whether a carrier may scroll an element along an axis, now or once it has more content. */
export function isCarriable(box: Element, axis: Axis): boolean {
  // One that loops has no end at which to hand over.
  return /auto|scroll/.test(overflowOf(box, axis)) && !(box as { loop?: boolean }).loop;
}

/**
 * It gives the box a pointer of its own, which moves only on the box's turns. So a scroller needs
 * to know nothing of the carrier, and is not grabbed until its first turn.
 */
export class CarriedBox implements Content {
  readonly #box: Element;
  readonly #contender?: Contender;
  readonly #axis: Axis;
  /** 1 if the carrier opens toward greater coordinates, and else -1. */
  readonly #sign: number;
  #pointer: PointerSample;
  #drag?: Drag;

  constructor({ box, contender, start }: Passenger, opening: Vector2Like) {
    this.#box = box;
    this.#contender = contender;
    this.#axis = mainAxisOf(opening);
    this.#sign = opening[this.#axis];
    this.#pointer = start;
  }

  room(way: number): number {
    const [min, max] = rangeOf(this.#box, this.#axis);
    const offset = offsetOf(this.#box, this.#axis);
    const room = way * this.#sign > 0 ? offset - min : max - offset;
    // Offsets can be fractions while sizes are rounded.
    return room < 1 ? 0 : room;
  }

  moveBy(distance: number, time: number): void {
    const axis = this.#axis;
    const shift = distance * this.#sign;
    this.#drag ??= this.#grab({ x: 0, y: 0, [axis]: shift });
    if (!this.#drag) return;
    this.#pointer = { ...this.#pointer, [axis]: this.#pointer[axis] + shift, time };
    this.#drag.onDrag(this.#pointer);
  }

  release(time: number): void {
    if (this.#drag) this.#drag.onEnd({ ...this.#pointer, time });
    else this.cancel();
  }

  cancel(): void {
    if (this.#drag) this.#drag.onCancel();
    else this.#contender?.withdraw();
  }

  #grab(travel: Vector2Like): Drag | undefined {
    const contender = this.#contender;
    const own = contender?.claim('able', travel, 0) ?? contender?.claim('rebound', travel, 0);
    if (own) return own;
    // Unless it is at its end, it has meant to leave this drag to the browser.
    if (!canScroll(this.#box, this.#axis, -travel[this.#axis])) return;
    contender?.withdraw();
    return new PlainDrag(this.#box, this.#axis, this.#pointer);
  }
}
