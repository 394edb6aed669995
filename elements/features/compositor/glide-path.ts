import type { Curve } from '../../../src/flick/curve.js';
import { clamp } from '../../../src/math/clamp.js';
import type { Vector2Like } from '../../../src/math/vector2.js';
import type { Axis } from '../../dom/axes.js';
import { keyframesOf } from './keyframes.js';

export const FRAME_MS = 1000 / 60;

/** The rest of a glide along one axis. A position is the negative of an offset. */
export interface AxisGlide {
  axis: Axis;
  curve: Curve;
  /** The positions at the ends of the scroll range. */
  min: number;
  max: number;
}

const insideAt = ({ curve, min, max }: AxisGlide, ms: number) => clamp(curve.at(ms), min, max);

/** The rest of a glide, on all axes, from the offsets that the scroller has now. */
export class GlidePath {
  readonly glides: AxisGlide[];
  readonly duration: number;

  constructor(glides: AxisGlide[]) {
    this.glides = glides;
    this.duration = Math.max(...glides.map(({ curve }) => curve.duration));
  }

  /** How far the offsets of a flight are behind the content, `ms` into that flight. */
  lagAt(ms: number): Vector2Like {
    return this.#byAxis(
      (glide) => Math.round(-insideAt(glide, ms)) - Math.round(-insideAt(glide, 0)),
    );
  }

  /** How far the offsets change between two times, along the axis that goes further. */
  distance(from = 0, to = this.duration): number {
    const travelOf = (glide: AxisGlide) => Math.abs(insideAt(glide, to) - insideAt(glide, from));
    return Math.max(...this.glides.map(travelOf));
  }

  /** @param duration At least the glide's own. The content stands still for the rest. */
  keyframes(duration: number): Keyframe[] {
    const joints = this.glides.flatMap(({ curve }) => [...(curve.joints ?? []), curve.duration]);
    const times = [...new Set([0, ...joints, duration])].sort((one, other) => one - other);
    const positionAt = (ms: number) =>
      this.#byAxis((glide) => glide.curve.at(ms) - insideAt(glide, 0));
    return keyframesOf(positionAt, times, duration);
  }

  #byAxis(valueOf: (glide: AxisGlide) => number): Vector2Like {
    const values = { x: 0, y: 0 };
    for (const glide of this.glides) values[glide.axis] = valueOf(glide);
    return values;
  }
}
