import { ancestorsOf, focusedElement, isWithin } from '../../dom/tree.js';
import { IS_SIMULATED } from '../../dom/workarounds/simulated-dom.js';

/** Layout may be off by this much, through rounding. */
const ROUNDING_PX = 1;

/** A sheet that slides reaches beyond its space. */
function isInSight(control: Element, sheet: Element, space: Element): boolean {
  const inner = control.getBoundingClientRect();
  const ancestors = ancestorsOf(control);
  return ancestors.slice(1, ancestors.indexOf(space) + 1).every((box) => {
    const clips = box === sheet || box === space || getComputedStyle(box).overflow !== 'visible';
    if (!clips) return true;
    const outer = box.getBoundingClientRect();
    const height = Math.min(inner.bottom, outer.bottom) - Math.max(inner.top, outer.top);
    const width = Math.min(inner.right, outer.right) - Math.max(inner.left, outer.left);
    return Math.min(width, height) > ROUNDING_PX;
  });
}

function focusedContentOf(sheet: Element): Element | undefined {
  const control = focusedElement();
  if (!control || control === sheet || control.id === 'sheet-handle') return;
  return isWithin(control, sheet) ? control : undefined;
}

/** The sheet's focused control, unless the user has scrolled away from it. */
export function focusInSight(sheet: Element, space: Element): Element | undefined {
  const control = focusedContentOf(sheet);
  return control && isInSight(control, sheet, space) ? control : undefined;
}

export function revealHiddenFocus(sheet: Element, space: Element): void {
  if (!focusInSight(sheet, space)) reveal(focusedContentOf(sheet));
}

export function reveal(control: Element | undefined): void {
  if (!control || control !== focusedElement()) return;
  if (IS_SIMULATED) return;
  control.scrollIntoView({ block: 'nearest', inline: 'nearest', behavior: 'instant' });
}
