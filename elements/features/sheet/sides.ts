import type { Vector2Like } from '../../../src/math/vector2.js';
import type { Dir } from '../../../src/screens/dir.js';
import type { Axis } from '../../dom/axes.js';

/** The edge of its space that a sheet lies against. */
export interface Side {
  name: 'top' | 'right' | 'bottom' | 'left';
  axis: Axis;
  /** The way that it grows. */
  opening: Vector2Like;
}

const TOP: Side = { name: 'top', axis: 'y', opening: { x: 0, y: 1 } };
const RIGHT: Side = { name: 'right', axis: 'x', opening: { x: -1, y: 0 } };
const BOTTOM: Side = { name: 'bottom', axis: 'y', opening: { x: 0, y: -1 } };
const LEFT: Side = { name: 'left', axis: 'x', opening: { x: 1, y: 0 } };

/** For a direction with no side, such as `in`, the bottom. */
export function sideOf({ x, y }: Dir): Side {
  if (Math.abs(x) > Math.abs(y)) return x > 0 ? RIGHT : LEFT;
  return y < 0 ? TOP : BOTTOM;
}
