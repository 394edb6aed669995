// Who gets a drag: the innermost thing that can move that way.
import { lastOf } from '../../../src/arrays.js';
import type { Vector2Like } from '../../../src/math/vector2.js';
import { AXES, mainAxisOf } from '../axes.js';
import { fromViewport, mapVector } from '../coordinates.js';
import { canScroll, containsScrolling, isScrollable } from '../scrolling.js';
import type { Carriage, Drag, Passenger, Round } from './contender.js';
import { allowsPanning, keepsFromScrollers } from './keepers.js';

/** A drag that one of our elements has taken. */
export interface Taken {
  host: Element;
  drag: Drag;
  /** The scroll box that it shares the drag with. */
  passenger?: Element;
}

/** One of our elements, as it answers a drag. */
export interface Claimant {
  claim(round: Round): Drag | null | undefined;
  locked?: boolean;
  carriage?: Carriage;
}

/** With `browser` the drag is left to the browser, and with `nobody` it must move nothing. */
export type Verdict = Taken | 'browser' | 'nobody';

/** A press that has left the slop. */
export interface PendingDrag {
  down: PointerEvent;
  /** The elements that it can move, innermost first. */
  path: Element[];
  /** Those behind the top layer that it began in, but for the page. */
  behind: Element[];
  /** Our elements on the path. */
  claims: Map<Element, Claimant>;
  travel: Vector2Like;
  asPassenger(box: Element): Passenger;
}

/**
 * A drag that goes at least this share as far across its main axis is slanted enough to scroll that
 * way too.
 */
const SLANT = 0.5;

/** Below this, a scale is only rounding. */
const LEAST_ZOOM = 1.01;

/** Whether a pinch has zoomed the page, and a finger moving this way would pan it. */
export function canPanZoomedPage(travel: Vector2Like): boolean {
  const { scale, offsetLeft, offsetTop, width, height } = visualViewport!;
  if (scale <= LEAST_ZOOM) return false;
  const axis = mainAxisOf(travel);
  const roomBefore = axis === 'x' ? offsetLeft : offsetTop;
  const wholeRoom = (axis === 'x' ? width : height) * (scale - 1);
  const room = travel[axis] > 0 ? roomBefore : wholeRoom - roomBefore;
  return room >= 1;
}

/**
 * Whether a box has room to follow a finger, along an axis that the finger goes at least `share` of
 * its way on.
 */
export function canFollow(box: Element, travel: Vector2Like, share: number): boolean {
  if (!AXES.some((axis) => isScrollable(box, axis))) return false;
  const local = mapVector(fromViewport(box), travel);
  const least = Math.abs(local[mainAxisOf(local)]) * share;
  return AXES.some((axis) => Math.abs(local[axis]) >= least && canScroll(box, axis, -local[axis]));
}

/**
 * A path up to the first element that passes a test. That one is included: it may be one of ours.
 */
function upTo(path: Element[], test: (element: Element) => boolean): Element[] {
  const end = path.findIndex(test);
  return end < 0 ? path : path.slice(0, end + 1);
}

/** Whether an element has the drag for itself, so that nothing around it may move. */
function keepsDrag(element: Element, { down, travel }: PendingDrag): boolean {
  // Only a mouse's capture says anything: a finger is always captured by what it lands on.
  const hasCaptured = down.pointerType === 'mouse' && element.hasPointerCapture(down.pointerId);
  return hasCaptured || !allowsPanning(element, travel);
}

/** Whether a box's `overscroll-behavior` keeps a drag from what is around it. */
function containsDrag(box: Element, travel: Vector2Like): boolean {
  if (!AXES.some((axis) => containsScrolling(box, axis))) return false;
  return containsScrolling(box, mainAxisOf(mapVector(fromViewport(box), travel)));
}

/** Whether a box is a screen, or the part of one that scrolls its content. */
function isScreensOwn(box: Element): boolean {
  const owner = (box.getRootNode() as ShadowRoot).host;
  return [box, owner].some((element) => element?.localName === 'game-screen');
}

/** The elements that a drag may move, given the way that it goes. */
function pathOf(pending: PendingDrag): Element[] {
  const path = upTo(pending.path, (element) => keepsDrag(element, pending));
  const container = path.find((box) => containsDrag(box, pending.travel));
  if (!container) return path;
  // A swipe moves the screen itself, so the screen's own containment begins outside its space.
  const outward = path.slice(path.indexOf(container));
  const space = outward.find(({ localName }) => localName === 'screen-space');
  const last = isScreensOwn(container) ? space : container;
  return upTo(path, (element) => element === last);
}

