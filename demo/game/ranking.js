// The leaderboard's rivals. Nobody is behind them: each row is computed from its index.
export const ROWS = 100_000;

const TOP_SCORE = 60_000;
const MOODS = [
  'brisk',
  'calm',
  'dizzy',
  'eager',
  'fuzzy',
  'grand',
  'hasty',
  'jolly',
  'keen',
  'lucky',
  'misty',
  'nimble',
  'quiet',
];
const STONES = [
  'agate',
  'basalt',
  'cobalt',
  'flint',
  'geode',
  'gneiss',
  'mica',
  'onyx',
  'pebble',
  'quartz',
  'shale',
];

const scoreAt = (index) => Math.ceil(TOP_SCORE * (1 - (index / (ROWS - 1)) ** 0.3));

export function rivalAt(index) {
  const hash = Math.imul(index + 7, 0x9e3779b1) >>> 8;
  return {
    handle: `${MOODS[hash % MOODS.length]}_${STONES[hash % STONES.length]}_${hash % 997}`,
    hue: hash % 360,
    score: scoreAt(index),
  };
}

/** The index of the row that this score earns. */
export function placeOf(score) {
  let index = 0;
  while (scoreAt(index) > score) index++;
  return index;
}
