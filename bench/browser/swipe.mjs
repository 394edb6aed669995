import { PHONE } from './tabs.mjs';

/** A brisk thumb: 2 px/ms, reported at 60 Hz. */
const MOVES = 8;
const MOVE_MS = 16;
const MOVE_PX = 32;
const START_Y = 700;

export const SWIPE_PX = MOVES * MOVE_PX;

/** Flicks a finger up the middle of the tab, and resolves as it lifts. */
export function swipeUp({ pointers }) {
  const x = PHONE.width / 2;
  const moves = Array.from({ length: MOVES }, (_, i) => ({
    type: 'move',
    afterMs: MOVE_MS,
    x,
    y: START_Y - (i + 1) * MOVE_PX,
  }));
  // A lift at the same instant would flush the last move early, and Swiper times moves by their
  // arrival.
  return pointers.play('finger', [
    { type: 'down', afterMs: 0, x, y: START_Y },
    ...moves,
    { type: 'up', afterMs: MOVE_MS },
  ]);
}
