import { attempt } from '../errors.js';
import { Quaternion } from '../math/quaternion.js';
import type { Pose } from './dir.js';
import type { FullPose, Scene } from './driver.js';
import type { Entry } from './entry.js';

const SQUARE: FullPose = {
  x: 0,
  y: 0,
  scale: 1,
  alpha: 1,
  rotation: Quaternion.IDENTITY,
  visible: true,
  presence: 1,
};

function combine(outer: FullPose, inner: Pose = {}): FullPose {
  const { x = 0, y = 0, scale = 1, alpha = 1, rotation, visible = true } = inner;
  return {
    x: outer.x + x * outer.scale,
    y: outer.y + y * outer.scale,
    scale: outer.scale * scale,
    alpha: outer.alpha * alpha,
    rotation: rotation ? outer.rotation.mult(rotation) : outer.rotation,
    visible: outer.visible && visible,
    presence: 1,
  };
}

/**
 * The scene for the entries in sight, given bottom first. Each screen moves by its own presence and pushes all below
 * it as one, so any number of transitions can overlap and still fill the space.
 */
export function sceneOf(inSight: Entry[], now: number): Scene {
  return {
    screens: inSight.map((entry) => entry.screen),
    active: inSight.findLast((entry) => entry.stacked || entry.goal)?.screen,
    transiting: inSight.some((entry) => entry.transiting),
    duration: Math.max(now, ...inSight.map((entry) => entry.presence.end)) - now,
    posesAt(time) {
      let pushed = SQUARE;
      const poses = inSight.toReversed().map(({ screen, presence, timing }) => {
        const value = presence.at(now + time);
        const pose = combine(
          pushed,
          attempt(() => timing?.dir.enter(value)),
        );
        if (!screen.isOverlay())
          pushed = combine(
            pushed,
            attempt(() => timing?.dir.cover(value)),
          );
        return { ...pose, presence: value };
      });
      return poses.reverse();
    },
  };
}
