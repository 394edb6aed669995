// Putting a box around children lays them all out anew, which for a long list takes many frames. So
// a long list keeps its box, for as long as its styles show that the box changes no layout.
import { childrenOf } from '../../dom/tree.js';
import { sparedBoxes } from '../../dom/workarounds/touch-regions.js';
import { scrollsItself } from './obstacles.js';

/** These would go by the box's height in place of the scroller's. */
const LENGTHS = ['height', 'min-height', 'max-height', 'top', 'bottom'];

function stacksBlocks(host: Element): boolean {
  const style = getComputedStyle(host);
  return (
    /^(block|flow-root)$/.test(style.display) &&
    style.writingMode === 'horizontal-tb' &&
    style.overflowX === 'hidden' &&
    style.columnCount === 'auto' &&
    style.columnWidth === 'auto' &&
    style.alignContent === 'normal' &&
    !scrollsItself(host)
  );
}

function liesAlike(child: Element): boolean {
  // Unlike `getComputedStyle`, it gives percentages as they are, and needs no layout.
  const style = child.computedStyleMap();
  const valueOf = (name: string) => `${style.get(name)}`;
  return (
    valueOf('display') !== 'contents' &&
    valueOf('position') !== 'sticky' &&
    valueOf('float') === 'none' &&
    !LENGTHS.some((name) => /%|stretch|available/.test(valueOf(name)))
  );
}

export class StandingBox {
  readonly #host: Element;
  readonly #content: Element;
  readonly #onDrop: () => void;
  readonly #changes = new MutationObserver((records) => this.#onChanges(records));

  constructor(host: Element, content: Element, onDrop: () => void) {
    this.#host = host;
    this.#content = content;
    this.#onDrop = onDrop;
  }

  get stands(): boolean {
    return this.#content.classList.contains('standing');
  }

  /** Makes the box if it may. Tells whether there is one. */
  offer(): boolean {
    const host = this.#host;
    if (this.stands) return true;
    if (!this.#isSound()) return false;
    this.#content.classList.add('standing');
    sparedBoxes.add(this.#content);
    this.#changes.observe(host, { childList: true, attributes: true, subtree: true });
    return true;
  }

  /** Styles may have changed from outside. */
  check(): void {
    if (this.stands && !this.#isSound()) this.drop();
  }

  drop(): void {
    if (!this.stands) return;
    this.#changes.disconnect();
    sparedBoxes.delete(this.#content);
    this.#content.classList.remove('standing');
    this.#onDrop();
  }

  #isSound(): boolean {
    return stacksBlocks(this.#host) && childrenOf(this.#host).every(liesAlike);
  }

  #onChanges(records: MutationRecord[]): void {
    const host = this.#host;
    const changed = new Set(
      records.flatMap(({ type, target, addedNodes }) =>
        type === 'attributes' ? target : [...addedNodes],
      ),
    );
    const children = [...changed].filter(
      (node): node is Element => node.parentNode === host && node instanceof Element,
    );
    const isRestyled = records.some(
      ({ target, attributeName }) => target === host && attributeName === 'class',
    );
    if (isRestyled) this.check();
    else if ((changed.has(host) && !stacksBlocks(host)) || !children.every(liesAlike)) this.drop();
  }
}
