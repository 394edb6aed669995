import type { PointerSample } from '../../../src/flick/velocity.js';
import type { Vector2Like } from '../../../src/math/vector2.js';

/** The arbiter asks every contender in one round, innermost first, before it opens the next. */
export type Round = 'caught' | 'able' | 'rebound';

/** Takes a drag's samples, in the coordinates of its element. */
export interface Drag {
  onDrag(sample: PointerSample): void;
  onEnd(sample: PointerSample): void;
  onCancel(): void;
}

/** A scroll box that shares a drag with an element around it. */
export interface Passenger {
  box: Element;
  /** Unset for a plain box. It has not been asked to claim, and the carrier's drag must end it. */
  contender?: Contender;
  /** The press, as that contender was given it. */
  start: PointerSample;
}

/** An element's offer to take a drag together with a scroll box inside it. */
export interface Carriage {
  /** Whether this element under the pointer is to have the drag through the carrier alone. */
  takes(box: Element, isContender: boolean): boolean;
  /** Whether a box that it takes can scroll along the drag, one way or the other. */
  canScroll(box: Element): boolean;
  carry(passenger?: Passenger): Drag;
}

/** An element's part in one press. */
export interface Contender {
  /** Set by a scroll box that the browser must not pan either. */
  readonly locked?: boolean;
  /** Whether a press that has lasted `ms` was meant to stop something, and so must not click. */
  stopped(ms: number): boolean;
  /** Takes a drag that has gone `travel` in `ms`, or passes. */
  claim(round: Round, travel: Vector2Like, ms: number): Drag | null | undefined;
  /** Offers to carry a drag that has gone `travel`, in the round of those that are `able`. */
  carriage?(travel: Vector2Like): Carriage | undefined;
  /** The press went to another, or came to nothing. */
  withdraw(): void;
}

/**
 * Answers a press. `kept` says that it is on something, such as a field, from which no swipe may
 * start.
 */
export type OnPress = (
  start: PointerSample,
  kept: boolean,
  event: PointerEvent,
) => Contender | undefined;
