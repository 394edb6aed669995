import { Dir } from '../../src/screens/dir.js';

/** These two turn round in right-to-left text, which is looked up each time that a screen moves. */
const forward = new Dir({ name: 'forward', x: 1 });
const backward = new Dir({ name: 'backward', x: -1 });

export const DIRECTIONS = {
  forward,
  backward,
  up: Dir.UP,
  down: Dir.DOWN,
  left: Dir.LEFT,
  right: Dir.RIGHT,
  in: Dir.IN,
  out: Dir.OUT,
  flip: Dir.FLIP,
};

export type DirectionName = keyof typeof DIRECTIONS;

export const DIRECTION_NAMES = Object.keys(DIRECTIONS) as DirectionName[];

/** The `Dir` for a name or a `Dir`; `undefined` for anything else. */
export function toDir(direction: unknown): Dir | undefined {
  if (DIRECTION_NAMES.includes(direction as DirectionName))
    return DIRECTIONS[direction as DirectionName];
  return (direction as Dir | undefined)?.enter && (direction as Dir);
}

export function resolveDir(dir: Dir, rtl: boolean): Dir {
  if (dir !== forward && dir !== backward) return dir;
  return (dir === forward) === rtl ? Dir.LEFT : Dir.RIGHT;
}