/**
 * The innermost element that offers to carry the drag, and the scroll boxes inside it that claim
 * nothing for themselves. The drag is the carrier's as soon as it or one of those can move.
 */
function findCarrier({ down, claims, asPassenger }: PendingDrag, path: Element[]) {
  const host = path.find((element) => claims.get(element)?.carriage);
  if (!host) return;
  const carriage = claims.get(host)!.carriage!;
  const boxes = path.slice(0, path.indexOf(host)).filter((box) => {
    const own = claims.get(box);
    const mayScroll = own ? !own.locked : down.pointerType !== 'mouse';
    return mayScroll && carriage.takes(box, !!own);
  });
  const take = (passenger = boxes.find(carriage.canScroll)): Taken => {
    return { host, passenger, drag: carriage.carry(passenger && asPassenger(passenger)) };
  };
  return { host, boxes, take };
}

/**
 * Offers the drag outward along the path, round by round. `undefined` if nothing there can move
 * that way.
 */
function offer(pending: PendingDrag, path: Element[]): Verdict | undefined {
  const { down, claims, travel } = pending;
  const browserPans = down.pointerType !== 'mouse';
  const mayClaim = upTo(path, (element) => keepsFromScrollers(element, down.pointerType));
  const carrier = findCarrier(pending, mayClaim);
  // The browser would pan the innermost box with room, so a locked one stops it from panning any.
  let isLockedOut = false;
  for (const round of ['caught', 'able', 'rebound'] as const) {
    for (const element of path) {
      if (round === 'able' && element === carrier?.host) return carrier.take();
      if (carrier?.boxes.includes(element)) {
        if (round === 'able' && canFollow(element, travel, 1)) return carrier.take(element);
        continue;
      }

      const drag = mayClaim.includes(element) ? claims.get(element)?.claim(round) : undefined;
      if (drag) return { host: element, drag };

      const browserWouldPan = round === 'able' && browserPans && canFollow(element, travel, 1);
      if (!browserWouldPan) continue;
      if (!claims.get(element)?.locked) return isLockedOut ? 'nobody' : 'browser';
      isLockedOut = true;
    }
  }
  if (isLockedOut) return 'nobody';
}

/** Whether the browser may have a touch that nothing can follow along its main axis. */
function mayLeaveToBrowser({ claims, behind, travel }: PendingDrag, path: Element[]): boolean {
  const canFollowAslant = (element: Element) => canFollow(element, travel, SLANT);
  const slanted = path.find(canFollowAslant);
  if (slanted) return !claims.get(slanted)?.locked;
  // From a popover, some browsers would pan the box that it was written in.
  if (behind.some(canFollowAslant)) return false;
  // The finger may turn round, and this box lets nothing around it move meanwhile.
  const last = lastOf(path)!;
  if (!claims.has(last) && containsDrag(last, travel)) return true;
  // Sideways, a touch that moves nothing would become the browser's own history swipe.
  return mainAxisOf(travel) === 'y';
}

export function decide(pending: PendingDrag): Verdict {
  const isMouse = pending.down.pointerType === 'mouse';
  // A slider moves by the same touch events whose default would otherwise be prevented, and a
  // select's list is out of our sight.
  if (pending.path[0].closest('input[type=range], option')) return 'browser';
  if (!isMouse && canPanZoomedPage(pending.travel)) return 'browser';

  const path = pathOf(pending);
  const verdict = offer(pending, path);
  if (verdict) return verdict;
  return isMouse || mayLeaveToBrowser(pending, path) ? 'browser' : 'nobody';
}

/** The box that the browser would scroll for a touch that is left to it, now or after a turn. */
export function boxToPan(pending: PendingDrag): Element | undefined {
  const { claims, travel } = pending;
  const boxes = pathOf(pending).filter(
    (box) => !claims.get(box)?.locked && allowsPanning(box, travel),
  );
  return (
    boxes.find((box) => canFollow(box, travel, 1)) ??
    boxes.find((box) => canFollow(box, travel, SLANT)) ??
    boxes.find((box) => isScrollable(box, mainAxisOf(travel)))
  );
}
