import { type AutoCloseable, closeAll } from '../../../src/signals/closeable.js';
import { listen } from '../../dom/listen.js';
import { overrideAttribute } from '../../dom/overrides.js';
import { focusedElement, isWithin } from '../../dom/tree.js';
import { refuseFocus } from '../../dom/workarounds/inert.js';
import { domScreenOf } from '../../game-screen/dom-screen.js';

const CAPTURE = { capture: true };

/**
 * Takes the place of a screen's `inert` attribute: a box over the screen takes the pointer, and
 * `aria-hidden` hides it from assistive technology. The attribute is back at the first key, and
 * as soon as any control has the focus.
 */
export class Shield {
  readonly #screen: HTMLElement;
  readonly #slot: HTMLElement;
  readonly #box = document.createElement('div');
  readonly #cleanups: AutoCloseable[];

  constructor(screen: HTMLElement) {
    const close = () => this.close();
    const check = () => this.#check();
    this.#screen = screen;
    this.#slot = screen.assignedSlot!;
    this.#box.style.cssText = 'position:absolute;top:0;right:0;bottom:0;left:0';
    this.restack();
    this.#slot.after(this.#box);
    screen.inert = false;
    this.#cleanups = [
      () => this.#box.remove(),
      this.#reportAsInert(),
      overrideAttribute(screen, 'aria-hidden', 'true'),
      listen(window, { keydown: close, beforeprint: close, focusin: check }, CAPTURE),
      // A move within one shadow root does not reach the window.
      listen(this.#slot, { focusin: check }, CAPTURE),
      listen(screen, { focus: refuseFocus }, CAPTURE),
    ];
    // By then the next screen has taken the focus, if it will.
    queueMicrotask(check);
  }

  /** Keeps the box above its screen, and below the next one. */
  restack(): void {
    this.#box.style.zIndex = this.#screen.style.zIndex;
  }

  /** Gives the screen its attribute again. */
  close(): void {
    if (this.#cleanups.length) this.#screen.inert = true;
  }

  /** The property stays true, since we and the page know a covered screen by it. */
  #reportAsInert(): () => void {
    const screen = this.#screen;
    const set = (isInert: boolean) => {
      closeAll(this.#cleanups);
      screen.inert = isInert;
    };
    Object.defineProperty(screen, 'inert', { get: () => true, set, configurable: true });
    return () => Reflect.deleteProperty(screen, 'inert');
  }

  #check(): void {
    const focused = focusedElement();
    // A control would notice if a script's `focus()` took the focus from it for a moment.
    const isFocusIdle = !focused || (domScreenOf(focused) && !isWithin(focused, this.#screen));
    const { display, pointerEvents } = getComputedStyle(this.#slot);
    // Nothing beside the slot can lie between its screens once it is a box, as above a keyboard.
    const isBoxInPlace = display === 'contents' && pointerEvents !== 'none';
    if (!isBoxInPlace || !isFocusIdle) this.close();
  }
}
