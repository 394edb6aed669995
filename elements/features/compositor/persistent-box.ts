// Putting a box around children lays them all out anew, which for a long list takes many frames. So
// a long list keeps its box, for as long as its styles show that the box changes no layout. That
// also spares Chromium a visit to every row in each frame of scrolling.
import { listen } from '../../dom/listen.js';
import { childrenOf } from '../../dom/tree.js';
import { partOf } from '../../flick-scroller/fit.js';
import { hasMoreElementsThan, MOST_ELEMENTS } from './limits.js';
import { needsRealScroll } from './obstacles.js';

/** As percentages, these would refer to the box's height and no longer to the scroller's. */
const LENGTHS = ['height', 'min-height', 'max-height', 'top', 'bottom'];

function stacksBlocks(host: Element): boolean {
  const style = getComputedStyle(host);
  return (
    /^(block|flow-root)$/.test(style.display) &&
    style.writingMode === 'horizontal-tb' &&
    style.overflowX === 'hidden' &&
    style.columnCount === 'auto' &&
    style.columnWidth === 'auto' &&
    /^normal (normal|legacy)$/.test(`${style.alignContent} ${style.justifyItems}`) &&
    !needsRealScroll(host)
  );
}

function ignoresBox(child: Element): boolean {
  // Unlike `getComputedStyle`, this gives percentages as they are, and needs no layout.
  const style = child.computedStyleMap();
  const valueOf = (name: string) => `${style.get(name)}`;
  return (
    valueOf('display') !== 'contents' &&
    valueOf('position') !== 'sticky' &&
    valueOf('float') === 'none' &&
    !LENGTHS.some((name) => /%|stretch|available/.test(valueOf(name)))
  );
}

function touchmove(): void {}

export class PersistentBox {
  exists = false;
  readonly #host: Element;

  constructor(host: Element) {
    this.#host = host;
  }

  /** Whether the list is long, and is a column that has no other box. */
  get isWanted(): boolean {
    const host = this.#host;
    const isLong = hasMoreElementsThan(host, MOST_ELEMENTS.toBoxTwice);
    return isLong && stacksBlocks(host) && !partOf(host, 'content').classList.contains('boxed');
  }

  /** Makes the box if it is wanted, and changes no layout. */
  tryCreate(): void {
    if (!this.exists && this.isWanted && childrenOf(this.#host).every(ignoresBox)) this.#set(true);
  }

  /** Drops the box unless the styles of these elements still allow it. */
  check(elements: Element[]): void {
    const host = this.#host;
    const keepsLayout = (element: Element) =>
      element === host ? stacksBlocks(host) : element.parentNode !== host || ignoresBox(element);
    if (this.exists && !elements.every(keepsLayout)) this.drop();
  }

  drop(): void {
    if (this.exists) this.#set(false);
  }

  #set(exists: boolean): void {
    this.exists = exists;
    const content = partOf(this.#host, 'content');
    content.classList.toggle('persistent', exists);
    // Each drag puts such a listener here. If it were the first, Chromium would visit every row.
    listen(content, { touchmove }, { passive: false });
    listen(content.firstElementChild!, { touchmove }, { passive: false });
  }
}
