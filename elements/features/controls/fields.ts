import type { Axis } from '../../dom/axes.js';
import { isField, isRtl } from '../../dom/tree.js';

/**
 * Gives an arrow to a control that has a use for it, and tells whether it did. The other arrows
 * leave it, since a remote has no Tab. For a gamepad's arrow, which the browser ignores, this does
 * the stepping too.
 */
export function keepsArrow(
  control: HTMLElement,
  axis: Axis,
  way: number,
  isTrusted: boolean,
): boolean {
  if (control.matches('[role=slider]')) return axis === 'x';
  if (!isField(control)) return false;
  const field = control as HTMLInputElement;
  if (control instanceof HTMLSelectElement || field.type === 'range') {
    if (axis === 'x' && !isTrusted) step(field, isRtl(field) ? -way : way);
    return axis === 'x';
  }
  if (!isTrusted || control.isContentEditable) return isTrusted;
  if (axis === 'x') return true;
  // In several lines of text, the caret goes to the first or the last before focus leaves.
  const end = way > 0 ? field.value.length : 0;
  return control.localName === 'textarea' && field.selectionEnd !== end;
}

/** Moves a select or a slider by one step, as a real arrow key would. */
function step(field: HTMLInputElement | HTMLSelectElement, way: number): void {
  if (field instanceof HTMLSelectElement) {
    field.selectedIndex = Math.max(0, Math.min(field.length - 1, field.selectedIndex + way));
  } else if (field.step === 'any') {
    const range = Number(field.max || 100) - Number(field.min);
    field.valueAsNumber += (way * range) / 100;
  } else {
    field.stepUp(way);
  }
  for (const type of ['input', 'change']) {
    field.dispatchEvent(new Event(type, { bubbles: true, composed: true }));
  }
}

/** Clicks a control, unless the browser answers this Enter itself. Tells whether it did. */
export function press(control: HTMLElement, isTrusted: boolean): boolean {
  const isNative =
    isField(control) ||
    control.matches('button, a[href], summary, input:not([type=checkbox]):not([type=radio])');
  if ((isTrusted && isNative) || control.hasAttribute('data-screen-state')) return false;
  control.click();
  return true;
}
