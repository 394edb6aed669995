import { lerp } from '../../../src/math/lerp.js';
import type { Closeable } from '../../../src/signals/closeable.js';
import { AXES, type Axis } from '../../dom/axes.js';
import { sharedLoop } from '../../dom/frames/loop.js';
import { jumpTo, offsetOf } from '../../dom/scrolling.js';
import { byAxis } from './geometry.js';
import { snapsByStyle } from './snap.js';

export type Offsets = Record<Axis, number>;

/** About what a browser takes for one row. */
const GLIDE_MS = 200;

/** The boxes that are moved frame by frame. */
const driven = new WeakMap<Element, Closeable>();

export const offsetsOf = (box: Element): Offsets => byAxis((axis) => offsetOf(box, axis));

export function differ(one: Offsets, other: Offsets): boolean {
  return AXES.some((axis) => Math.abs(one[axis] - other[axis]) >= 1);
}

/**
 * The browser's own smooth scroll keeps moving while script is busy. Where that is turned off, as
 * in Qt WebEngine, this stands in for it.
 */
export function scrollSmoothly(box: Element, from: Offsets, to: Offsets): void {
  jumpTo(box, from);
  // Chromium ignores the target of a glide that a jump has only just ended, unless another comes
  // between.
  box.scrollTo({ left: (from.x + to.x) / 2, top: (from.y + to.y) / 2, behavior: 'smooth' });
  box.scrollTo({ left: to.x, top: to.y, behavior: 'smooth' });
  // A box that snaps would pull each frame to a stop.
  if (!snapsByStyle(box) && !differ(offsetsOf(box), to)) drive(box, from, to);
}

export function stopScrolling(box: Element): void {
  driven.get(box)?.close();
}

function drive(box: Element, from: Offsets, to: Offsets): void {
  const start = performance.now();
  jumpTo(box, from);
  let written = offsetsOf(box);
  const frames = sharedLoop.paint.connect(() => {
    // Someone else has scrolled it.
    if (differ(offsetsOf(box), written)) return frames.close();
    const left = Math.max(0, 1 - (performance.now() - start) / GLIDE_MS);
    jumpTo(
      box,
      byAxis((axis) => lerp(to[axis], from[axis], left ** 2)),
    );
    written = offsetsOf(box);
    if (!left) frames.close();
  });
  driven.set(box, frames);
}
