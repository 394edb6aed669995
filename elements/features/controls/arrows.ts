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
