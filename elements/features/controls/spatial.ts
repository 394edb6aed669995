import { Rect } from '../../../src/math/rect.js';
import { AXES, type Axis } from '../../dom/axes.js';
import { boundsOf } from '../../dom/bounds.js';
import { focusByKey } from '../../dom/key-focus.js';
import { canScroll, isScrollable, jumpTo, offsetOf, viewOf } from '../../dom/scrolling.js';
import { focusedElement, isFocusable, lineOf, renderedChildren } from '../../dom/tree.js';
import { isModalDialog } from '../../dom/workarounds/selectors.js';

/** A step to the side costs this much more than a step ahead, so that rows and columns are kept. */
const SIDEWAYS_COST = 3;
/** Of controls equally far and equally in line, the one whose center is nearest wins. */
const OFF_CENTER_COST = 0.01;
/** With nothing further to focus, a press scrolls by this share of the box. */
const SCROLL_SHARE = 0.4;

interface Candidate {
  element: HTMLElement;
  bounds: Rect;
}

const scrolls = (element: Element) => AXES.some((axis) => isScrollable(element, axis));

/**
 * The controls under `parent`, each cut down to the part that the scroll boxes on the way let show.
 */
function collect(parent: Element, view = Rect.MAX_VALUE, found: Candidate[] = []): Candidate[] {
  for (const child of renderedChildren(parent)) {
    if ((child as HTMLElement).inert) continue;
    const seen = () => boundsOf(child).intersectLocal(view);
    if (isFocusable(child) && seen().getShortestEdge()) {
      found.push({ element: child, bounds: seen() });
    }
    collect(child, scrolls(child) ? seen() : view, found);
  }
  return found;
}

/** How far `to` is from `from` in a direction; Infinity if it does not lie that way. */
function cost(from: Rect, to: Rect, axis: Axis, way: number): number {
  const side = axis === 'x' ? 'y' : 'x';
  const front = way > 0 ? 'max' : 'min';
  const back = way > 0 ? 'min' : 'max';
  const startsPastCenter = (to[back][axis] - from.getCenter()[axis]) * way > 0;
  const endsFurther = (to[front][axis] - from[front][axis]) * way > 0;
  if (!startsPastCenter || !endsFurther) return Infinity;

  const offCenter = Math.abs(to.getCenter()[side] - from.getCenter()[side]);
  const ahead = Math.max(0, (to[back][axis] - from[front][axis]) * way);
  const apart = Math.max(to.min[side] - from.max[side], from.min[side] - to.max[side]);
  // One that is out of line, if only by touching, loses to any that is in line within a screen's
  // length.
  const aside = apart > -1 ? innerWidth + innerHeight + apart * SIDEWAYS_COST : 0;
  return ahead + aside + offCenter * OFF_CENTER_COST;
}

/** Of the candidates with the least finite cost, the first. */
function cheapest(
  candidates: Candidate[],
  costOf: (bounds: Rect) => number,
): HTMLElement | undefined {
  let best: HTMLElement | undefined;
  let least = Infinity;
  for (const { element, bounds } of candidates) {
    const own = costOf(bounds);
    if (!(own < least)) continue;
    best = element;
    least = own;
  }
  return best;
}

/** Tells whether the box moved. */
function scrollOn(box: Element, axis: Axis, way: number): boolean {
  if (!canScroll(box, axis, way)) return false;
  const before = offsetOf(box, axis);
  jumpTo(box, { [axis]: before + way * SCROLL_SHARE * viewOf(box, axis) });
  return offsetOf(box, axis) !== before;
}

/**
 * Moves focus within `screen`. Each scroll box on the way out is searched, and scrolled to its end,
 * before it is left.
 */
export function moveFocus(screen: Element, axis: Axis, way: number): void {
  const current = focusedElement();
  const line = lineOf(current);
  const root = line.find((element) => element === screen || isModalDialog(element));
  if (!current || !root || current === root || current.hasAttribute('data-screen-state')) {
    const [first] = collect(root ?? screen);
    if (first) focusByKey(first.element);
    else scrollOn(root ?? screen, axis, way);
    return;
  }
  const from = boundsOf(current);
  for (const scope of line.slice(0, line.indexOf(root) + 1)) {
    if (scope !== root && !scrolls(scope)) continue;
    const others = collect(scope).filter(({ element }) => !line.includes(element));
    const best = cheapest(others, (bounds) => cost(from, bounds, axis, way));
    if (best) return focusByKey(best);
    if (scrollOn(scope, axis, way)) return;
  }
}
