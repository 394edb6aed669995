// Dialogs, popovers and full-screen elements escape a screen's stacking and inertness, so they must
// close when the screen stops being active.
import { pageLoading } from '../dom/page-loading.js';
import { isInTopLayer, subtreeOf } from '../dom/tree.js';
import { onToggle } from '../dom/workarounds/dialogs.js';
import { exitFullscreen } from '../dom/workarounds/fullscreen.js';
import { isOpenPopover } from '../dom/workarounds/selectors.js';

function dismiss(element: Element): void {
  if (isOpenPopover(element)) (element as HTMLElement).hidePopover();
  else if (element instanceof HTMLDialogElement) element.close();
  else exitFullscreen();
}

/**
 * Closes all that a screen has in the top layer, and tells whether there was any. It also frees a
 * pointer that is locked to the screen, which would otherwise take every click.
 */
export function clearTopLayer(screen: Element): boolean {
  if (screen.contains(document.pointerLockElement)) document.exitPointerLock();
  const open = subtreeOf(screen).filter(isInTopLayer);
  // Innermost first, so that each gives focus back to the one around it.
  for (const element of open.reverse()) dismiss(element);
  return open.length > 0;
}

/** A dialog that opened on a covered or closed screen would be unseen, and block the whole page. */
export function guardTopLayer(screen: HTMLElement, mayOpen: () => unknown): void {
  onToggle(screen, async (target) => {
    if (!isInTopLayer(target)) return;
    await pageLoading();
    if (!mayOpen() && isInTopLayer(target)) dismiss(target);
  });
}
