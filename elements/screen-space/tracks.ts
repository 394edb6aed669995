// The keyframes of a scene.
import { rotationToCSS } from '../../src/math/rotation.js';
import type { FullPose, Scene } from '../../src/screens/driver.js';
import { escapersIn, holdsFixed } from '../dom/positioning.js';
import { isScrolled } from '../dom/scrolling.js';
import type { DomScreen } from '../game-screen/dom-screen.js';
import type { MovingScreen, Track } from './plugins.js';

/**
 * Keyframes are joined by straight lines. This far apart, the eye cannot tell them from the curve.
 */
const KEYFRAME_MS = 20;
const MAX_KEYFRAMES = 60;

/** Each screen of a scene, with its poses at even steps from the start to the end. */
export function sample({ screens, duration, posesAt }: Scene<DomScreen>): MovingScreen[] {
  const steps = Math.min(MAX_KEYFRAMES, Math.ceil(duration / KEYFRAME_MS) || 1);
  const moments = Array.from({ length: steps + 1 }, (_, step) =>
    posesAt((duration * step) / steps),
  );
  return screens.map(({ element }, level) => ({
    element,
    poses: moments.map((poses) => poses[level]),
  }));
}

export function screenTrack({ element, poses }: MovingScreen): Track {
  const fades = poses.some(({ alpha, visible }) => alpha < 1 || !visible);
  const turns = poses.some(({ rotations }) => rotations.length);
  const keyframes = poses.map((pose) => {
    const keyframe: Keyframe = { transform: transformOf(pose, turns) };
    if (fades) keyframe.opacity = pose.visible ? pose.alpha : 0;
    return keyframe;
  });
  return { element, keyframes };
}

function transformOf({ x, y, scale, rotations }: FullPose, turns: boolean): string {
  const flat = `translate(${x * 100}%,${y * 100}%) scale(${scale})`;
  return turns ? `${flat} perspective(200vmax) ${rotations.map(rotationToCSS).join(' ')}` : flat;
}

/**
 * While a screen has a transform, its fixed elements are placed in its content. These undo its
 * scrolling for them.
 * @param known The fixed elements of each screen that has been searched in this transition.
 */
export function steadyingTracks(screen: Element, known: Map<Element, Element[]>): Track[] {
  if (!screen.hasAttribute('data-screen-overflow')) return [];
  if (!isScrolled(screen) || holdsFixed(getComputedStyle(screen))) return [];
  if (!known.has(screen)) known.set(screen, escapersIn(screen).fixed);
  const { scrollLeft, scrollTop } = screen;
  const keyframe: Keyframe = { translate: `${scrollLeft}px ${scrollTop}px`, composite: 'add' };
  return known.get(screen)!.map((element) => ({ element, keyframes: [keyframe, keyframe] }));
}
