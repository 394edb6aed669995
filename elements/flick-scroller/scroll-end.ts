// The browser takes each offset that a drag or a glide writes for a whole scroll, and fires
// `scrollend` after it. A plain box fires one, when it comes to rest.
import { listen } from '../dom/listen.js';

export class ScrollEnd {
  readonly #host: HTMLElement;
  readonly #isOurs: () => boolean;
  #unlisten?: () => void;
  #frame = 0;
  /** Whether the last `scrollend` was held back. */
  #isOwed = false;

  /** @param isOurs Whether the scroller is moving by our own making. */
  constructor(host: HTMLElement, isOurs: () => boolean) {
    this.#host = host;
    this.#isOurs = isOurs;
  }

  onStart(): void {
    const scrollend = (event: Event) => {
      if (event.target !== this.#host) return;
      this.#isOwed = this.#isOurs();
      if (this.#isOwed) event.stopImmediatePropagation();
    };
    const root = this.#host.getRootNode();
    cancelAnimationFrame(this.#frame);
    this.#unlisten ??= listen(root === document ? window : root, { scrollend }, { capture: true });
  }

  /** If the last step changed the offset, the browser's own event comes before the next frame. */
  onRest(): void {
    this.#frame = requestAnimationFrame(() => {
      this.#unlisten?.();
      this.#unlisten = undefined;
      if (this.#isOwed) this.#host.dispatchEvent(new Event('scrollend'));
      this.#isOwed = false;
    });
  }
}
