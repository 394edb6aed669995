// The display flies on until it hears that a glide is over. If the content were then left where
// script last saw it, it would jump back.
import { listen } from '../../dom/listen.js';
import type { ScrollerContext } from '../../flick-scroller/plugins.js';
import { type AnimatedFlight, FRAME_MS } from './flight.js';

export class Takeover {
  readonly close: () => void;
  readonly #scroller: ScrollerContext;
  #lastInput?: Event;
  #wasJustRead = false;

  constructor(scroller: ScrollerContext) {
    const note = (event: Event) => {
      this.#lastInput = event;
    };
    this.#scroller = scroller;
    this.close = listen(
      window,
      { pointerdown: note, wheel: note },
      { capture: true, passive: true },
    );
  }

  /** A script that reads the offset, and then stops the glide, means that offset. */
  noteReading(): void {
    this.#wasJustRead = true;
    queueMicrotask(() => {
      this.#wasJustRead = false;
    });
  }

  /** The time of a flight at which to end it, if something takes over now. */
  timeOf(flight: AnimatedFlight): number {
    if (this.#wasJustRead) return flight.flown;
    const time = flight.shownBy(flight.flown + FRAME_MS);
    const isByUser = !!this.#lastInput?.eventPhase;
    if (isByUser) {
      flight.noteWheel(time);
      requestAnimationFrame(() => this.#makeUp(flight, time));
    }
    return time;
  }

  /** The page may have been slow to answer the press or the wheel. */
  #makeUp(flight: AnimatedFlight, time: number): void {
    const { host, motion } = this.#scroller;
    const caught = flight.course.lagAt(time);
    const shown = flight.course.lagAt(flight.shownBy(time));
    const left = shown.x - caught.x;
    const top = shown.y - caught.y;
    const glidesAgain = motion.moving && !motion.dragging;
    if ((left || top) && !glidesAgain) host.scrollBy({ left, top, behavior: 'instant' });
  }
}
