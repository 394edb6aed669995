import { listen } from '../dom/listen.js';
import { focusedElement, lineOf } from '../dom/tree.js';
import type { ScreenPlugin } from './plugins.js';

/** Moves the keyboard's focus into a screen, and back to where it was. */
export class ScreenFocus {
  readonly #screen: HTMLElement;
  /** Weak, so that it keeps no removed content alive. */
  #lastControl?: WeakRef<HTMLElement>;
  #hasOurTabIndex = false;

  constructor(screen: HTMLElement) {
    const withdraw = () => this.#withdrawTabIndex();
    this.#screen = screen;
    listen(screen, { mousedown: () => this.#lendTabIndex(), focusin: withdraw, blur: withdraw });
  }

  /** Remembers where the focus is, if it is in the screen. */
  note(plugins: ScreenPlugin[]): void {
    if (!this.#isInside()) return;
    const focused = focusedElement();
    const control = focused === this.#screen ? undefined : focused;
    this.#lastControl = control && new WeakRef(control);
    for (const plugin of plugins) plugin.onBlur?.(control);
  }

  /**
   * Focuses the control that had it, else a feature's choice, else an `autofocus` element, else the
   * screen.
   */
  take(plugins: ScreenPlugin[]): void {
    if (plugins.some((plugin) => plugin.placeFocus?.())) return;
    if (this.#tryEach([this.#lastControl?.deref()])) return;
    for (const plugin of plugins) {
      if (this.#tryEach(plugin.focusChoices?.() ?? [])) return;
    }
    const asking = this.#screen.querySelectorAll<HTMLElement>('[autofocus]');
    if (!this.#tryEach(asking, { preventScroll: false })) this.takeItself();
  }

  takeItself(): void {
    this.#lendTabIndex();
    this.#screen.focus({ preventScroll: true });
  }

  /** For the screen's next stay. */
  reset(): void {
    this.#lastControl = undefined;
  }

  #isInside(): boolean {
    return lineOf(focusedElement()).includes(this.#screen);
  }

  /** Stops as soon as the focus is inside the screen, and tells whether it is. */
  #tryEach(choices: Iterable<HTMLElement | undefined>, options = { preventScroll: true }): boolean {
    for (const choice of choices) {
      if (this.#isInside()) break;
      choice?.focus(options);
    }
    return this.#isInside();
  }

  /**
   * A screen takes focus without being a Tab stop. `tabindex="-1"` cannot do that: on an element
   * with a shadow root it takes all the content out of the Tab order too. So the screen has a
   * `tabindex` only while it is about to have focus, or has it.
   */
  #lendTabIndex(): void {
    if (this.#screen.hasAttribute('tabindex')) return;
    this.#hasOurTabIndex = true;
    this.#screen.tabIndex = 0;
  }

  #withdrawTabIndex(): void {
    const screen = this.#screen;
    // When the whole window loses focus, the screen stays the active element.
    if (!this.#hasOurTabIndex || (screen.getRootNode() as Document).activeElement === screen) {
      return;
    }
    this.#hasOurTabIndex = false;
    screen.removeAttribute('tabindex');
  }
}
