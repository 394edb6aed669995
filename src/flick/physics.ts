/** The numbers that give a flicker its feel. `FlickerSettings` describes each. */
export interface Physics {
  axis: 'x' | 'y';
  diagonal: boolean;
  friction: number;
  flickXfer: number;
  maxFlickVel: number;
  allowRebound: boolean;
  overFraction: number;
  easebackTime: number;
  decelerateSnap: number;
  snapTarget?: (rest: number, velocity: number) => number | undefined;
}

export const OVER_FRACTION = 0.5;
export const EASEBACK_MS = 500;

export const DEFAULT_PHYSICS: Physics = {
  axis: 'y',
  diagonal: false,
  friction: 0.0015,
  flickXfer: 0.9,
  maxFlickVel: 1.4,
  allowRebound: true,
  overFraction: OVER_FRACTION,
  easebackTime: EASEBACK_MS,
  decelerateSnap: 5,
};
