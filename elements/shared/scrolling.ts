import type { Vector2Like } from '../../src/math/vector2.js';
import { isRtl } from './tree.js';

export type Axis = 'x' | 'y';

export const AXES = ['x', 'y'] as const;

export function mainAxisOf({ x, y }: Vector2Like): Axis {
  return Math.abs(x) > Math.abs(y) ? 'x' : 'y';
}

export function offsetOf(box: Element, axis: Axis): number {
  return axis === 'x' ? box.scrollLeft : box.scrollTop;
}

/** The least and the greatest scroll offset. In right-to-left text, x runs from a negative number up to 0. */
export function rangeOf(box: Element, axis: Axis): [min: number, max: number] {
  const room = axis === 'x' ? box.scrollWidth - box.clientWidth : box.scrollHeight - box.clientHeight;
  return axis === 'x' && isRtl(box) ? [-room, 0] : [0, room];
}

/** Whether a user can scroll it along that axis, at some offset. */
export function isScrollable(box: Element, axis: Axis): boolean {
  const overflow = (element: Element) => getComputedStyle(element)[axis === 'x' ? 'overflowX' : 'overflowY'];
  const [min, max] = rangeOf(box, axis);
  if (min >= max) return false;
  if (box === document.scrollingElement) return !/hidden|clip/.test(overflow(box) + overflow(document.body));
  return box instanceof HTMLInputElement || /auto|scroll/.test(overflow(box));
}

/** Whether a user can scroll it now, toward greater offsets for a positive `way`. */
export function canScroll(box: Element, axis: Axis, way: number): boolean {
  // Offsets can be fractions while sizes are rounded, so less than a pixel is no room.
  return isScrollable(box, axis) && Math.abs(rangeOf(box, axis)[way > 0 ? 1 : 0] - offsetOf(box, axis)) >= 1;
}

/** Scrolls at once, whatever `scroll-behavior` says. */
export function jumpTo(box: Element, { x, y }: Partial<Vector2Like>): void {
  box.scrollTo({ left: x, top: y, behavior: 'instant' });
}
