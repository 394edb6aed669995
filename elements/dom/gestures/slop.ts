// The slop is the travel within which a press is still a tap.
import type { Vector2Like } from '../../../src/math/vector2.js';

/** It is no more than any browser's, so that we decide first. */
const TOUCH_SLOP_PX = 8;
const MOUSE_SLOP_PX = 5;
/** A click jogs a mouse, and a pointing remote even more, so at first it may go farther. */
const CLICK_SLOP_PX = 10;
const CLICK_MS = 400;

/** @param ms How long the pointer has been down. */
export function isWithinSlop(down: PointerEvent, travel: Vector2Like, ms: number): boolean {
  const mouseSlop = ms < CLICK_MS ? CLICK_SLOP_PX : MOUSE_SLOP_PX;
  const slop = down.pointerType === 'mouse' ? mouseSlop : TOUCH_SLOP_PX;
  return Math.hypot(travel.x, travel.y) < slop;
}
