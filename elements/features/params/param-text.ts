import { hasOwn } from '../../../src/arrays.js';
import { listen } from '../../dom/listen.js';
import { ancestorsOf } from '../../dom/tree.js';
import { domScreenOf } from '../../game-screen/dom-screen.js';
import type { ScreenHost } from '../../game-screen/host.js';
import type { ScreenContext, ScreenPlugin } from '../../game-screen/plugins.js';

const MARKER = 'data-screen-param';

/** Each element's own text, which it shows again when there is no such param. */
const ownTexts = new WeakMap<Element, string>();

/** A closed screen with no template would otherwise show its last params until it opens again. */
export function restoreOwnTexts(space: Element): void {
  for (const element of space.querySelectorAll(`[${MARKER}]`)) {
    if (ownTexts.has(element)) element.textContent = ownTexts.get(element)!;
  }
}

export class ParamText implements ScreenPlugin {
  readonly close: () => void;
  readonly #host: ScreenHost;
  /** The param that each element has been given since the screen got its params. */
  #filled = new WeakMap<Element, string>();
  /** A script or a framework may render content after the wake. */
  readonly #changes = new MutationObserver(() => this.#fill());

  constructor({ host, screen }: ScreenContext) {
    this.#host = host;
    this.close = listen(host, {
      'screen-params': () => {
        this.#filled = new WeakMap();
        if (screen.awake()) this.onWake();
      },
    });
    if (screen.awake()) this.onWake();
  }

  onWake(): void {
    this.#fill();
    if (!Object.keys(this.#host.params).length) return;
    this.#changes.observe(this.#host, {
      subtree: true,
      childList: true,
      attributeFilter: [MARKER],
    });
  }

  onSleep(): void {
    this.#changes.disconnect();
  }

  #fill(): void {
    const host = this.#host;
    for (const element of host.querySelectorAll(`[${MARKER}]`)) {
      const name = element.getAttribute(MARKER)!;
      // Once an element is filled, the page may change its text.
      if (ancestorsOf(element).find(domScreenOf) !== host || this.#filled.get(element) === name) {
        continue;
      }
      this.#filled.set(element, name);
      const isGiven = hasOwn(host.params, name);
      if (isGiven && !ownTexts.has(element)) ownTexts.set(element, element.textContent);
      const text = isGiven ? host.params[name] : ownTexts.get(element);
      if (text !== undefined) element.textContent = text;
    }
  }
}
