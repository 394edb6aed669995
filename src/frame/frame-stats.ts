import type { MediaTimer } from './timers.js';
import { TrailingAverage } from './trailing-average.js';

const SECOND_MS = 1000;
/** About a second of frames. */
const AVERAGED_FRAMES = 60;

/** Counts the events of the last second. */
class RecentCount {
  readonly #stamps: number[] = [];

  add(stamp: number): void {
    this.#stamps.push(stamp);
    this.at(stamp);
  }

  at(now: number): number {
    // The margin keeps rounding from counting the frame of exactly a second ago.
    while (now - this.#stamps[0] > SECOND_MS - 1e-6) this.#stamps.shift();
    return this.#stamps.length;
  }
}

/** What a frame manager knows of its own performance. */
export class FrameStats {
  readonly tries = new RecentCount();
  readonly ticks = new RecentCount();
  /** Waiting, ticking and painting. */
  readonly metrics = [0, 1, 2].map(() => new TrailingAverage(AVERAGED_FRAMES));
  maxDrift = 1;
  #since?: [timer: number, wall: number];

  /** Compares the timer with the wall clock, over stretches long enough for a millisecond not to matter. */
  measureDrift(timer: MediaTimer): void {
    const [now, wall] = [timer.now(), Date.now()];
    const [then, wallThen] = (this.#since ??= [now, wall]);
    if (Math.abs(wall - wallThen) < SECOND_MS) return;
    this.maxDrift = Math.max(this.maxDrift, (now - then) / (wall - wallThen));
    this.#since = [now, wall];
  }
}
