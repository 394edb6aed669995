import type { Vector2Like } from '../../src/math/vector2.js';
import { listen } from '../shared/listen.js';

/** Scrolling that begins this soon after a wheel, a key or a press is the user's, not a script's. */
const AFTER_INPUT_MS = 300;
/** Where there is no `scrollend`, this long without a `scroll` event stands for it. */
const QUIET_MS = 120;

/** Tells when the browser is scrolling an element for the user: by wheel, keys, scrollbar or native touch. */
export class NativeScroll {
  moving = false;
  /** The offsets at the last `scroll` event. The browser forgets them when an element is moved in the page. */
  offset?: Vector2Like;
  readonly #onChange: () => void;
  #inputAt = -Infinity;
  #timeout?: number;

  /** @param isOurs Whether the scrolling now seen is of our own making. */
  constructor(host: HTMLElement, isOurs: () => boolean, onChange: () => void) {
    this.#onChange = onChange;
    const input = () => (this.#inputAt = performance.now());
    const onScroll = () => {
      this.offset = { x: host.scrollLeft, y: host.scrollTop };
      if (isOurs()) return this.end();
      this.moving ||= performance.now() - this.#inputAt < AFTER_INPUT_MS;
      if (!('onscrollend' in window)) {
        clearTimeout(this.#timeout);
        this.#timeout = setTimeout(() => this.end(), QUIET_MS);
      }
      onChange();
    };
    const listeners = { wheel: input, keydown: input, pointerdown: input, pointercancel: input };
    listen(host, { ...listeners, scroll: onScroll, scrollend: () => this.end() }, { passive: true });
  }

  end(): void {
    clearTimeout(this.#timeout);
    if (this.moving) this.#inputAt = -Infinity;
    this.moving = false;
    this.#onChange();
  }

  /** Our own movement has ended, so the scroll event that is still to come is no answer to any input. */
  forgetInput(): void {
    this.#inputAt = -Infinity;
  }
}
