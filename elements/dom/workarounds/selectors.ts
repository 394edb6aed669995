// Pseudo-classes that older engines do not know, and throw at.
import { overrideStyle } from '../overrides.js';
import { supports } from './simulated-dom.js';

function isKnown(selector: string): boolean {
  return supports(`selector(${selector})`);
}

/** Whether an element is a dialog that `showModal` has opened. */
export function isModalDialog(element: Element): boolean {
  if (element.localName !== 'dialog' || !element.hasAttribute('open')) return false;
  return isKnown(':modal') ? element.matches(':modal') : cannotBeStatic(element as HTMLElement);
}

/** Before Chromium 105 and Safari 15.6, only its refusal of `static` reveals the top layer. */
function cannotBeStatic(element: HTMLElement): boolean {
  const hadStyle = element.hasAttribute('style');
  const restore = overrideStyle(element, 'position', 'static', 'important');
  const isRefused = getComputedStyle(element).position !== 'static';
  restore();
  // The attribute must be read before it is removed, or the browser puts an empty one back.
  if (!element.getAttribute('style') && !hadStyle) element.removeAttribute('style');
  return isRefused;
}

export function isOpenPopover(element: Element): boolean {
  return (
    element.hasAttribute('popover') && isKnown(':popover-open') && element.matches(':popover-open')
  );
}

/** Whether focus came by a key. Before Chromium 86, any focus away from the pointer counts. */
export function isFocusVisible(element: Element): boolean {
  return element.matches(isKnown(':focus-visible') ? ':focus-visible' : ':focus:not(:hover)');
}
