// Any `scroll` listener, even an empty one, adds a quarter to what a flick costs the main thread.
// So while the browser scrolls for a finger, a slow timer replaces the scroller's listener.
import type { NativeScroll } from '../../flick-scroller/native-scroll.js';
import type {
  ScrollerContext,
  ScrollerHost,
  ScrollerPlugin,
} from '../../flick-scroller/plugins.js';

const POLL_MS = 250;

export class ScrollPolling implements ScrollerPlugin {
  readonly #host: ScrollerHost;
  readonly #native: NativeScroll;
  #timer?: number;

  constructor({ host, native }: ScrollerContext) {
    this.#host = host;
    this.#native = native;
  }

  onChange(): void {
    const { moving, isTouched, isPolled } = this.#native;
    // Dots follow every frame.
    if (!moving || this.#host.dots) this.close();
    else if (isTouched && !isPolled) this.#setPolled(true);
  }

  close(): void {
    if (!this.#native.isPolled) return;
    this.#setPolled(false);
    // A scroller that has left the page has no offsets to read.
    if (this.#host.isConnected) this.#native.readOffset();
  }

  #poll(): void {
    const native = this.#native;
    const old = native.offset;
    native.readOffset();
    // If `scrollend` fails to come, the scroller finds the end by its own means.
    const isStill = native.offset?.x === old?.x && native.offset?.y === old?.y;
    if (isStill && !native.isTouched) this.#setPolled(false);
    native.onScroll();
  }

  #setPolled(isPolled: boolean): void {
    const native = this.#native;
    const method = isPolled ? 'removeEventListener' : 'addEventListener';
    native.isPolled = isPolled;
    // This goes past the host's own methods, by which the compositor counts the page's listeners.
    EventTarget.prototype[method].call(this.#host, 'scroll', native.onScroll);
    clearInterval(this.#timer);
    if (isPolled) this.#timer = setInterval(() => this.#poll(), POLL_MS);
  }
}
