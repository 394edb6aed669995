// The top layer lies outside the screens' stacking and inertness, so a screen must take its part of
// it along when it goes.
import { isInTopLayer, subtreeOf } from '../dom/tree.js';
import { exitFullscreen } from '../dom/workarounds/fullscreen.js';
import { isOpenPopover } from '../dom/workarounds/selectors.js';

/** Closes a modal dialog, a popover or a full-screen element. */
export function dismiss(element: Element): void {
  if (isOpenPopover(element)) (element as HTMLElement).hidePopover();
  else if (element instanceof HTMLDialogElement) element.close();
  else exitFullscreen();
}

/**
 * Closes all that a screen has in the top layer, and tells whether there was any. It also frees a
 * pointer that is locked to the screen, which would else take every click.
 */
export function clearTopLayer(screen: Element): boolean {
  if (screen.contains(document.pointerLockElement)) document.exitPointerLock();
  const open = subtreeOf(screen).filter(isInTopLayer);
  // Innermost first, so that each gives focus back to the one around it.
  for (const element of open.reverse()) dismiss(element);
  return open.length > 0;
}
