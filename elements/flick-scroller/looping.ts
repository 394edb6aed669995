// What the loop feature tells the scroller, and other features, of a scroller that loops.
import { wholeLaps } from '../../src/flick/laps.js';
import type { Axis } from '../dom/axes.js';
import type { Stop } from './stops.js';

export interface RingStop extends Stop {
  index: number;
}

/**
 * A loop's stops, which repeat for ever both ways: offsets that lie whole laps apart show the same.
 * A change of layout makes a new ring.
 */
export interface Ring {
  readonly axis: Axis;
  /** The length of one lap. */
  readonly period: number;
  /** Those of the first lap. */
  readonly stops: RingStop[];
  /** Those of the lap that an offset is in, and of the laps before and after. */
  around(offset: number): RingStop[];
  nearest(offset: number): RingStop;
  /** The stop with an index, the shorter way round from an offset. */
  toward(index: number, offset: number): RingStop;
  /** The one of the first lap that shows a child. */
  stopOf(child: Element): RingStop | undefined;
  /** The offset that shows the same, and that the scroller can have. */
  fold(offset: number): number;
}

export interface Looping {
  readonly ring: Ring;
  /** Goes on to the next stop, or within a long child by `distance`. */
  turn(distance: number): void;
  /** Goes to the first stop for a negative `way`, and else to the last. */
  goToEnd(way: number): void;
  /** Goes to the resting place that is nearest to an offset, which may be in any lap. */
  glideTo(offset: number): void;
  /**
   * Until `rollUp` or the next movement, makes it a plain row with room both ways, scrolled to
   * where it is bound. Gives how far that is from what the viewer sees.
   *
   * @param way Where a child goes that is as near on one side as on the other.
   */
  unroll(way: number): number;
  rollUp(): void;
}

/** The scrollers that are looping now. */
export const loops = new WeakMap<Element, Looping>();

export function ringOf(scroller: Element): Ring | undefined {
  return loops.get(scroller)?.ring;
}

/** The part of a distance that makes no difference, since the scroller loops. */
export function lapsIn(scroller: Element, distance: number): number {
  const ring = ringOf(scroller);
  return ring ? wholeLaps(distance, ring.period) : 0;
}
