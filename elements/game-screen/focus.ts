import { type AutoCloseable, closeAll } from '../../src/signals/closeable.js';
import { isFocusOutsideFrame } from '../dom/embedding.js';
import { listen } from '../dom/listen.js';
import { overrideAttribute } from '../dom/overrides.js';
import { withoutTransitions } from '../dom/transitions.js';
import { focusedElement, isWithin } from '../dom/tree.js';
import type { ScreenPlugin } from './plugins.js';

/** What may bring a control that should have the focus, as a nested space's first screen does. */
const CONTENT_CHANGES = {
  subtree: true,
  childList: true,
  attributeFilter: ['autofocus', 'disabled', 'hidden', 'data-screen-state'],
};

/**
 * Scrolls as `focus()` does. Firefox and WebKit would leave that to the next frame, and then scroll
 * the page toward a screen that is still outside its space.
 */
function reveal(control: Element & { scrollIntoViewIfNeeded?(): void }): void {
  if (control.scrollIntoViewIfNeeded) control.scrollIntoViewIfNeeded();
  else control.scrollIntoView({ block: 'nearest', inline: 'nearest' });
}

/** Moves the keyboard's focus into a screen, and back to where it was. */
export class ScreenFocus {
  readonly #screen: HTMLElement;
  /** Weak, so that it keeps no removed content alive. */
  #lastControl?: WeakRef<HTMLElement>;
  #restoreTabIndex?: () => void;
  /** Makes the choice of `take` again. It is set for as long as that is provisional. */
  #chooseAgain?: () => void;
  readonly #watchers: AutoCloseable[] = [];
  /** It is set while the screen waits for its frame to be given the focus. */
  #stopWaiting?: () => void;

  constructor(screen: HTMLElement) {
    const withdraw = () => this.#withdrawTabIndex();
    this.#screen = screen;
    listen(screen, { mousedown: () => this.#lendTabIndex(), focusin: withdraw, blur: withdraw });
  }

  /** Remembers where the focus is, if it is in the screen. */
  note(plugins: ScreenPlugin[]): void {
    this.#stopChoosing();
    this.#stopWaiting?.();
    if (!this.#isInside()) return;
    const focused = focusedElement();
    const control = focused === this.#screen ? undefined : focused;
    this.#lastControl = control && new WeakRef(control);
    for (const plugin of plugins) plugin.onBlur?.(control);
  }

  /**
   * Takes the focus as the screen begins to arrive. A framework may yet render a better control, so
   * the choice is provisional until `settle`, or until the user or the page has acted on it.
   */
  take(plugins: ScreenPlugin[]): void {
    const screen = this.#screen;
    const wasInside = this.#isInside();
    let chosen = focusedElement();
    const choose = () => {
      const focused = focusedElement();
      if (focused && focused !== chosen) return this.#stopChoosing();
      if (isFocusOutsideFrame()) return this.#takeWithFrame(plugins);
      withoutTransitions(() => {
        const isPlaced = plugins.some((plugin) => plugin.placeFocus?.());
        if (!isPlaced && !(wasInside && this.#isInside())) this.#focusBest(plugins);
      });
      chosen = focusedElement();
    };
    const keydown = () => {
      if (focusedElement() !== screen) this.#stopChoosing();
    };
    const changes = new MutationObserver(choose);
    changes.observe(screen, CONTENT_CHANGES);
    this.#chooseAgain = choose;
    this.#watchers.push(
      () => changes.disconnect(),
      listen(screen, { mousedown: () => this.#stopChoosing(), keydown }, { capture: true }),
    );
    choose();
  }

  /** The screen has come to rest. */
  settle(): void {
    this.#chooseAgain?.();
    this.#stopChoosing();
  }

  takeItself(): void {
    this.#lendTabIndex();
    this.#screen.focus({ preventScroll: true });
  }

  /** For the screen's next stay. */
  reset(): void {
    this.#lastControl = undefined;
  }

  #takeWithFrame(plugins: ScreenPlugin[]): void {
    const focus = () => {
      this.#stopWaiting!();
      this.take(plugins);
      this.settle();
    };
    this.#stopChoosing();
    this.#stopWaiting = listen(window, { focus });
  }

  #stopChoosing(): void {
    this.#chooseAgain = undefined;
    closeAll(this.#watchers);
  }

  /**
   * Focuses the control that had it, else a feature's choice, else an `autofocus` element, else the
   * screen.
   */
  #focusBest(plugins: ScreenPlugin[]): void {
    if (this.#tryEach([this.#lastControl?.deref()])) return;
    for (const plugin of plugins) {
      if (this.#tryEach(plugin.focusChoices?.() ?? [])) return;
    }
    const asking = this.#screen.querySelectorAll<HTMLElement>('[autofocus]');
    const before = focusedElement();
    if (!this.#tryEach(asking)) this.takeItself();
    else if (focusedElement() !== before) reveal(focusedElement()!);
  }

  #isInside(): boolean {
    return isWithin(focusedElement(), this.#screen);
  }

  /** Stops at the first that has the focus or brings it into the screen. Tells whether any did. */
  #tryEach(choices: Iterable<HTMLElement | undefined>): boolean {
    const before = focusedElement();
    for (const choice of choices) {
      if (!choice) continue;
      if (isWithin(before, choice)) return true;
      choice.focus({ preventScroll: true });
      if (focusedElement() !== before && this.#isInside()) return true;
    }
    return false;
  }

  /**
   * A screen takes focus without being a Tab stop. `tabindex="-1"` cannot do that: on an element
   * with a shadow root it takes all the content out of the Tab order too. So the screen has a
   * `tabindex` only while it is about to have focus, or has it.
   */
  #lendTabIndex(): void {
    if (this.#screen.hasAttribute('tabindex')) return;
    this.#restoreTabIndex = overrideAttribute(this.#screen, 'tabindex', '0');
  }

  #withdrawTabIndex(): void {
    const screen = this.#screen;
    // When the whole window loses focus, the screen stays the active element.
    if ((screen.getRootNode() as Document).activeElement !== screen) this.#restoreTabIndex?.();
  }
}
