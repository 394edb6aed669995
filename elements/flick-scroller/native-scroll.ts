import type { Vector2Like } from '../../src/math/vector2.js';
import { listen } from '../dom/listen.js';
import { Countdown } from './countdown.js';

/**
 * Scrolling that begins this soon after a wheel, a key or a press is the user's, not a script's.
 */
const AFTER_INPUT_MS = 300;
/**
 * Not every browser sends `scrollend`. This long with no `scroll` event and no finger down counts
 * as the end.
 */
const QUIET_MS = 150;

/**
 * Detects when the browser is scrolling an element for the user: by wheel, keys, scrollbar or
 * native touch.
 */
export class NativeScroll {
  moving = false;
  /**
   * The offsets last seen, unless the scrolling was ours. The browser forgets them when an element
   * is moved in the page.
   */
  offset?: Partial<Vector2Like>;
  isTouched = false;
  /** Whether a feature calls `onScroll` now and then, in place of the events. */
  isPolled = false;
  readonly #host: HTMLElement;
  readonly #isOurs: () => boolean;
  readonly #onChange: () => void;
  readonly #afterInput = new Countdown();
  readonly #quiet = new Countdown();

  /** @param isOurs Whether the scrolling now seen is of our own making. */
  constructor(host: HTMLElement, isOurs: () => boolean, onChange: () => void) {
    this.#host = host;
    this.#isOurs = isOurs;
    this.#onChange = onChange;
    const input = () => this.#afterInput.start(AFTER_INPUT_MS);
    const touch = ({ targetTouches }: TouchEvent) => {
      this.isTouched = targetTouches.length > 0;
      this.#awaitQuiet();
    };
    // A press on the host itself is on its scrollbar, and a cancelled press has become the
    // browser's pan.
    const pointerdown = (event: Event) => {
      if (event.composedPath()[0] === host) input();
    };
    const pointercancel = (event: Event) => {
      if (event.isTrusted) input();
    };
    listen(
      host,
      {
        wheel: input,
        keydown: input,
        pointerdown,
        pointercancel,
        touchstart: touch,
        touchend: touch,
        touchcancel: touch,
        scroll: this.onScroll,
        scrollend: () => this.end(),
      },
      { passive: true },
    );
  }

  readonly onScroll = (): void => {
    this.offset = undefined;
    if (this.#isOurs()) return this.end();
    this.readOffset();
    this.moving ||= this.#afterInput.running;
    this.#afterInput.stop();
    this.#awaitQuiet();
    this.#onChange();
  };

  readOffset(): void {
    this.offset = { x: this.#host.scrollLeft, y: this.#host.scrollTop };
  }

  /** Call this when the last input turns out not to make the browser scroll. */
  forgetInput(): void {
    this.#afterInput.stop();
  }

  end(): void {
    this.#quiet.stop();
    if (this.moving) this.#afterInput.stop();
    this.moving = false;
    this.#onChange();
  }

  #awaitQuiet(): void {
    const mayBeOver = this.moving && !this.isTouched && !this.isPolled;
    if (mayBeOver) this.#quiet.start(QUIET_MS, () => this.end());
    else this.#quiet.stop();
  }
}
