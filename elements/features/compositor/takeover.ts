// The display keeps moving until the compositor hears that a glide is over. If the content were
// then left where script last saw it, it would jump back.
import { listen } from '../../dom/listen.js';
import type { ScrollerContext } from '../../flick-scroller/plugins.js';
import type { Flight } from './flight.js';
import { FRAME_MS } from './glide-path.js';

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
  timeOf(flight: Flight): number {
    if (this.#wasJustRead) return flight.elapsed;
    const time = flight.shownBy(flight.elapsed + FRAME_MS);
    const isByUser = !!this.#lastInput?.eventPhase;
    if (isByUser) {
      flight.noteWheel(time);
      requestAnimationFrame(() => this.#compensate(flight, time));
    }
    return time;
  }

  /** Scrolls as far as the display moved while the page was slow to handle the input. */
  #compensate(flight: Flight, time: number): void {
    const { host, motion } = this.#scroller;
    const caught = flight.path.lagAt(time);
    const shown = flight.path.lagAt(flight.shownBy(time));
    const left = shown.x - caught.x;
    const top = shown.y - caught.y;
    const glidesAgain = motion.moving && !motion.dragging;
    if ((left || top) && !glidesAgain) host.scrollBy({ left, top, behavior: 'instant' });
  }
}
