import type { Axis } from '../shared/scrolling.js';
import { isField, isRtl } from '../shared/tree.js';

/**
 * Gives an arrow to a control that has a use for it, and tells whether it did. The other arrows leave it, since a
 * remote has no Tab. For a gamepad's arrow, which the browser ignores, this does the stepping too.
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
  const isSelect = control instanceof HTMLSelectElement;
  if (isSelect || field.type === 'range') {
    if (axis === 'x' && !isTrusted) {
      const step = isRtl(field) ? -way : way;
      if (isSelect)
        control.selectedIndex = Math.max(
          0,
          Math.min(control.length - 1, control.selectedIndex + step),
        );
      else if (field.step === 'any')
        field.valueAsNumber += (step * (+(field.max || 100) - +field.min)) / 100;
      else field.stepUp(step);
      for (const type of ['input', 'change'])
        field.dispatchEvent(new Event(type, { bubbles: true, composed: true }));
    }
    return axis === 'x';
  }
  if (!isTrusted || control.isContentEditable) return isTrusted;
  // In several lines of text, the caret goes to the first or the last before focus leaves.
  return (
    axis === 'x' ||
    (control.localName === 'textarea' && field.selectionEnd !== (way > 0 ? field.value.length : 0))
  );
}

/** Clicks a control, unless the browser answers this Enter itself. Tells whether it did. */
export function press(control: HTMLElement, isTrusted: boolean): boolean {
  const isNative =
    isField(control) ||
    control.matches('button, a[href], summary, input:not([type=checkbox], [type=radio])');
  if ((isTrusted && isNative) || control.hasAttribute('data-screen-state')) return false;
  control.click();
  return true;
}
