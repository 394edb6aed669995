import type { Axis } from '../../dom/axes.js';

/** Where an arrow points. `way` is 1 toward greater coordinates, and else -1. */
export interface Arrow {
  name: 'left' | 'up' | 'right' | 'down';
  axis: Axis;
  way: number;
}

export const ARROWS: Record<string, Arrow | undefined> = {
  ArrowLeft: { name: 'left', axis: 'x', way: -1 },
  ArrowUp: { name: 'up', axis: 'y', way: -1 },
  ArrowRight: { name: 'right', axis: 'x', way: 1 },
  ArrowDown: { name: 'down', axis: 'y', way: 1 },
};

/** Game engines and the remotes of older TVs still go by these numbers. */
export const KEY_CODES: Record<string, number> = {
  Enter: 13,
  Escape: 27,
  ArrowLeft: 37,
  ArrowUp: 38,
  ArrowRight: 39,
  ArrowDown: 40,
};

/** The standard name of a key, whatever its event calls it. */
export function keyOf({ key, keyCode }: KeyboardEvent): string {
  return Object.keys(KEY_CODES).find((name) => KEY_CODES[name] === keyCode) ?? key;
}
