import type { PointerSample } from '../../src/flick/velocity.js';
import type { Dir } from '../../src/screens/dir.js';
import type { ScreenSpace } from '../../src/screens/screen-space.js';
import { isAlong } from '../../src/screens/swipe.js';
import type { DomScreen } from '../game-screen/dom-screen.js';
import type { Contender } from '../gestures/contender.js';

/** How far from its edge a swipe may start with `swipe="edge"`. */
const EDGE_PX = 32;
/** Nearer to its end than this, a transition looks over, and a press is meant for what is on the screen. */
const CATCHABLE_PROGRESS = 0.98;
/** A press stops a screen, and is no tap on it, if it comes before this progress or lasts longer than this. */
const TOO_EARLY_TO_AIM = 0.5;
const TAP_MS = 200;
/** A finger that sets off this soon after landing on a leaving screen is swiping again, not grabbing it. */
const SWIPE_AGAIN_MS = 150;

/** A space's part in a press: it stops a sliding screen at once, and takes a drag that goes the way back. */
export function contendForSwipe(
  core: ScreenSpace,
  start: PointerSample,
  edgeOnly: boolean,
): Contender | undefined {
  const progress = core.transPct();
  const held = progress < CATCHABLE_PROGRESS ? core.catchTransition(start) : null;

  /** How far the press is from the edge at which the way back begins, and the length of that way. */
  const along = ({ x, y }: Dir) => {
    const screen = (held?.screen ?? core.current()) as DomScreen;
    const { width, height } = screen.size();
    const { offsetLeft, offsetTop } = screen.element;
    const [way, at, length] =
      Math.abs(x) > Math.abs(y)
        ? [x, start.x - offsetLeft, width]
        : [y, start.y - offsetTop, height];
    return [way > 0 ? at : length - at, length];
  };
  const mayStart = () => {
    const dir = core.swipeDir();
    return dir && (!edgeOnly || along(dir)[0] <= EDGE_PX) ? dir : null;
  };

  // With no part in the press, it leaves a mouse free to select text.
  if (!held && !mayStart()) return;
  return {
    stopped: (ms) => !!held && (progress < TOO_EARLY_TO_AIM || ms > TAP_MS),
    withdraw: () => held?.onCancel(),
    claim(round, travel, ms) {
      if (round === 'able') return mayStart() && core.startSwipe(start, travel);
      if (round !== 'caught' || !held) return;
      const next = held.screen !== core.current() && mayStart();
      const [at, length] = along(held.dir);
      if (next && isAlong(travel, next) && (ms < SWIPE_AGAIN_MS || at < progress * length)) return;
      return isAlong(travel, held.dir) || isAlong({ x: -travel.x, y: -travel.y }, held.dir)
        ? held
        : null;
    },
  };
}
