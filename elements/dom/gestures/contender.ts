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

/** An element's part in one press. */
export interface Contender {
  /** Set by a scroll box that the browser must not pan either. */
  readonly locked?: boolean;
  /** Whether a press that has lasted `ms` was meant to stop something, and so must not click. */
  stopped(ms: number): boolean;
  /** Takes a drag that has gone `travel` in `ms`, or passes. */
  claim(round: Round, travel: Vector2Like, ms: number): Drag | null | undefined;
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
