// Who gets a drag: the innermost thing that can move that way.
import type { Vector2Like } from '../../src/math/vector2.js';
import { fromViewport } from '../shared/coordinates.js';
import { AXES, canScroll, isScrollable, mainAxisOf } from '../shared/scrolling.js';
import { isField } from '../shared/tree.js';
import type { Drag, Round } from './contender.js';

/** A drag for one of ours, a drag left to the browser, or one that must move nothing. */
export type Verdict = { host: Element; drag: Drag } | 'browser' | 'nobody';

function forbidsPanning(element: Element): boolean {
  return getComputedStyle(element).touchAction === 'none';
}

export function keepsOwnDrags(element: Element): boolean {
  return isField(element) || element.matches('[data-no-drag], [draggable=true]') || forbidsPanning(element);
}

export function isOnScrollbar(target: Element, { offsetX, offsetY }: PointerEvent): boolean {
  const outside = offsetX < 0 || offsetX >= target.clientWidth || offsetY >= target.clientHeight;
  return outside && AXES.some((axis) => isScrollable(target, axis));
}

/** Whether a pinch has zoomed the page, and a finger moving this way would pan it. */
function canPanZoomedPage(travel: Vector2Like): boolean {
  const { scale, offsetLeft, offsetTop, width, height } = visualViewport!;
  const axis = mainAxisOf(travel);
  const [offset, length] = axis === 'x' ? [offsetLeft, width] : [offsetTop, height];
  return scale > 1.01 && (travel[axis] > 0 ? offset : length * (scale - 1) - offset) >= 1;
}

/**
 * @param path The elements under the pointer, innermost first.
 * @param claims For each of our elements among them, its answer in a round.
 */
export function decide(
  path: Element[],
  claims: Map<Element, (round: Round) => Drag | null | undefined>,
  travel: Vector2Like,
  isTouch: boolean,
): Verdict {
  // A slider moves by the same touch events whose default would otherwise be prevented.
  if (path[0].matches('input[type=range]') || (isTouch && canPanZoomedPage(travel))) return 'browser';
  // Left alone, the browser would pan a scroller of ours that could move but has passed.
  let mustBlock = false;
  for (const round of ['caught', 'able', 'rebound'] as const) {
    let kept = false;
    for (const element of path) {
      const claim = claims.get(element);
      if (claim) {
        const drag = !kept && claim(round);
        if (drag) return { host: element, drag };
      }
      if (round === 'able' && isTouch && (isScrollable(element, 'x') || isScrollable(element, 'y'))) {
        const local = fromViewport(element).transformVector(travel);
        const axis = mainAxisOf(local);
        if (canScroll(element, axis, -local[axis])) {
          mustBlock ||= !!claim;
          if (!claim) return mustBlock ? 'nobody' : 'browser';
        }
      }
      if (forbidsPanning(element)) break;
      kept ||= keepsOwnDrags(element);
    }
  }
  // Sideways, a touch that nothing takes would become the browser's own history swipe.
  return mustBlock || (isTouch && mainAxisOf(travel) === 'x') ? 'nobody' : 'browser';
}
