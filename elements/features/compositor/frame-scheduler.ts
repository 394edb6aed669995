// A flight needs no frames from script, but the page needs some: observers are only checked in a
// frame, and the scrollbar only moves when the offsets catch up.
import { clientSizeOf } from '../../dom/scrolling.js';
import type { GlidePath } from './glide-path.js';
import { FRAME_MS } from './flight.js';

/** There is a frame whenever the content has moved by this share of the view. */
const STRIDE_SHARE = 1 / 3;
/** However slowly the content moves, there is a frame this often. */
const LONGEST_GAP_MS = 250;
/** The longest flight beside a scrollbar that always shows, and beside any other. */
const FLIGHT_MS = { beside: 200, alone: 1500 };

/** The times of the frames that a flight needs. In the last, the offsets catch up. */
function timesOf(host: HTMLElement, path: GlidePath): number[] {
  const frame = Math.max(
    host.offsetWidth - host.clientWidth,
    host.offsetHeight - host.clientHeight,
  );
  const hasScrollbar = frame > 2 * host.clientTop + 2;
  const end = Math.min(hasScrollbar ? FLIGHT_MS.beside : FLIGHT_MS.alone, path.duration);
  const stride = STRIDE_SHARE * clientSizeOf(host, path.glides[0].axis);
  const times = [];
  let last = 0;
  // A frame just before catching up would tell the page nothing more.
  for (let time = FRAME_MS; time < end - LONGEST_GAP_MS / 3; time += FRAME_MS) {
    if (time - last < LONGEST_GAP_MS && path.distance(last, time) < stride) continue;
    times.push(time);
    last = time;
  }
  return [...times, end];
}

/** Asks for the frames of one flight after another. */
export class FrameScheduler {
  isEveryFrame = false;
  readonly #onFrame: (isLast: boolean) => void;
  /** When the remaining frames are due, by `performance.now()`. */
  #times: number[] = [];
  #timeout?: number;
  #frame = 0;

  constructor(onFrame: (isLast: boolean) => void) {
    this.#onFrame = onFrame;
  }

  /** Call this as a flight begins. */
  start(host: HTMLElement, path: GlidePath): void {
    const now = performance.now();
    this.#plan(timesOf(host, path).map((time) => now + time));
  }

  runEveryFrame(): void {
    if (this.isEveryFrame) return;
    this.isEveryFrame = true;
    this.#plan(this.#times);
  }

  endNextFrame(): void {
    this.#plan([0]);
  }

  stop(): void {
    this.#plan([]);
  }

  #plan(times: number[]): void {
    const inFrame = () => {
      this.#frame = requestAnimationFrame(() => {
        this.#plan(times.filter((time) => time > performance.now() + FRAME_MS));
        this.#onFrame(!this.#times.length);
      });
    };
    this.#times = times;
    clearTimeout(this.#timeout);
    cancelAnimationFrame(this.#frame);
    if (!times.length) return;
    const wait = times[0] - performance.now();
    if (this.isEveryFrame || wait <= FRAME_MS) inFrame();
    else this.#timeout = setTimeout(inFrame, wait - FRAME_MS / 2);
  }
}
