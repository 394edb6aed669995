// Who gets a drag: the innermost thing that can move that way.
import type { Vector2Like } from '../../src/math/vector2.js';
import { fromViewport } from '../shared/coordinates.js';
import { AXES, canScroll, isScrollable, mainAxisOf } from '../shared/scrolling.js';
import type { Drag, Round } from './contender.js';
import { allowsPanning, keepsFromScrollers } from './keepers.js';

/** A drag for one of ours, a drag left to the browser, or one that must move nothing. */
export type Verdict = { host: Element; drag: Drag } | 'browser' | 'nobody';

/** A press that has left the slop. */
export interface Case {
  down: PointerEvent;
  /** The elements that it can move, innermost first. */
  path: Element[];
  /** Those behind the top layer that it began in, but for the page. */
  behind: Element[];
  /** Our elements on the path, each with its answer in a round. */
  claims: Map<Element, { claim(round: Round): Drag | null | undefined; locked?: boolean }>;
  travel: Vector2Like;
}

/** A drag that goes at least this share as far across its main axis is slanted enough to scroll that way too. */
const SLANT = 0.5;

/** Whether a pinch has zoomed the page, and a finger moving this way would pan it. */
function canPanZoomedPage(travel: Vector2Like): boolean {
  const { scale, offsetLeft, offsetTop, width, height } = visualViewport!;
  const axis = mainAxisOf(travel);
  const [offset, length] = axis === 'x' ? [offsetLeft, width] : [offsetTop, height];
  return scale > 1.01 && (travel[axis] > 0 ? offset : length * (scale - 1) - offset) >= 1;
}

/** Whether a box has room to follow a finger, along an axis that the finger goes at least `share` of its way on. */
function canFollow(box: Element, travel: Vector2Like, share: number): boolean {
  if (!AXES.some((axis) => isScrollable(box, axis))) return false;
  const local = fromViewport(box).transformVector(travel);
  const least = Math.abs(local[mainAxisOf(local)]) * share;
  return AXES.some((axis) => Math.abs(local[axis]) >= least && canScroll(box, axis, -local[axis]));
}

/** The path up to the first element that has the drag for itself. That one is included: it may be one of ours. */
function openPartOf({ down, path, travel }: Case): Element[] {
  // Only a mouse's capture says anything: a finger is always captured by what it lands on.
  const hasCaptured = (element: Element) =>
    down.pointerType === 'mouse' && element.hasPointerCapture(down.pointerId);
  const end = path.findIndex((element) => hasCaptured(element) || !allowsPanning(element, travel));
  return end < 0 ? path : path.slice(0, end + 1);
}

export function decide(pending: Case): Verdict {
  const { down, claims, travel } = pending;
  const browserPans = down.pointerType !== 'mouse';
  // A slider moves by the same touch events whose default would otherwise be prevented, and a select's list is out of our sight.
  if (pending.path[0].closest('input[type=range], option')) return 'browser';
  if (browserPans && canPanZoomedPage(travel)) return 'browser';

  const path = openPartOf(pending);
  const keeper = path.findIndex((element) => keepsFromScrollers(element, down.pointerType));
  const mayClaim = keeper < 0 ? path : path.slice(0, keeper + 1);
  const claimBy = (host: Element, round: Round): Verdict | undefined => {
    const drag = mayClaim.includes(host) && claims.get(host)?.claim(round);
    return drag ? { host, drag } : undefined;
  };

  // The browser would pan the innermost box with room, so a locked one stops it from panning any.
  let isLockedOut = false;
  for (const round of ['caught', 'able', 'rebound'] as const) {
    for (const element of path) {
      const verdict = claimBy(element, round);
      if (verdict) return verdict;
      if (round !== 'able' || !browserPans || !canFollow(element, travel, 1)) continue;
      if (!claims.get(element)?.locked) return isLockedOut ? 'nobody' : 'browser';
      isLockedOut = true;
    }
  }
  if (!browserPans) return 'browser';
  if (isLockedOut) return 'nobody';

  const slanted = path.find((element) => canFollow(element, travel, SLANT));
  if (slanted) return claims.get(slanted)?.locked ? 'nobody' : 'browser';
  // From a popover, some browsers would pan the box that it was written in.
  if (pending.behind.some((element) => canFollow(element, travel, SLANT))) return 'nobody';
  // Sideways, a touch that moves nothing would become the browser's own history swipe.
  return mainAxisOf(travel) === 'x' ? 'nobody' : 'browser';
}
