import { Rect } from '../../src/math/rect.js';

/** In the viewport's pixels. */
export function boundsOf(element: Element): Rect {
  return Rect.fromDOMRect(element.getBoundingClientRect());
}
