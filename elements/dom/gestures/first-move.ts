// On iOS, a touch is the page's or the browser's from its first move, which is too short to tell
// where the drag will go. So we reserve a touch that may become ours, except in the cases here.
import { mainAxisOf } from '../axes.js';
import { isScrollable } from '../scrolling.js';
import { isText } from '../tree.js';
import { prefersBrowser } from './keepers.js';
import { canFollow, canPanZoomedPage, type PendingDrag } from './rules.js';
import { LONG_PRESS_MS, opensMenu } from './tap.js';

/** A shorter move may be only the finger settling, in any direction. */
const AIMED_MOVE_PX = 4;
/** How far from a selection a finger can take hold of one of its handles. */
const HANDLE_REACH_PX = 32;

function isOnSelection({ x, y }: PointerEvent): boolean {
  const selection = getSelection();
  if (selection?.type !== 'Range') return false;
  return [...selection.getRangeAt(0).getClientRects()].some(
    ({ left, top, right, bottom }) =>
      Math.max(left - x, x - right, top - y, y - bottom) < HANDLE_REACH_PX,
  );
}

/** Whether a long press on an element selects its text, or opens a menu. */
function hasLongPress(target: Element): boolean {
  const { userSelect, webkitUserSelect } = getComputedStyle(target);
  const isSelectable = (userSelect ?? webkitUserSelect) !== 'none';
  return opensMenu(target) || (isSelectable && [...target.childNodes].some(isText));
}

function contendsOnlyForPull(scroller: Element): boolean {
  return scroller.matches('[native-touch]:not([loop]):not([disabled])');
}

/** Whether the move scrolls a plain box, and none of our elements has a say in a drag that way. */
function scrollsPlainBox({ path, claims, travel }: PendingDrag): boolean {
  const axis = mainAxisOf(travel);
  const across = axis === 'x' ? 'y' : 'x';
  const isPanned = (element: Element) =>
    (!claims.has(element) || contendsOnlyForPull(element)) && canFollow(element, travel, 1);
  const hasSay = (element: Element) =>
    claims.has(element) && (isScrollable(element, axis) || !isScrollable(element, across));
  const first = path.find((element) => isPanned(element) || hasSay(element));
  if (!first || !isPanned(first)) return false;
  const carriages = [...claims.values()].map(({ carriage }) => carriage);
  if (carriages.some((carriage) => carriage?.takes(first, claims.has(first)))) return false;
  return prefersBrowser(first) || Math.hypot(travel.x, travel.y) >= AIMED_MOVE_PX;
}

/** Whether a touch is the browser's, going by a first move that came `ms` after it began. */
export function isForBrowser(pending: PendingDrag, ms: number): boolean {
  return (
    isOnSelection(pending.down) ||
    (ms >= LONG_PRESS_MS && hasLongPress(pending.path[0])) ||
    canPanZoomedPage(pending.travel) ||
    scrollsPlainBox(pending)
  );
}
