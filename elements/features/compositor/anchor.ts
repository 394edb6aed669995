// When content above the view grows or shrinks, a browser scrolls to keep what is in view there. It
// cannot do so while the content is animated, so during a flight this module does.
import { isTransformed } from '../../dom/positioning.js';
import { overflowOf } from '../../dom/scrolling.js';
import { renderedChildren } from '../../dom/tree.js';

/** An element that is taller than this may change above the view while it is still in view. */
const TALL_PX = 100;
/** The search skips this many children that cannot anchor. More suggest a layout in no order. */
const MOST_SKIPPED = 8;

/** Where an element lay as a flight began. */
interface Mark {
  element: HTMLElement;
  top: number;
  bottom: number;
}

/** Where an element begins in the scroller's content. Transforms do not count. */
export function topOf({ offsetTop, offsetParent: parent }: HTMLElement, host: Element): number {
  if (parent === host || !(parent instanceof HTMLElement)) return offsetTop;
  return offsetTop + parent.clientTop + topOf(parent, host);
}

function canAnchor(element: Element): element is HTMLElement {
  if (!(element instanceof HTMLElement) || !element.offsetHeight) return false;
  const style = getComputedStyle(element);
  const isInFlow = style.position === 'static' || style.position === 'relative';
  return isInFlow && style.overflowAnchor !== 'none' && !isTransformed(style);
}

/** The children, from the top down, less most of those that end above `top`. */
function childrenFrom(parent: Element, top: number, host: HTMLElement): Element[] {
  const children = renderedChildren(parent);
  if (getComputedStyle(parent).flexDirection === 'column-reverse') children.reverse();
  let low = 0;
  for (let high = children.length; high - low > MOST_SKIPPED;) {
    const middle = (low + high) >> 1;
    const child = children.slice(middle, middle + MOST_SKIPPED).find(canAnchor);
    if (child && topOf(child, host) + child.offsetHeight <= top) low = middle;
    else high = middle;
  }
  return children.slice(low);
}

/** The elements between two offsets that can anchor. Each comes after those that it holds. */
function marksIn(parent: Element, from: number, to: number, host: HTMLElement): Mark[] {
  const marks = [];
  for (const element of childrenFrom(parent, from, host)) {
    const { display, overflowY } = getComputedStyle(element);
    if (display === 'contents') marks.push(...marksIn(element, from, to, host));
    if (!canAnchor(element)) continue;
    const top = topOf(element, host);
    const bottom = top + element.offsetHeight;
    if (top > to) break;
    const isSearched = bottom > from && bottom - top > TALL_PX && !/auto|scroll/.test(overflowY);
    if (isSearched) marks.push(...marksIn(element, from, to, host));
    marks.push({ element, top, bottom });
  }
  return marks;
}

/** Remembers where the elements lie that a flight will bring into view. */
export class Anchors {
  readonly #host: HTMLElement;
  #marks: Mark[];

  constructor(host: HTMLElement, slot: Element, from: number, to: number) {
    this.#host = host;
    this.#marks = overflowOf(host, 'y') === 'hidden' ? [] : marksIn(slot, from, to, host);
  }

  get haveMoved(): boolean {
    return this.#marks.some(({ element, top }) => topOf(element, this.#host) !== top);
  }

  /** An element that was removed cannot anchor, even if it has been put back elsewhere. */
  forgetRemoved(records: MutationRecord[]): void {
    const removed = records.flatMap(({ removedNodes }) => [...removedNodes]);
    this.#marks = this.#marks.filter(({ element }) => !removed.some((it) => it.contains(element)));
  }

  /** How far the first element that was in view at that offset has moved. */
  shiftAt(offset: number): number {
    const mark = this.#marks.find(({ element, bottom }) => bottom > offset && element.offsetHeight);
    // A browser does not anchor at the very start.
    if (!offset || !mark || mark.top >= offset + this.#host.clientHeight) return 0;
    return topOf(mark.element, this.#host) - mark.top;
  }
}
