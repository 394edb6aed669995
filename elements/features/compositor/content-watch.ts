// No event says that an element's style has changed. This listens for what usually changes one.
import { type AutoCloseable, closeAll } from '../../../src/signals/closeable.js';
import { listen } from '../../dom/listen.js';
import { ancestorsOf } from '../../dom/tree.js';
import { resizeObserver } from '../../dom/workarounds/simulated-dom.js';
import { partOf } from '../../flick-scroller/fit.js';
import type { ScrollerContext } from '../../flick-scroller/plugins.js';

const EVERY_CHANGE = { childList: true, attributes: true, characterData: true, subtree: true };

interface ContentListener {
  /** Anything in the scroller may have a new style. */
  onRestyle(isByInput?: boolean): void;
  onMutations(records: MutationRecord[]): void;
}

export class ContentWatch {
  readonly #scroller: ScrollerContext;
  readonly #listener: ContentListener;
  readonly #inside = new MutationObserver((records) => this.#onMutations(records));
  readonly #resizes = resizeObserver((entries) => this.#onResize(entries));
  /** The boxes that the observer has reported before. Its first report of a box is no change. */
  readonly #measured = new WeakSet<Element>();
  readonly #cleanups: AutoCloseable[];

  constructor(scroller: ScrollerContext, listener: ContentListener) {
    const { host, motion } = scroller;
    this.#scroller = scroller;
    this.#listener = listener;
    const restyle = () => listener.onRestyle();
    const always = () => listener.onRestyle(true);
    // A drag's own pointer causes some of these.
    const atRest = () => motion.moving || always();
    const outside = new MutationObserver(restyle);
    for (const box of ancestorsOf(host).slice(1)) outside.observe(box, { attributes: true });
    outside.observe(document.head, EVERY_CHANGE);
    this.#inside.observe(host, EVERY_CHANGE);
    const states = { focusin: always, focusout: always, input: always, hashchange: always };
    const input = { click: atRest, contextmenu: atRest, keydown: atRest };
    this.#cleanups = [
      () => [outside, this.#inside, this.#resizes].forEach((each) => each.disconnect()),
      listen(window, { ...states, ...input, resize: restyle }, { capture: true }),
      // A move of the focus within a shadow root is not heard outside it.
      listen(partOf(host, 'content'), { ...states, mouseover: atRest }, { capture: true }),
    ];
  }

  add(roots: ShadowRoot[], boxes: Element[] = []): void {
    for (const root of roots) this.#inside.observe(root, EVERY_CHANGE);
    for (const box of boxes) if (!this.#measured.has(box)) this.#resizes.observe(box);
  }

  /** Reports now what would be reported in a microtask. */
  flush(): void {
    this.#onMutations(this.#inside.takeRecords());
  }

  close(): void {
    closeAll(this.#cleanups);
  }

  #onMutations(all: MutationRecord[]): void {
    // The scroller sets these attributes itself.
    const records = all.filter(
      ({ target, attributeName }) =>
        target !== this.#scroller.host || !/^(tabindex|data-snap-paused)$/.test(attributeName!),
    );
    if (records.length) this.#listener.onMutations(records);
  }

  #onResize(entries: ResizeObserverEntry[]): void {
    const hasChanged = entries.some(({ target }) => this.#measured.has(target));
    for (const { target } of entries) this.#measured.add(target);
    if (!hasChanged) return;
    if (this.#scroller.motion.moving) this.#scroller.motion.step();
    // Whatever has made an element fixed, that element has left the flow.
    else this.#listener.onRestyle();
  }
}
