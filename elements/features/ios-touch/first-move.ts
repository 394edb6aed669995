// The touches that are left to iOS at their first move, although they might have become ours.
import { mainAxisOf } from '../../dom/axes.js';
import { canFollow, canPanZoomedPage, type PendingDrag } from '../../dom/gestures/rules.js';
import { isScrollable } from '../../dom/scrolling.js';
import { isText } from '../../dom/tree.js';
import { hasNativeTouch, prefersBrowser } from '../../flick-scroller/native-touch.js';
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

/** Whether the move scrolls a plain box, and none of our elements has a say in a drag that way. */
function scrollsPlainBox({ path, participants, proxies, travel }: PendingDrag): boolean {
  const axis = mainAxisOf(travel);
  const across = axis === 'x' ? 'y' : 'x';
  // A scroller with native touch contends only so that it can be pulled.
  const isPanned = (element: Element) =>
    (!participants.has(element) || hasNativeTouch(element)) && canFollow(element, travel, 1);
  const hasSay = (element: Element) =>
    participants.has(element) && (isScrollable(element, axis) || !isScrollable(element, across));
  const first = path.find((element) => isPanned(element) || hasSay(element));
  if (!first || !isPanned(first) || proxies.has(first)) return false;
  return prefersBrowser(first) || Math.hypot(travel.x, travel.y) >= AIMED_MOVE_PX;
}

/** Whether a touch is the browser's, going by its first move. */
export function isForBrowser(pending: PendingDrag): boolean {
  return (
    isOnSelection(pending.down) ||
    (pending.ms >= LONG_PRESS_MS && hasLongPress(pending.path[0])) ||
    canPanZoomedPage(pending.travel) ||
    scrollsPlainBox(pending)
  );
}
