// Pseudo-classes that older engines do not know, and throw at.

const known = new Map<string, boolean>();

function isKnown(selector: string): boolean {
  if (!known.has(selector)) known.set(selector, CSS.supports(`selector(${selector})`));
  return known.get(selector)!;
}

/** Whether it is a dialog that `showModal` has opened. */
export function isModalDialog(element: Element): boolean {
  if (element.localName !== 'dialog' || !element.hasAttribute('open')) return false;
  return isKnown(':modal') ? element.matches(':modal') : cannotBeStatic(element as HTMLElement);
}

/** Before Chromium 105 and Safari 15.6, only this gives away an element of the top layer. */
function cannotBeStatic(element: HTMLElement): boolean {
  const { style } = element;
  const hadStyle = element.hasAttribute('style');
  const { position } = style;
  const priority = style.getPropertyPriority('position');
  style.setProperty('position', 'static', 'important');
  const isRefused = getComputedStyle(element).position !== 'static';
  style.setProperty('position', position, priority);
  // Reading the attribute brings it up to date. Else it would come back, empty.
  if (!element.getAttribute('style') && !hadStyle) element.removeAttribute('style');
  return isRefused;
}

export function isOpenPopover(element: Element): boolean {
  return (
    element.hasAttribute('popover') && isKnown(':popover-open') && element.matches(':popover-open')
  );
}

/** Whether focus came by a key. Before Chromium 86, that is to say not under the pointer. */
export function isFocusVisible(element: Element): boolean {
  return element.matches(isKnown(':focus-visible') ? ':focus-visible' : ':focus:not(:hover)');
}
