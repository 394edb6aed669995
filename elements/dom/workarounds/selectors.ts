// Pseudo-classes that older engines do not know, and throw at.

const known = new Map<string, boolean>();

function isKnown(selector: string): boolean {
  if (!known.has(selector)) known.set(selector, CSS.supports(`selector(${selector})`));
  return known.get(selector)!;
}

/** Whether it is a dialog that `showModal` has opened. */
export function isModalDialog(element: Element): boolean {
  if (element.localName !== 'dialog' || !element.hasAttribute('open')) return false;
  if (isKnown(':modal')) return element.matches(':modal');
  // Before Chromium 105 and Safari 15.6. `showModal` throws at a dialog that is open, but `show`
  // does nothing, so neither can be asked.
  return hasBackdrop(element);
}

function hasBackdrop(dialog: Element): boolean {
  return getComputedStyle(dialog).position === 'fixed';
}

export function isOpenPopover(element: Element): boolean {
  return isKnown(':popover-open') && element.matches(':popover-open');
}

export function isFullscreen(element: Element): boolean {
  return isKnown(':fullscreen') && element.matches(':fullscreen');
}

/** Whether the browser would draw a focus ring. Before Chromium 86 it does not say. */
export function isFocusVisible(element: Element): boolean {
  return isKnown(':focus-visible') && element.matches(':focus-visible');
}
