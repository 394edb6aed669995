import type { Vector2Like } from '../../src/math/vector2.js';

export type Axis = 'x' | 'y';

export const AXES = ['x', 'y'] as const;

export function mainAxisOf({ x, y }: Vector2Like): Axis {
  return Math.abs(x) > Math.abs(y) ? 'x' : 'y';
}

/** Whether text runs along the axis, as opposed to its lines being stacked along it. */
export function isInlineAxis({ writingMode }: CSSStyleDeclaration, axis: Axis): boolean {
  return (axis === 'x') === (writingMode === 'horizontal-tb');
}
