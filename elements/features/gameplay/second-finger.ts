// Browsers make no click while two fingers are down, and a player's thumb stays on the game. So the
// tap of another finger on a button is clicked from here.
import { afterListeners, elementsInPath, listen, refCounted } from '../../dom/listen.js';
import { ancestorsOf, isInert } from '../../dom/tree.js';
import { isPressable, mutedTouches } from '../../screen-space/presses.js';
import { games, partsOf } from './games.js';

/** A browser lets a tap move about this far. */
const TAP_SLOP_PX = 15;

interface Finger {
  start: Touch;
  /** The page may prevent this, and so the click. */
  touchstart: TouchEvent;
  isOnGame: boolean;
  /** Whether it has been down together with another finger that is on a game. */
  isSecond: boolean;
}

/** The fingers that are down, by their identifiers. */
const fingers = new Map<number, Finger>();

function touchstart(event: TouchEvent): void {
  const path = elementsInPath(event);
  const isOnGame = [...games.keys()].flatMap(partsOf).some((part) => path.includes(part));
  const down = [...event.touches].map(({ identifier }) => identifier);
  for (const id of fingers.keys()) {
    if (!down.includes(id)) fingers.delete(id);
  }
  for (const start of event.changedTouches) {
    if (start.target !== event.target) continue;
    const others = [...fingers.values()];
    for (const other of others) other.isSecond ||= isOnGame;
    const isSecond = others.some((other) => other.isOnGame);
    fingers.set(start.identifier, { start, touchstart: event, isOnGame, isSecond });
  }
}

function isTap({ start, touchstart }: Finger, end: Touch): boolean {
  const travel = Math.hypot(end.clientX - start.clientX, end.clientY - start.clientY);
  return travel <= TAP_SLOP_PX && !touchstart.defaultPrevented;
}

function touchend(event: TouchEvent): void {
  const [target] = elementsInPath(event);
  for (const end of event.changedTouches) {
    const finger = fingers.get(end.identifier);
    if (!finger || end.target !== event.target) continue;
    fingers.delete(end.identifier);
    if (!finger.isSecond || !isTap(finger, end)) continue;
    afterListeners(event, () => click(target, event), { passive: true });
  }
}

function click(target: Element, touchend: TouchEvent): void {
  if (mutedTouches.has(touchend)) return;
  const control = ancestorsOf(target).find(isPressable) as HTMLElement | undefined;
  if (control && !touchend.defaultPrevented && !isInert(control)) control.click();
}

/** Listens until the result is called. */
export const clickForSecondFingers = refCounted(() => [
  listen(window, { touchstart, touchend }, { capture: true, passive: true }),
  () => fingers.clear(),
]);
