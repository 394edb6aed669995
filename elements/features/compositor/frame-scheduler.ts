// A flight needs no frames from script, but the page needs some: observers are only checked in a
// frame, and the scrollbar only moves when the offsets catch up.
import { clientSizeOf } from '../../dom/scrolling.js';
import { cancelFrame, requestFrame } from '../../dom/workarounds/simulated-dom.js';
import { FRAME_MS, type GlidePath } from './glide-path.js';

/** There is a frame whenever the content has moved by this share of the view. */
const STRIDE_SHARE = 1 / 3;
/** However slowly the content moves, there is a frame this often. */
const LONGEST_GAP_MS = 300;
const LONGEST_FLIGHT_MS = 1500;
/** A scrollbar that always shows catches up when it is this far behind. */
const THUMB_LAG_PX = 10;

/** Asks for the frames of one flight after another. */
export class FrameScheduler {
  isEveryFrame = false;
  readonly #mostLag: number;
  readonly #stride: number;
  readonly #onFrame: () => void;
  #timeout?: number;
  #frame = 0;

  constructor(host: HTMLElement, path: GlidePath, onFrame: () => void) {
    const [{ axis, min, max }] = path.glides;
    const view = clientSizeOf(host, axis);
    const edges = host.offsetWidth - host.clientWidth + host.offsetHeight - host.clientHeight;
    const hasScrollbar = edges > 4 * (host.clientTop + 1);
    this.#mostLag = hasScrollbar ? (THUMB_LAG_PX * (view + max - min)) / view : Infinity;
    this.#stride = STRIDE_SHARE * view;
    this.#onFrame = onFrame;
  }

  /** Whether the offsets should catch up, `now` ms into a flight. */
  isOver(path: GlidePath, now: number): boolean {
    return (
      now >= Math.min(LONGEST_FLIGHT_MS, path.duration) || path.distance(0, now) > this.#mostLag
    );
  }

  /** Asks for the next frame that a flight needs, `now` ms into it. */
  plan(path: GlidePath, now: number): void {
    const latest = Math.min(now + LONGEST_GAP_MS, path.duration);
    let time = now;
    while (!this.isEveryFrame && time < latest && path.distance(now, time) < this.#stride) {
      time += FRAME_MS;
    }
    const ask = () => {
      this.#frame = requestFrame(this.#onFrame);
    };
    this.stop();
    if (time - now <= FRAME_MS) ask();
    else this.#timeout = setTimeout(ask, time - now - FRAME_MS / 2);
  }

  stop(): void {
    clearTimeout(this.#timeout);
    cancelFrame(this.#frame);
  }
}
