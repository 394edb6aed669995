// The rules that the three games share: a catcher, and prizes that come toward it. Across the
// field, `x` goes from 0 to 1. Along it, `y` goes from 0, where a prize starts, to 1 at the end.
const $ = (id) => document.getElementById(id);

const LIVES = 3;
/** At the lowest speed. */
const FALL_MS = 2600;
const DROP_EVERY_MS = 1100;
const CROSSING_MS = 1100;
/** The catcher keeps this far from the sides, and the prizes further. */
const CATCHER_MARGIN = 0.08;
const PRIZE_MARGIN = 0.22;

/** No more than this many prizes are under way at once. */
export const MOST_PRIZES = Math.ceil(FALL_MS / DROP_EVERY_MS);

export const round = { x: 0.5, prizes: [], score: 0, lives: LIVES, untilDrop: 0 };

/** How far from its middle the catcher catches. */
export function reach() {
  return $('wide').checked ? 0.2 : 0.12;
}

export function startRound() {
  Object.assign(round, { x: 0.5, prizes: [], score: 0, lives: LIVES, untilDrop: 0 });
  showTally();
}

export function moveTo(x) {
  round.x = Math.min(Math.max(x, CATCHER_MARGIN), 1 - CATCHER_MARGIN);
}

/** `way` is -1 for left, 1 for right, or 0. */
export function step(dt, way) {
  if (!round.lives) return;
  const ms = dt * $('speed').valueAsNumber;
  moveTo(round.x + (way * dt) / CROSSING_MS);
  for (const prize of round.prizes) prize.y += ms / FALL_MS;
  if (round.prizes[0]?.y >= 1) land(round.prizes.shift());
  round.untilDrop -= ms;
  if (round.untilDrop > 0) return;
  round.untilDrop = DROP_EVERY_MS;
  round.prizes.push({ x: PRIZE_MARGIN + Math.random() * (1 - 2 * PRIZE_MARGIN), y: 0 });
}

function land({ x }) {
  if (Math.abs(x - round.x) < reach()) round.score++;
  else round.lives--;
  showTally();
  if (round.lives) return;
  document.querySelector('screen-space').add('over', { params: { score: round.score } });
}

function showTally() {
  $('score').textContent = round.score;
  $('lives').textContent = '♥'.repeat(round.lives);
  $('lives').ariaLabel = `Lives: ${round.lives}`;
}
