// A flight needs no frames from script, but the page needs some: observers are only checked in a
// frame, and the scrollbar only moves when the offsets catch up.
import { viewOf } from '../../dom/scrolling.js';
import type { Course } from './course.js';
import { FRAME_MS } from './flight.js';

/** There is a frame, with a `scroll` event, whenever the content has moved this share of the view. */
const PULSE_SHARE = 1 / 3;
/** However slowly it moves, there is one this often. */
const PULSE_MS = 250;
/** The longest time without catching up. */
const CATCH_UP_MS = 1000;
/** How far the scrollbar's thumb may be behind. */
const THUMB_LAG_PX = 5;

/** The times of the frames in a flight that nothing watches. In the last, the offsets catch up. */
function timesOf(host: Element, course: Course): number[] {
  const hasScrollbar = getComputedStyle(host).scrollbarWidth !== 'none';
  const limits = course.legs.map(({ axis, min, max }) => {
    const view = viewOf(host, axis);
    const thumbLag = hasScrollbar ? (THUMB_LAG_PX * (view + max - min)) / view : Infinity;
    return { axis, pulse: PULSE_SHARE * view, thumbLag };
  });
  const passes = (limit: 'pulse' | 'thumbLag', from: number, to: number) => {
    const before = course.lagAt(from);
    const after = course.lagAt(to);
    return limits.some((each) => Math.abs(after[each.axis] - before[each.axis]) > each[limit]);
  };

  const times = [];
  const end = Math.min(CATCH_UP_MS, course.duration);
  let last = 0;
  let time = FRAME_MS;
  for (; time < end && !passes('thumbLag', 0, time + FRAME_MS); time += FRAME_MS) {
    if (time - last < PULSE_MS && !passes('pulse', last, time)) continue;
    times.push(time);
    last = time;
  }
  // One just before catching up would tell nothing more.
  if (time - last < PULSE_MS / 3) times.pop();
  return [...times, time];
}

export class Pulse {
  readonly #host: Element;
  readonly #catchUp: () => void;
  #timeout?: number;
  #frame = 0;

  constructor(host: Element, catchUp: () => void) {
    this.#host = host;
    this.#catchUp = catchUp;
  }

  /** Catches up in the next frame. */
  hurry(): void {
    this.#at(0, this.#catchUp);
  }

  /** Catches up as seldom as will do. Call it as the flight begins. */
  keepUp(course: Course): void {
    const start = performance.now();
    const times = timesOf(this.#host, course);
    const planNext = () => {
      const time = start + times.shift()!;
      this.#at(time, times.length ? tell : this.#catchUp);
    };
    const tell = () => {
      planNext();
      // For listeners that the scroller cannot know of, such as the document's.
      this.#host.dispatchEvent(new Event('scroll'));
    };
    planNext();
  }

  stop(): void {
    clearTimeout(this.#timeout);
    cancelAnimationFrame(this.#frame);
  }

  #at(time: number, action: () => void): void {
    const inFrame = () => {
      this.#frame = requestAnimationFrame(action);
    };
    const wait = time - performance.now();
    this.stop();
    if (wait <= FRAME_MS) inFrame();
    else this.#timeout = setTimeout(inFrame, wait - FRAME_MS / 2);
  }
}
