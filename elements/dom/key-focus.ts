import { isFocusVisible } from './workarounds/selectors.js';

let focusing: Element | undefined;

/** Focuses an element for a key or a gamepad, and scrolls it into view. */
export function focusByKey(element?: HTMLElement): void {
  element?.scrollIntoView({ block: 'nearest', inline: 'nearest', behavior: 'instant' });
  focusing = element;
  element?.focus({ preventScroll: true, focusVisible: true } as FocusOptions);
  focusing = undefined;
}

/** For a `focusin` listener. The browser's own judgement knows nothing of gamepads. */
export function isFocusedByKey(element: Element): boolean {
  return element === focusing || isFocusVisible(element);
}
