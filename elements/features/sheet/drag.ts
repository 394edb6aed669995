import { HandOver } from '../../../src/screens/hand-over.js';
import { HeldSheet } from '../../../src/screens/held-sheet.js';
import type { Sheet } from '../../../src/screens/sheet.js';
import { mainAxisOf } from '../../dom/axes.js';
import { CarriedBox, isCarriable } from '../../dom/gestures/carried-box.js';
import type { Carriage, Contender } from '../../dom/gestures/contender.js';
import { prefersBrowser } from '../../dom/gestures/keepers.js';
import { stopGlidesIn } from '../../dom/gestures/plain-drag.js';
import { isScrollable } from '../../dom/scrolling.js';
import type { ScreenPress } from '../../game-screen/plugins.js';
import type { Panel } from './panel.js';

/** A longer press on a moving sheet was meant to stop it, and is no tap. */
const TAP_MS = 200;

/** A sheet's part in a press: it stops at once, and carries any drag along its axis. */
export function contendForSheet(
  sheet: Sheet,
  panel: Panel,
  press: ScreenPress,
): Contender | undefined {
  const { opening, axis } = panel.side;
  // With no part in the press, it leaves its lists alone, and a mouse free to select text.
  const canMove = sheet.smallest < sheet.largest || press.caught || press.stack.swipeDir();
  // In a field, a finger that goes sideways is moving the caret.
  if (!canMove || (press.isKept && axis === 'x')) return;

  const wasGliding = sheet.motion === 'gliding';
  const stopsContent = stopGlidesIn(panel.host);
  let held: HeldSheet | undefined;
  const hold = () => {
    held ??= new HeldSheet(sheet, panel.length, press);
    return held;
  };
  if (wasGliding || press.caught) hold();

  const carriage = (isOpening: boolean): Carriage => {
    const goesFirst = isOpening && sheet.share < sheet.largest;
    return {
      takes: (box, isContender) =>
        isCarriable(box, axis) && (isContender || goesFirst || !prefersBrowser(box)),
      canScroll: (box) => isScrollable(box, axis),
      carry(passenger) {
        const content = passenger && new CarriedBox(passenger, opening);
        return new HandOver(press.start, opening, hold(), content);
      },
    };
  };
  return {
    stopped: (ms) => stopsContent || (wasGliding && ms > TAP_MS),
    claim: () => null,
    carriage(travel) {
      if (mainAxisOf(travel) === axis) return carriage(travel[axis] * opening[axis] > 0);
    },
    withdraw() {
      held?.cancel();
      press.caught?.onCancel();
    },
  };
}
