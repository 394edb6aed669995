import type { PointerSample } from '../../src/flick/velocity.js';
import type { Dir } from '../../src/screens/dir.js';
import type { Stack } from '../../src/screens/stack.js';
import type { Vector2Like } from '../../src/math/vector2.js';
import { type HeldScreen, isAlong, type Swipe } from '../../src/screens/swipe.js';
import type { DomScreen } from '../game-screen/dom-screen.js';
import type { Contender } from '../dom/gestures/contender.js';

/** How far from its edge a swipe may start with `swipe="edge"`. */
const EDGE_PX = 32;
/**
 * Nearer to its end than this, a transition looks over, and a press is meant for what is on the
 * screen.
 */
const CATCHABLE_PROGRESS = 0.98;
/**
 * A press stops a screen, and is no tap on it, if it comes before this progress or lasts longer
 * than this.
 */
const TOO_EARLY_TO_AIM = 0.5;
const TAP_MS = 200;
/**
 * A finger that sets off this soon after landing on a leaving screen is swiping again, not grabbing
 * it.
 */
const SWIPE_AGAIN_MS = 150;

/**
 * How far a press is along a screen's way back, from the edge at which that begins, and the length
 * of that way.
 */
function placeOnWayBack(screen: DomScreen, press: PointerSample, { x, y }: Dir) {
  const { width, height } = screen.size();
  const isSideways = Math.abs(x) > Math.abs(y);
  const length = isSideways ? width : height;
  const fromOrigin = isSideways
    ? press.x - screen.element.offsetLeft
    : press.y - screen.element.offsetTop;
  const way = isSideways ? x : y;
  return { fromEdge: way > 0 ? fromOrigin : length - fromOrigin, length };
}

/**
 * A space's part in a press: it stops a sliding screen at once, and takes a drag that goes the way
 * back. A feature may answer for the top screen instead.
 * @param isKept Whether the press is on something from which no swipe may start.
 */
export function contendForSwipe(
  stack: Stack<DomScreen>,
  start: PointerSample,
  edgeOnly: boolean,
  isKept = false,
): Contender | undefined {
  const progress = stack.transPct();
  const mayCatch = !isKept && progress < CATCHABLE_PROGRESS;
  const held = mayCatch ? (stack.catchTransition(start) as HeldScreen<DomScreen> | null) : null;
  const stopped = (ms: number) => !!held && (progress < TOO_EARLY_TO_AIM || ms > TAP_MS);

  const top = stack.current();
  const isForTop = top && stack.showing().includes(top) && (held?.screen ?? top) === top;
  const own = isForTop && top.contend({ stack, start, caught: held, isKept });
  if (own) return { ...own, stopped: (ms) => stopped(ms) || own.stopped(ms) };
  if (isKept) return;

  /** The way back, if a new swipe may start at this press. */
  const newSwipeDir = () => {
    const dir = stack.swipeDir();
    if (!dir || !edgeOnly) return dir;
    const { fromEdge } = placeOnWayBack(held?.screen ?? stack.current()!, start, dir);
    return fromEdge <= EDGE_PX ? dir : null;
  };

  /** Whether a drag is meant for the screen that a leaving one reveals. */
  const swipesAgain = (leaving: Swipe<DomScreen>, travel: Vector2Like, ms: number) => {
    const dir = leaving.screen === stack.current() ? null : newSwipeDir();
    if (!dir || !isAlong(travel, dir)) return false;
    const { fromEdge, length } = placeOnWayBack(leaving.screen, start, leaving.dir);
    const isBesideIt = fromEdge < progress * length;
    return isBesideIt || ms < SWIPE_AGAIN_MS;
  };

  // With no part in the press, it leaves a mouse free to select text.
  if (!held && !newSwipeDir()) return;
  return {
    stopped,
    withdraw: () => held?.onCancel(),
    claim(round, travel, ms) {
      if (round === 'able' && newSwipeDir()) return stack.startSwipe(start, travel);
      if (round !== 'caught' || !held || swipesAgain(held, travel, ms)) return;
      const reversed = { x: -travel.x, y: -travel.y };
      if (isAlong(travel, held.dir) || isAlong(reversed, held.dir)) return held;
    },
  };
}
