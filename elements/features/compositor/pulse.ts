// A flight needs no frames from script, but the page needs some: observers are only checked in a
// frame, and the scrollbar only moves when the offsets catch up.
import { viewOf } from '../../dom/scrolling.js';
import { type AnimatedFlight, FRAME_MS } from './flight.js';

/** The longest time without a frame and a `scroll` event. */
const PULSE_MS = 100;
/** The longest time without catching up. An overlay scrollbar fades soon after. */
const CATCH_UP_MS = 400;
/** How far the scrollbar's thumb may be behind. */
const THUMB_LAG_PX = 3;

/** After that long a flight, how far the thumb is behind, as a share of what it may be. */
function thumbLag(host: Element, { course }: AnimatedFlight, ms: number): number {
  const lag = course.lagAt(ms);
  const lags = course.legs.map(({ axis, min, max }) => {
    const view = viewOf(host, axis);
    return Math.abs(lag[axis] * view) / (view + max - min);
  });
  return Math.max(...lags) / THUMB_LAG_PX;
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
    this.#after(0, this.#catchUp);
  }

  /** Catches up as seldom as will do for a flight that nothing watches. */
  keepUp(flight: AnimatedFlight): void {
    const host = this.#host;
    const { flown, course } = flight;
    const hasScrollbar = getComputedStyle(host).scrollbarWidth !== 'none';
    const lagAfter = (ms: number) => (hasScrollbar ? thumbLag(host, flight, flown + ms) : 0);
    const wait = Math.min(PULSE_MS / Math.max(1, lagAfter(PULSE_MS)), course.duration - flown);
    const isDue = flown + wait >= Math.min(CATCH_UP_MS, course.duration);
    if (isDue || lagAfter(2 * PULSE_MS) > 1) return this.#after(wait, this.#catchUp);
    this.#after(wait, () => {
      this.keepUp(flight);
      // For listeners that the scroller cannot know of, such as the document's.
      host.dispatchEvent(new Event('scroll'));
    });
  }

  stop(): void {
    clearTimeout(this.#timeout);
    cancelAnimationFrame(this.#frame);
  }

  #after(ms: number, action: () => void): void {
    const inFrame = () => {
      this.#frame = requestAnimationFrame(action);
    };
    this.stop();
    if (ms < FRAME_MS) inFrame();
    else this.#timeout = setTimeout(inFrame, ms - FRAME_MS / 2);
  }
}
