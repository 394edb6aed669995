// When children come or go before the one that a snapping box rests on, most browsers keep that one
// in view. WebKit keeps the offset.
import type { Axis } from '../dom/axes.js';
import { jumpTo, offsetOf } from '../dom/scrolling.js';
import { placeOfChild } from './stops.js';

/**
 * Notes where a child lies. The result scrolls as far as it has moved since, unless the browser or
 * the page has scrolled meanwhile.
 */
export function noteRestingPlace(host: HTMLElement, axis: Axis, child: HTMLElement): () => void {
  const place = placeOfChild(child, axis);
  const offset = offsetOf(host, axis);
  return () => {
    if (!host.contains(child) || !child.offsetParent) return;
    const moved = placeOfChild(child, axis) - place;
    if (moved && offsetOf(host, axis) === offset) jumpTo(host, { [axis]: offset + moved });
  };
}
