// The top layer lies outside the screens' stacking and inertness, so a screen must take its part of
// it along when it goes.
import { isInTopLayer, subtreeOf } from '../dom/tree.js';
import { isOpenPopover } from '../dom/workarounds/selectors.js';

/** Closes a modal dialog, a popover or a full-screen element. */
export function dismiss(element: Element): void {
  if (isOpenPopover(element)) (element as HTMLElement).hidePopover();
  else if (element instanceof HTMLDialogElement) element.close();
  // It rejects only if full screen has ended already.
  else document.exitFullscreen().catch(() => {});
}

/**
 * Closes all that a screen has in the top layer, and tells whether there was any. It also frees a
 * pointer that is locked to the screen, which would else take every click.
 */
export function clearTopLayer(screen: Element): boolean {
  const mayBeOpen = (element: Element) =>
    document.fullscreenElement || element.localName === 'dialog' || element.hasAttribute('popover');
  if (screen.contains(document.pointerLockElement)) document.exitPointerLock();
  const open = subtreeOf(screen).filter((element) => mayBeOpen(element) && isInTopLayer(element));
  // Innermost first, so that each gives focus back to the one around it.
  for (const element of open.reverse()) dismiss(element);
  return open.length > 0;
}
