import { contentOf } from './stops.js';

/** Tells when a scroller's children change size, or those of a wrapper with no box come or go. */
export class ChildWatch {
  readonly #resizes: ResizeObserver;
  readonly #mutations: MutationObserver;
  #watched = new Set<Element>();

  constructor(onChange: () => void) {
    this.#resizes = new ResizeObserver(onChange);
    this.#mutations = new MutationObserver(onChange);
  }

  /** Call this whenever the children may have changed. */
  update(host: Element): void {
    const old = this.#watched;
    this.#watched = new Set();
    this.#mutations.disconnect();
    this.#watchIn(host);
    // Observing anew would bring one more call.
    for (const child of this.#watched) if (!old.has(child)) this.#resizes.observe(child);
    for (const child of old) if (!this.#watched.has(child)) this.#resizes.unobserve(child);
  }

  close(): void {
    this.#resizes.disconnect();
    this.#mutations.disconnect();
    this.#watched.clear();
  }

  #watchIn(parent: Element): void {
    for (const child of contentOf(parent)) {
      this.#watched.add(child);
      if (getComputedStyle(child).display !== 'contents') continue;
      this.#mutations.observe(child, { childList: true });
      this.#watchIn(child);
    }
  }
}
