import { childrenOf } from '../dom/tree.js';
import { resizeObserver } from '../dom/workarounds/simulated-dom.js';
import { contentOf } from './child-stops.js';

/** Reports when a scroller's children change size, or come and go inside a wrapper with no box. */
export class ChildWatch {
  readonly #resizes: ResizeObserver;
  readonly #mutations: MutationObserver;
  #watched = new Set<Element>();

  constructor(onChange: () => void) {
    this.#resizes = resizeObserver(onChange);
    this.#mutations = new MutationObserver(onChange);
  }

  /** Call this whenever the children may have changed. */
  update(host: Element): void {
    const old = this.#watched;
    this.#watched = new Set();
    this.#mutations.disconnect();
    this.#watch(contentOf(host));
    // Observing a child again would report it as resized, and so lead back here for ever.
    for (const child of this.#watched) if (!old.has(child)) this.#resizes.observe(child);
    for (const child of old) if (!this.#watched.has(child)) this.#resizes.unobserve(child);
  }

  close(): void {
    this.#resizes.disconnect();
    this.#mutations.disconnect();
    this.#watched.clear();
  }

  #watch(children: Element[]): void {
    for (const child of children) {
      this.#watched.add(child);
      if (getComputedStyle(child).display !== 'contents') continue;
      this.#mutations.observe(child, { childList: true });
      this.#watch(childrenOf(child));
    }
  }
}
