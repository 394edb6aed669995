// A sheet's part in a press. The press stops a moving sheet at once. The sheet then takes any drag
// along its axis, and shares that with one scroll box under the pointer.
import type { PointerSample } from '../../../src/flick/velocity.js';
import { HandOver } from '../../../src/screens/hand-over.js';
import { HeldSheet } from '../../../src/screens/held-sheet.js';
import { mainAxisOf } from '../../dom/axes.js';
import { mapVector } from '../../dom/coordinates.js';
import type { Contender, Round } from '../../dom/gestures/contender.js';
import { stopGlidesIn } from '../../dom/gestures/plain-drag.js';
import type { Press } from '../../dom/gestures/press.js';
import { canFollow, type PendingDrag } from '../../dom/gestures/rules.js';
import { isScrollable, overflowOf } from '../../dom/scrolling.js';
import type { SwipeContender } from '../../screen-space/back-swipe.js';
import type { SpaceContext } from '../../screen-space/plugins.js';
import { hasNativeTouch, prefersBrowser } from '../../flick-scroller/native-touch.js';
import { endlessScrollingOf } from '../../flick-scroller/stops.js';
import { ContentBox } from './content-box.js';
import { sheetOf } from './sheet-plugin.js';

/** A longer press on a moving sheet was meant to stop it, and is no tap. */
const TAP_MS = 200;

/** A sheet on top contends in place of the back swipe, which has joined the press before it. */
export function contendForSheet(
  { host: space, navigator: { stack } }: SpaceContext,
  start: PointerSample,
  isSwipeBlocked: boolean,
  press: Press,
): Contender | undefined {
  const swipe = press.participants.get(space)?.contender as SwipeContender | undefined;
  const caught = swipe?.caught ?? null;
  const top = stack.current();
  const isOnTop = top && stack.showing().includes(top) && (caught?.screen ?? top) === top;
  const open = isOnTop && sheetOf(top.element);
  if (!open) return;

  const { size: sheet, panel } = open;
  const { opening, axis } = panel.side;
  // A sheet that cannot move leaves its lists alone, and a mouse free to select text.
  const canMove = sheet.smallest < sheet.largest || caught || stack.swipeDir();
  // In a field, a finger that goes sideways is moving the caret.
  if (!canMove || (isSwipeBlocked && axis === 'x')) return;

  const wasGliding = sheet.motion === 'gliding';
  const stopsContent = stopGlidesIn(panel.host);
  let held: HeldSheet | undefined;
  const hold = () => {
    held ??= new HeldSheet(sheet, open.length, { stack, start, caught });
    return held;
  };
  if (wasGliding || caught) hold();

  const sharesWith = (box: Element, isOpening: boolean) => {
    const mayScroll = /auto|scroll/.test(overflowOf(box, axis));
    // An endless scroller has no end at which to hand over.
    if (!mayScroll || endlessScrollingOf(box)) return false;
    const contender = press.participants.get(box)?.contender;
    const isMouse = press.pointerType === 'mouse';
    // A scroller with native touch contends for a finger only so that it can be pulled.
    if (contender && (isMouse || !hasNativeTouch(box))) return !contender.locked;
    const sheetGoesFirst = isOpening && sheet.share < sheet.largest;
    return !isMouse && (sheetGoesFirst || !prefersBrowser(box));
  };
  const take = (box: Element | undefined) => {
    const content = box && new ContentBox(box, press, opening);
    return { host: space, partner: box, drag: new HandOver(start, opening, hold(), content) };
  };
  /** The drag is the sheet's as soon as the sheet, or a box that it shares drags with, can move. */
  const beforeDecide = ({ path, participants, proxies, travel }: PendingDrag) => {
    const own = participants.get(space);
    const local = own && mapVector(own.toLocal, travel);
    if (!local || mainAxisOf(local) !== axis) return;
    const isOpening = local[axis] * opening[axis] > 0;
    const boxes = path.slice(0, path.indexOf(space)).filter((box) => sharesWith(box, isOpening));
    const claimFor = (element: Element, round: Round) => {
      if (round !== 'able') return;
      if (element === space) return take(boxes.find((box) => isScrollable(box, axis)));
      if (canFollow(element, travel, 1)) return take(element);
    };
    // Of nested sheets, the innermost comes last, and has the drag alone.
    proxies.clear();
    for (const element of [...boxes, space]) {
      proxies.set(element, { host: space, claim: (round) => claimFor(element, round) });
    }
  };
  press.plugins.push({ beforeDecide });

  return {
    stopped: (ms) => swipe?.stopped(ms) || stopsContent || (wasGliding && ms > TAP_MS),
    // The sheet claims by its proxies alone, since only those can name a partner.
    claim: () => null,
    withdraw() {
      held?.cancel();
      caught?.onCancel();
    },
  };
}
