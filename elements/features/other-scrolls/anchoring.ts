// When rows go above the view and as many come below, the browser scrolls to keep the rest in
// place. The length stays the same, so a glide would take that for a script's scroll, and stop.
import { listen } from '../../dom/listen.js';
import { ownReading } from '../../dom/scrolling.js';
import { ANCHORING_FRAMES, type AxisMotion } from '../../flick-scroller/axis-motion.js';
import type { ScrollerContext, ScrollerPlugin } from '../../flick-scroller/plugins.js';

/** Takes an offset that changes along with the rows for the browser's scroll anchoring. */
export class Anchoring implements ScrollerPlugin {
  readonly #scroller: ScrollerContext;
  readonly #rows = new MutationObserver(() => this.#onNewRows());
  #isWatching = false;
  /** Set once rows have changed in this movement. */
  #unlisten?: () => void;
  /** A virtual list changes its rows in answer to a script's scroll, which is known by then. */
  #wasScrolledFirst = false;

  constructor(scroller: ScrollerContext) {
    this.#scroller = scroller;
  }

  onChange(): void {
    const { host, motion } = this.#scroller;
    if (!motion.moving) return this.close();
    if (!this.#isWatching) this.#rows.observe(host, { childList: true, subtree: true });
    this.#isWatching = true;
  }

  close(): void {
    this.#rows.disconnect();
    this.#unlisten?.();
    this.#unlisten = undefined;
    this.#isWatching = false;
    this.#wasScrolledFirst = false;
  }

  #onNewRows(): void {
    const scroll = ({ isTrusted }: Event) => {
      this.#wasScrolledFirst = isTrusted && this.#scrolledAxes().length > 0;
    };
    this.#unlisten ??= listen(this.#scroller.host.getRootNode(), { scroll }, { capture: true });
    if (this.#wasScrolledFirst) return;
    for (const each of this.#scrolledAxes()) each.anchoringFrames = ANCHORING_FRAMES;
  }

  #scrolledAxes(): AxisMotion[] {
    const { host, motion } = this.#scroller;
    return motion.axes.filter(
      ({ axis, written }) =>
        ownReading(host, axis === 'x' ? 'scrollLeft' : 'scrollTop') !== written,
    );
  }
}
