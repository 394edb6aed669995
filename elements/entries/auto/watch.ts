// Watches the page for elements that use a missing chunk, so that it is there before it is needed.
import { ancestorsOf } from '../../dom/tree.js';
import { GameScreenElement } from '../../game-screen/game-screen.js';
import { urgencyOf } from './chunks.js';
import { isMissing, load, loadAfterPaint } from './loads.js';
import { candidatesIn, usedByOrInTemplate } from './uses.js';

/** Fetches a chunk that an element uses. A screen that is about to wake fetches its own sooner. */
export function request(name: string, user: Element): void {
  if (!isMissing(name)) return;
  const isInScreen = ancestorsOf(user).some((each) => each instanceof GameScreenElement);
  if (urgencyOf(name) === 'screen' && !isInScreen) load(name);
  else loadAfterPaint(name);
}

export function watchPage(): void {
  const observer = new MutationObserver((records) => {
    const added = records.flatMap(({ addedNodes }) => [...addedNodes]);
    for (const node of added) {
      if (node instanceof Element && node.isConnected) scan(node);
    }
  });
  const observe = (root: Node) => observer.observe(root, { childList: true, subtree: true });
  /** The elements of these tags may get shadow roots once they are defined. */
  const undefinedTags = new Set<string>();

  function scan(root: Element): void {
    for (const element of candidatesIn(root)) {
      for (const name of usedByOrInTemplate(element)) request(name, element);
      if (element.shadowRoot) observe(element.shadowRoot);
      else if (element.localName.includes('-')) scanWhenDefined(element.localName);
    }
  }

  async function scanWhenDefined(tag: string): Promise<void> {
    if (undefinedTags.has(tag) || customElements.get(tag)) return;
    undefinedTags.add(tag);
    // It rejects for a name that no custom element may have, such as SVG's `font-face`.
    await customElements.whenDefined(tag).then(scanPage, () => {});
  }

  function scanPage(): void {
    scan(document.documentElement);
  }

  observe(document);
  scanPage();
}
