// Finds and follows the `<message-bundle>` of `useMessages`.
import { listen } from '../dom/listen.js';
import { ancestorsOf } from '../dom/tree.js';
import type { Rendering } from './stay.js';
import type { MessageBundleElement, Messages } from './types.js';

const TAG = 'message-bundle';

/** The bundle around an element or, for a space that has none, the one around its screens. */
export function bundleElementFor(element: Element): MessageBundleElement {
  const around = ancestorsOf(element).find(({ localName }) => localName === TAG);
  const isSpace = element.localName === 'screen-space';
  const found = around ?? (isSpace && element.querySelector(`:scope > ${TAG}`));
  if (found) return found as MessageBundleElement;
  throw new Error(`useMessages() needs a <${TAG}> around its Screen or Space, or a ref inside one`);
}

export function messagesOf(bundle: Messages['bundle']): Messages {
  return { bundle, t: (key, ...args) => bundle?.xlate(key, ...args) ?? key };
}

/** Calls a listener each time that the element shows another bundle. */
export function followBundle(element: MessageBundleElement, listener: () => void): () => void {
  return listen(element, { 'bundle-change': listener });
}

/** Keeps a screen that has yet to show from arriving with keys in place of its texts. */
export function waitForBundle(
  rendering: Rendering | undefined,
  element: MessageBundleElement,
): void {
  if (!element.bundle && rendering?.status === 'pending') rendering.needs.push(element.ready);
}
