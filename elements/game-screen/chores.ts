// Small jobs on a screen's element, at the start and the end of a stay.
import { isScrolled, jumpTo } from '../dom/scrolling.js';
import { subtreeOf } from '../dom/tree.js';
import type { ScreenHost } from './host.js';

/** Whether a user may have left something in a screen that would go with its template. */
export function holdsState(screen: Element): boolean {
  return subtreeOf(screen).some(
    (element) =>
      isScrolled(element) || element.matches('input, textarea, select, [contenteditable]'),
  );
}

/** So that the next stay begins at the top. */
export function resetOffsets(screen: Element): void {
  for (const box of subtreeOf(screen).filter(isScrolled)) jumpTo(box, { x: 0, y: 0 });
}

/** For assistive technology, where the page has given none of its own. */
export function giveRoleAndName(element: ScreenHost, role: string): void {
  if (!element.hasAttribute('role')) element.setAttribute('role', role);
  const isNamed = element.hasAttribute('aria-label') || element.hasAttribute('aria-labelledby');
  if (!isNamed && element.name) element.setAttribute('aria-label', element.name);
}
