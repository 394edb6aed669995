import { PHONE } from './tabs.mjs';

/** A brisk thumb: 2 px/ms, reported at 60 Hz. */
const MOVES = 8;
const MOVE_MS = 16;
const MOVE_PX = 32;
const START_Y = 700;

export const SWIPE_PX = MOVES * MOVE_PX;

/** A gentle one, after which a page has most of its way to go. */
const PAGE_MOVE_PX = 12;

function swipe({ pointers }, from, step) {
  const moves = Array.from({ length: MOVES }, (_, i) => ({
    type: 'move',
    afterMs: MOVE_MS,
    x: from.x + (i + 1) * step.x,
    y: from.y + (i + 1) * step.y,
  }));
  // A lift at the same instant would flush the last move early, and Swiper times moves by their
  // arrival.
  return pointers.play('finger', [
    { type: 'down', afterMs: 0, ...from },
    ...moves,
    { type: 'up', afterMs: MOVE_MS },
  ]);
}

const START = { x: PHONE.width / 2, y: START_Y };

/** Flicks a finger up the middle of the tab, and resolves as it lifts. */
export const swipeUp = (tab) => swipe(tab, START, { x: 0, y: -MOVE_PX });

/** The same to the left, to turn a page. */
export const swipeLeft = (tab) => swipe(tab, START, { x: -PAGE_MOVE_PX, y: 0 });
