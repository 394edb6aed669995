import { ANCHORING_FRAMES, jumpTo } from '../shared/scrolling.js';
import { findRendered, focusedElement, isFocusable, lineOf } from '../shared/tree.js';

/** The way from a screen to an element, which also leads to its successor in a new copy of the template. */
type Path = { id: string; index: number; inShadow: boolean }[];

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
  /** Offsets still to restore. `tried` is the box's size after the last try, and the offset that it reached. */
  #scrolls: { path: Path; x: number; y: number; tried?: [size: number, offset: number]; anchoring: number }[] = [];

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
    for (const scroll of this.#scrolls) scroll.tried = undefined;
    for (const box of scrolledIn(this.#screen)) {
      this.#scrolls.unshift({ path: pathTo(box, this.#screen), x: box.scrollLeft, y: box.scrollTop, anchoring: 0 });
    }
  }

  /**
   * Scrolls each box back, and tells whether to call again. A box whose content comes later is tried whenever its size
   * changes, since a virtual list first guesses its size and then corrects it. One that is scrolled meanwhile is left be.
   */
  restoreScrolls(): boolean {
    this.#scrolls = this.#scrolls.filter((scroll) => {
      const box = follow(scroll.path, this.#screen);
      if (!box) return true;
      const { tried } = scroll;
      const size = box.scrollWidth + box.scrollHeight;
      const offset = () => box.scrollLeft + box.scrollTop;
      if (tried && tried[0] !== size) scroll.anchoring = ANCHORING_FRAMES;
      if (tried && scroll.anchoring-- <= 0) return tried[1] === offset();
      jumpTo(box, scroll);
      scroll.tried = [size, offset()];
      return tried || Math.abs(scroll.x + scroll.y - offset()) >= 1;
    });
    return this.#scrolls.length > 0;
  }

  forgetScrolls(): void {
    this.#scrolls = [];
  }

  /** Moves focus to where it was or else next to that; on a first visit, to `autofocus` or else the screen. */
  takeFocus(): void {
    const screen = this.#screen;
    const has = () => lineOf(focusedElement()).includes(screen);
    const focus = (element?: Element, preventScroll = true) => has() || (element as HTMLElement)?.focus({ preventScroll });
    if (this.#focus) {
      focus(this.#focus.element);
      const line = has() ? [] : lineOf(follow(this.#focus.path, screen, true));
      for (const each of line.slice(0, line.indexOf(screen) + 1)) if (!has()) focus(findRendered(each, isFocusable));
    }
    for (const element of screen.querySelectorAll('[autofocus]')) focus(element, false);
    focus(screen);
  }
}
