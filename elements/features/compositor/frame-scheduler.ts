// A flight needs no frames from script, but the page needs some: observers are only checked in a
// frame, and the scrollbar only moves when the offsets catch up.
import { clientSizeOf } from '../../dom/scrolling.js';
import { FRAME_MS, type GlidePath } from './glide-path.js';

/** There is a frame whenever the content has moved by this share of the view. */
const STRIDE_SHARE = 1 / 3;
/** However slowly the content moves, there is a frame this often. */
const LONGEST_GAP_MS = 300;
/** The longest flight beside a scrollbar that always shows, and beside any other. */
const FLIGHT_MS = { beside: 200, alone: 1500 };

/** Asks for the frames of one flight after another. */
export class FrameScheduler {
  isEveryFrame = false;
  /** The time of a flight at which the offsets catch up. */
  readonly longestFlight: number;
  readonly #stride: number;
  readonly #onFrame: () => void;
  #timeout?: number;
  #frame = 0;

  constructor(host: HTMLElement, { glides: [{ axis }] }: GlidePath, onFrame: () => void) {
    const edges = host.offsetWidth - host.clientWidth + host.offsetHeight - host.clientHeight;
    const hasScrollbar = edges > 4 * (host.clientTop + 1);
    this.longestFlight = hasScrollbar ? FLIGHT_MS.beside : FLIGHT_MS.alone;
    this.#stride = STRIDE_SHARE * clientSizeOf(host, axis);
    this.#onFrame = onFrame;
  }

  /** Asks for the next frame that a flight needs, `now` ms into it. */
  plan(path: GlidePath, now: number): void {
    const latest = Math.min(now + LONGEST_GAP_MS, this.longestFlight, path.duration);
    let time = now;
    while (!this.isEveryFrame && time < latest && path.distance(now, time) < this.#stride) {
      time += FRAME_MS;
    }
    const ask = () => (this.#frame = requestAnimationFrame(this.#onFrame));
    this.stop();
    if (time - now <= FRAME_MS) ask();
    else this.#timeout = setTimeout(ask, time - now - FRAME_MS / 2);
  }

  stop(): void {
    clearTimeout(this.#timeout);
    cancelAnimationFrame(this.#frame);
  }
}
