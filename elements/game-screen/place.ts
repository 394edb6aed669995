import { jumpTo } from '../shared/scrolling.js';
import { findRendered, focusedElement, isFocusable, lineOf } from '../shared/tree.js';

/** The way from a screen to an element, which also leads to its successor in a new copy of the template. */
type Path = { id: string; index: number; inShadow: boolean }[];

interface Scroll {
  path: Path;
  x: number;
  y: number;
  size: number;
  /** The box at the last try, and for how many frames it has had that size. */
  seen?: { size: number; offset: number; frames: number };
}

/** Content is taken to be all there once its size has held for some frames: fewer if it is near its old size. */
const NEAR_OLD_SIZE = 0.1;
const STEADY_FRAMES = { near: 2, far: 8 };

const sizeOf = (box: Element) => box.scrollWidth + box.scrollHeight;

function pathTo(element: Element, screen: Element): Path {
  const path: Path = [];
  for (let parent; element !== screen && (parent = element.parentNode); ) {
    const inShadow = parent instanceof ShadowRoot;
    path.unshift({ id: element.id, index: [...parent.children].indexOf(element), inShadow });
    element = inShadow ? (parent as ShadowRoot).host : (parent as Element);
  }
  return path;
}

/** The element at the end of a path. If that is gone, then with `orNearest` the one that is now closest to its place. */
function follow(path: Path, screen: Element, orNearest = false): Element | undefined {
  let element = screen;
  for (const { id, index, inShadow } of path) {
    const children = [...((inShadow ? element.shadowRoot : element)?.children ?? [])];
    const child = (id && children.find((each) => each.id === id)) || children[index];
    if (!child && !orNearest) return;
    if (!children.length) break;
    element = child ?? children.at(-1);
  }
  return element;
}

function* scrolledIn(element: Element): Generator<Element> {
  if (element.scrollTop || element.scrollLeft) yield element;
  for (const parent of [element, element.shadowRoot]) {
    for (let child = parent?.firstElementChild; child; child = child.nextElementSibling) yield* scrolledIn(child);
  }
}

/** Keeps the user's place in a screen: what was focused, and how far each box was scrolled. */
export class Place {
  readonly #screen: HTMLElement;
  #focus?: { element?: HTMLElement; path: Path };
  /** Those still to restore. */
  #scrolls: Scroll[] = [];

  constructor(screen: HTMLElement) {
    this.#screen = screen;
  }

  noteFocus(): void {
    const element = focusedElement();
    if (!lineOf(element).includes(this.#screen)) return;
    this.#focus = element === this.#screen ? undefined : { element, path: pathTo(element!, this.#screen) };
  }

  /** Called before the content goes. Offsets that could not be restored yet are kept for the next time. */
  noteScrolls(): void {
    if (this.#focus) this.#focus.element = undefined;
    for (const scroll of this.#scrolls) scroll.seen = undefined;
    for (const box of scrolledIn(this.#screen)) {
      this.#scrolls.unshift({ path: pathTo(box, this.#screen), x: box.scrollLeft, y: box.scrollTop, size: sizeOf(box) });
    }
  }

  /**
   * Scrolls each box back, and tells whether some still lack the content for it. On a later frame, a box must first
   * have stopped changing: a virtual list begins with a guess, by which the offset is another row.
   */
  restoreScrolls(isLater = false): boolean {
    this.#scrolls = this.#scrolls.filter((scroll) => {
      const box = follow(scroll.path, this.#screen);
      if (!box) return true;
      const { seen } = scroll;
      const size = sizeOf(box);
      const offset = () => box.scrollLeft + box.scrollTop;
      // Someone else has scrolled it.
      if (seen && seen.offset !== offset()) return false;
      const frames = seen?.size === size ? seen.frames + 1 : 0;
      const isNear = Math.abs(size / scroll.size - 1) < NEAR_OLD_SIZE;
      if (!isLater || frames >= STEADY_FRAMES[isNear ? 'near' : 'far']) jumpTo(box, scroll);
      scroll.seen = { size, frames, offset: offset() };
      return Math.abs(scroll.x + scroll.y - offset()) >= 1;
    });
    return this.#scrolls.length > 0;
  }

  /** So that the next visit begins at the top. Firefox would even hand an offset on to a new element in a box's place. */
  resetScrolls(): void {
    for (const box of scrolledIn(this.#screen)) jumpTo(box, { x: 0, y: 0 });
  }

  forgetScrolls(): void {
    this.#scrolls = [];
  }

  /** Moves focus to where it was or else next to that; on a first visit, to `autofocus` or else the screen. */
  takeFocus(makeFocusable: () => void): void {
    const screen = this.#screen;
    const has = () => lineOf(focusedElement()).includes(screen);
    const focus = (element?: Element, preventScroll = true) => has() || (element as HTMLElement)?.focus({ preventScroll });
    if (this.#focus) {
      focus(this.#focus.element);
      const line = has() ? [] : lineOf(follow(this.#focus.path, screen, true));
      for (const each of line.slice(0, line.indexOf(screen) + 1)) if (!has()) focus(findRendered(each, isFocusable));
    }
    for (const element of screen.querySelectorAll('[autofocus]')) focus(element, false);
    if (!has()) makeFocusable();
    focus(screen);
  }
}
