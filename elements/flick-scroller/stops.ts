import { clamp } from '../../src/math/clamp.js';
import { type Axis, rangeOf } from '../shared/scrolling.js';

export type Snap = 'none' | 'start' | 'center' | 'page';

/** The scroll offsets at which a scroller may rest, in the order of its children. There is always one. */
export function measureStops(host: HTMLElement, axis: Axis, snap: Snap): number[] {
  const isX = axis === 'x';
  const [min, max] = rangeOf(host, axis);
  const style = getComputedStyle(host);
  const [before, after] = (isX ? [style.scrollPaddingLeft, style.scrollPaddingRight] : [style.scrollPaddingTop, style.scrollPaddingBottom]).map(
    (padding) => parseFloat(padding) || 0,
  );
  const view = (isX ? host.clientWidth : host.clientHeight) - before - after;
  const reversed = min < 0;
  const room = max - min;
  // Each child's start and end, as distances from where the content begins.
  const spans = boxesIn(host).map((child) => {
    const size = isX ? child.offsetWidth : child.offsetHeight;
    const low = (isX ? child.offsetLeft : child.offsetTop) - before;
    const start = reversed ? view - low - size : low;
    return [start, start + size];
  });

  let stops = spans.map(([start, end]) => (snap === 'center' ? (start + end - view) / 2 : start));
  if (snap === 'page') {
    // A page begins with the first child that the last one did not show whole. The pixel covers rounding.
    stops = stops.slice(0, 1);
    for (const [start, end] of spans) {
      if (end > stops.at(-1)! + view + 1 && start > stops.at(-1)!) stops.push(start);
      while (view > 0 && end > stops.at(-1)! + view + 1) stops.push(stops.at(-1)! + view);
    }
  }
  // Children in the last viewful all share the last stop.
  const last = snap === 'center' ? -1 : stops.findIndex((stop) => stop >= room - 1);
  if (last >= 0) stops.length = last + 1;
  return (stops.length ? stops : [0]).map((stop) => clamp(reversed ? -stop : stop, min, max));
}

/** The children that take up room, looking through those that are only wrappers. */
function boxesIn(parent: Element): HTMLElement[] {
  return ([...parent.children] as HTMLElement[]).flatMap((child) => (child.offsetParent ? child : boxesIn(child)));
}
