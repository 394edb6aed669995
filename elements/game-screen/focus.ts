import { Signal } from '../../src/signals/signal.js';
import { Value } from '../../src/signals/value.js';
import { isFocusOutsideFrame } from '../dom/embedding.js';
import { listen } from '../dom/listen.js';
import { overrideAttribute } from '../dom/overrides.js';
import { withoutTransitions } from '../dom/transitions.js';
import { focusedElement, isInert, isWithin } from '../dom/tree.js';
import { IS_SIMULATED } from '../dom/workarounds/simulated-dom.js';

/** Fires with a space or a screen that is about to be searched for an `autofocus` control. */
export const beforeAutofocus = new Signal<Element>();

/**
 * Scrolls as `focus()` does. Firefox and WebKit would leave that to the next frame, and then scroll
 * the page toward a screen that is still outside its space.
 */
function reveal(control: Element & { scrollIntoViewIfNeeded?(): void }): void {
  if (control.scrollIntoViewIfNeeded) control.scrollIntoViewIfNeeded();
  else if (!IS_SIMULATED) control.scrollIntoView({ block: 'nearest', inline: 'nearest' });
}

/** Moves the keyboard's focus into a screen, and back to where it was. */
export class ScreenFocus {
  /** The control that had the focus when the screen last gave it up. */
  readonly lastControl = new Value<WeakRef<HTMLElement> | undefined>(undefined);
  /** True from `take` until `settle`, or until the user or the page has acted on the choice. */
  readonly isProvisional = new Value(false);
  readonly #screen: HTMLElement;
  readonly #remembers: () => boolean;
  readonly #placeByFeature: () => boolean;
  #restoreTabIndex?: () => void;
  /** What had the focus after the last choice. */
  #chosen?: WeakRef<Element>;
  /** Whether the page had put the focus in the screen before `take`. */
  #mayStay = false;
  /** It is set while the screen waits for its frame to be given the focus. */
  #stopWaiting?: () => void;

  /**
   * @param remembers Whether the focus should stay with, or return to, the control that had it.
   * @param placeByFeature Lets the features place the focus, and tells whether one did.
   */
  constructor(screen: HTMLElement, remembers: () => boolean, placeByFeature: () => boolean) {
    const removeTabIndex = () => this.#removeTabIndex();
    this.#screen = screen;
    this.#remembers = remembers;
    this.#placeByFeature = placeByFeature;
    listen(screen, {
      mousedown: () => this.#addTabIndex(),
      focusin: removeTabIndex,
      // A covered screen that has no real `inert` hands the focus straight back.
      blur: ({ relatedTarget }) => {
        if (!isInert(relatedTarget as Element)) removeTabIndex();
      },
    });
  }

  /** Remembers where the focus is, if it is in the screen. */
  save(): void {
    this.isProvisional.update(false);
    this.#stopWaiting?.();
    if (!this.#remembers() || !this.#isInside()) return;
    const focused = focusedElement()!;
    this.lastControl.update(focused === this.#screen ? undefined : new WeakRef(focused));
  }

  /** Takes the focus as the screen begins to arrive. A better control may yet be rendered. */
  take(): void {
    this.#mayStay = this.#remembers() && this.#isInside();
    this.isProvisional.update(true);
    this.#choose();
  }

  chooseAgain(): void {
    const focused = focusedElement();
    if (focused && focused !== this.#chosen?.deref()) this.isProvisional.update(false);
    if (this.isProvisional.get()) this.#choose();
  }

  /** Makes the choice final, once the screen has come to rest. */
  settle(): void {
    this.chooseAgain();
    this.isProvisional.update(false);
  }

  /** Focuses the screen, and none of its controls. */
  takeItself(): void {
    this.#addTabIndex();
    this.#screen.focus({ preventScroll: true });
  }

  /** Focuses the first choice that can have the focus, and tells whether there was one. */
  tryEach(choices: Iterable<HTMLElement>): boolean {
    const before = focusedElement();
    for (const choice of choices) {
      if (isWithin(before, choice)) return true;
      choice.focus({ preventScroll: true });
      if (focusedElement() !== before && this.#isInside()) return true;
    }
    return false;
  }

  #choose(): void {
    if (isFocusOutsideFrame()) return this.#takeOnceFrameHasFocus();
    if (!this.#mayStay || !this.#isInside()) withoutTransitions(() => this.#focusBest());
    const focused = focusedElement();
    this.#chosen = focused && new WeakRef(focused);
  }

  #takeOnceFrameHasFocus(): void {
    const focus = () => {
      this.take();
      this.settle();
    };
    this.isProvisional.update(false);
    this.#stopWaiting = listen(window, { focus }, { once: true });
  }

  #focusBest(): void {
    beforeAutofocus.emit(this.#screen);
    const last = this.lastControl.get()?.deref();
    if ((last && this.tryEach([last])) || this.#placeByFeature()) return;
    const before = focusedElement();
    if (!this.tryEach(this.#screen.querySelectorAll<HTMLElement>('[autofocus]'))) this.takeItself();
    else if (focusedElement() !== before) reveal(focusedElement()!);
  }

  #isInside(): boolean {
    return isWithin(focusedElement(), this.#screen);
  }

  /**
   * A screen takes focus without being a Tab stop. `tabindex="-1"` cannot do that: on an element
   * with a shadow root it takes all the content out of the Tab order too. So the screen has a
   * `tabindex` only while it is about to have focus, or has it.
   */
  #addTabIndex(): void {
    if (this.#screen.hasAttribute('tabindex')) return;
    this.#restoreTabIndex = overrideAttribute(this.#screen, 'tabindex', '0');
  }

  #removeTabIndex(): void {
    const screen = this.#screen;
    // When the whole window loses focus, the screen stays the active element.
    if ((screen.getRootNode() as Document).activeElement !== screen) this.#restoreTabIndex?.();
  }
}
