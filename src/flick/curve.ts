/** A movement that ends at rest, as a function of the milliseconds since it began. */
export interface Curve {
  readonly duration: number;
  readonly to: number;
  /** The times at which its pieces meet. Each piece of a glide is one cubic. */
  readonly joints?: readonly number[];
  at(time: number): number;
}

/** This step is short enough to be exact for our curves, and long enough to outweigh rounding. */
const INSTANT_MS = 1e-3;

export function velocityAt(curve: Curve, time: number): number {
  return (curve.at(time + INSTANT_MS) - curve.at(time)) / INSTANT_MS;
}

/**
 * Goes from `from` to `to` along `shape`, which takes the share of the time and gives the share of
 * the way.
 */
export function eased(
  from: number,
  to: number,
  duration: number,
  shape: (share: number) => number,
): Curve {
  return {
    duration,
    to,
    at: (time) => (time < duration ? from + (to - from) * shape(time / duration) : to),
  };
}

/**
 * The cubic that leaves `from` at `velocity` and rests at `to`. It arrives within `duration`, and
 * sooner if the velocity would otherwise carry it past. Over 2 · distance / velocity, it is a
 * steady deceleration.
 */
export function approach(from: number, to: number, velocity: number, duration: number): Curve {
  const distance = to - from;
  if (distance * velocity > 0) duration = Math.min(duration, (3 * distance) / velocity);
  if (!distance) duration = 0;
  const slope = (velocity * duration) / distance;
  return eased(from, to, duration, (t) => t * t * (3 - 2 * t) + slope * t * (1 - t) ** 2);
}

/** Slows steadily to a stop. */
export function brake(from: number, velocity: number, deceleration: number): Curve {
  const duration = velocity && Math.abs(velocity) / deceleration;
  return approach(from, from + (velocity * duration) / 2, velocity, duration);
}

/** Follows `first` until `time`, then `second`. */
export function join(first: Curve, time: number, second: Curve): Curve {
  const duration = time + second.duration;
  const at = (moment: number) => {
    if (moment < time) return first.at(moment);
    return moment < duration ? second.at(moment - time) : second.to;
  };
  const joints = [time, ...(second.joints ?? []).map((joint) => time + joint)];
  return { duration, to: second.to, joints, at };
}

/** What is left of a curve after `time`. */
export function after(curve: Curve, time: number): Curve {
  const duration = curve.duration - time;
  return {
    duration,
    to: curve.to,
    joints: curve.joints?.map((joint) => joint - time).filter((joint) => joint > 0),
    at: (moment) => (moment < duration ? curve.at(time + moment) : curve.to),
  };
}

/** The same movement, displaced by a distance. */
export function shifted(curve: Curve, distance: number): Curve {
  return { ...curve, to: curve.to + distance, at: (time) => curve.at(time) + distance };
}

/** This near to where it will rest, content looks still, and a press is meant for what it is on. */
const NEARLY_AT_REST_PX = 8;

/** The curve must be in pixels. */
export function isNearlyAtRest(curve: Curve): boolean {
  return Math.abs(curve.to - curve.at(0)) <= NEARLY_AT_REST_PX;
}
