import { findRendered, focusedElement, isFocusable, lineOf, subtreeOf } from '../../shared/tree.js';
import { type Address, Directory, isControl } from './address.js';
import { noteField } from './fields.js';
import type { Moment, Note } from './note.js';
import { noteOffsets } from './offsets.js';

/** Content that a script or a virtual list builds may take this many frames to be there. */
const RESTORE_FRAMES = 60;

interface Kept {
  address: Address;
  note: Note;
  /** The element that it waits to see rendered. */
  hidden?: Element;
}

/**
 * What a screen keeps through sleep, for one stay in the stack: form state, scroll offsets and focus. Each is noted under
 * its element's address, and given to whatever has that address on waking.
 */
export class Memory {
  readonly #screen: HTMLElement;
  readonly #shown = new ResizeObserver(() => this.restore('woken'));
  /** What is still to be given back. Form state comes first, since it can change how far a box scrolls. */
  #kept: Kept[] = [];
  #focus?: { element?: HTMLElement; address: Address };
  #framesLeft = 0;

  constructor(screen: HTMLElement) {
    this.#screen = screen;
  }

  /** Whether `restore` should be called again in the next frame. */
  get isWaiting(): boolean {
    return this.#kept.some(({ hidden }) => !hidden);
  }

  get isEmpty(): boolean {
    return !this.#kept.length;
  }

  noteFocus(): void {
    const element = focusedElement();
    if (!element || !lineOf(element).includes(this.#screen)) return;
    this.#focus =
      element === this.#screen
        ? undefined
        : { element, address: new Directory(this.#screen).addressOf(element) };
  }

  /**
   * Takes notes, and then calls `sleep`, which may remove content. What could not be given back yet is kept for next time.
   * @param chosen The radios that count as checked.
   */
  saveThrough(sleep: () => void, chosen: Set<Element>): void {
    const directory = new Directory(this.#screen);
    const elements = subtreeOf(this.#screen);
    const fields = elements.filter(isControl).flatMap((element) => {
      const note = noteField(element, chosen.has(element));
      return note ? { element, address: directory.addressOf(element), note } : [];
    });
    const offsets = [...noteOffsets(elements)].map(([box, note]) => ({
      address: directory.addressOf(box),
      note,
    }));
    this.close();
    sleep();
    // A control that stays in the page keeps its own state.
    const removed = fields
      .filter(({ element }) => !element.isConnected)
      .map(({ address, note }) => ({ address, note }));
    this.#kept = [
      ...removed,
      ...offsets,
      ...this.#kept.map(({ address, note }) => ({ address, note })),
    ];
  }

  restore(moment: Moment): void {
    if (moment === 'stamped') this.#framesLeft = RESTORE_FRAMES;
    const givesUp = moment === 'later' && this.#framesLeft-- <= 0;
    const directory = new Directory(this.#screen);
    this.#kept = this.#kept.filter((kept) => {
      const element = directory.find(kept.address);
      const outcome = element ? kept.note(element, moment) : 'retry';
      this.#awaitShowing(kept, outcome === 'hidden' ? element : undefined);
      // A listener of `screen-wake` may yet build the content anew.
      return moment === 'stamped' || outcome === 'hidden' || (outcome === 'retry' && !givesUp);
    });
  }

  /** Moves focus to where it was or else next to that; on a first visit, to `autofocus` or else the screen. */
  takeFocus(makeFocusable: () => void): void {
    const screen = this.#screen;
    const has = () => lineOf(focusedElement()).includes(screen);
    const focus = (element?: Element, preventScroll = true) =>
      has() || (element as HTMLElement)?.focus({ preventScroll });
    if (this.#focus) {
      focus(this.#focus.element);
      const line = has() ? [] : lineOf(new Directory(screen).findNear(this.#focus.address));
      for (const each of line.slice(0, line.indexOf(screen) + 1))
        if (!has()) focus(findRendered(each, isFocusable));
    }
    for (const element of screen.querySelectorAll('[autofocus]')) focus(element, false);
    if (!has()) makeFocusable();
    focus(screen);
  }

  /** Lets go of the content. */
  close(): void {
    this.#shown.disconnect();
    if (this.#focus) this.#focus.element = undefined;
  }

  #awaitShowing(kept: Kept, element?: Element): void {
    if (kept.hidden === element) return;
    if (kept.hidden) this.#shown.unobserve(kept.hidden);
    if (element) this.#shown.observe(element);
    kept.hidden = element;
  }
}
