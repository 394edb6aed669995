import { listen } from '../../dom/listen.js';
import { cancelFrame, requestFrame } from '../../dom/workarounds/simulated-dom.js';
import type { ScrollerContext, ScrollerPlugin } from '../../flick-scroller/plugins.js';

/** Holds `scrollend` back while the scroller moves itself. */
export class ScrollEnd implements ScrollerPlugin {
  readonly #scroller: ScrollerContext;
  /** Set from the start of a movement until the frame after its end. */
  #unlisten?: () => void;
  #frame = 0;
  /** Whether the latest `scrollend` was held back. */
  #isOwed = false;

  constructor(scroller: ScrollerContext) {
    this.#scroller = scroller;
  }

  onChange(): void {
    const { host, motion } = this.#scroller;
    if (motion.moving) this.#unlisten ??= this.#holdBack();
    if (host.moving || !this.#unlisten || this.#frame) return;
    // If the last step changed the offset, the browser's own event comes before that frame's turn.
    this.#frame = requestFrame(() => this.#finish());
  }

  close(): void {
    cancelFrame(this.#frame);
    this.#unlisten?.();
    this.#unlisten = undefined;
  }

  #holdBack(): () => void {
    const { host, motion } = this.#scroller;
    const scrollend = (event: Event) => {
      if (event.target !== host) return;
      this.#isOwed = motion.moving;
      if (this.#isOwed) event.stopImmediatePropagation();
    };
    const root = host.getRootNode();
    return listen(root === document ? window : root, { scrollend }, { capture: true });
  }

  #finish(): void {
    const { host } = this.#scroller;
    this.#frame = 0;
    if (host.moving) return;
    this.close();
    if (this.#isOwed) host.dispatchEvent(new Event('scrollend'));
    this.#isOwed = false;
  }
}
