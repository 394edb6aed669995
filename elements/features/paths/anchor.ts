import { isInert } from '../../dom/tree.js';
import type { SpaceContext } from '../../screen-space/plugins.js';

/** Scrolls to the element that a link's fragment names, as a page load would, once it is there. */
export async function revealAnchor(
  { host, navigator }: SpaceContext,
  { hash }: URL,
): Promise<void> {
  if (!hash) return;
  await host.settled();
  if (location.hash !== hash) return;
  const named = [...(navigator.stack.current()?.element.querySelectorAll('[id]') ?? [])];
  const isMeant = ({ id }: Element) => [id, encodeURIComponent(id)].includes(hash.slice(1));
  named.find((element) => isMeant(element) && !isInert(element))?.scrollIntoView();
}
