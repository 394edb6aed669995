// The player's progress and settings, as values that screens listen to.
const { Value } = globalThis.screenSpace;

/** Where storage is forbidden or holds something else, the game starts afresh and still plays. */
function stored(name, initial) {
  const value = new Value(initial);
  try {
    const found = JSON.parse(localStorage.getItem(`facet.${name}`));
    if (found?.constructor === initial.constructor) value.update(found);
    value.connect((next) => localStorage.setItem(`facet.${name}`, JSON.stringify(next)));
  } catch {
    // The initial value stands.
  }
  return value;
}

export const save = {
  coins: stored('coins', 150),
  owned: stored('owned', ['quartz']),
  gem: stored('gem', 'quartz'),
  /** The best `{ stars, score }` of each level that has been cleared, by its number. */
  records: stored('records', {}),
  language: stored('language', navigator.language.slice(0, 2)),
  theme: stored('theme', 'light dark'),
  meter: stored('meter', true),
};

export function earn(coins) {
  save.coins.update(save.coins.get() + coins);
}

export function record(level, stars, score) {
  const best = save.records.get()[level] ?? { stars, score };
  save.records.update({
    ...save.records.get(),
    [level]: { stars: Math.max(stars, best.stars), score: Math.max(score, best.score) },
  });
}

/** The sum of `stars` or of `score` over all levels. */
export function total(field) {
  return Object.values(save.records.get()).reduce((sum, best) => sum + best[field], 0);
}
