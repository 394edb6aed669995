// The player's progress and settings, as values that screens listen to. The storage is the truth,
// since the game may be open in another tab too.
const { Value } = globalThis.screenSpace;

const loaders = [];

/** Where storage is forbidden or holds something else, the game starts afresh and still plays. */
function stored(name, initial) {
  const key = `facet.${name}`;
  const value = new Value(initial);
  /** As this tab last read or wrote it. */
  let json = JSON.stringify(initial);
  const load = () => {
    try {
      const text = localStorage.getItem(key);
      const found = JSON.parse(text);
      if (text === json || found?.constructor !== initial.constructor) return;
      json = text;
      value.update(found);
    } catch {
      // The present value stands.
    }
  };
  value.connect((next) => {
    try {
      const text = JSON.stringify(next);
      if (text !== json) localStorage.setItem(key, text);
      json = text;
    } catch {
      // It lasts as long as the page does.
    }
  });
  loaders.push(load);
  load();
  return value;
}

/** Takes in what other tabs have saved. Call it before a change that builds on the old value. */
export function reload() {
  for (const load of loaders) load();
}

addEventListener('storage', reload);
addEventListener('pageshow', reload);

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
  reload();
  save.coins.update(save.coins.get() + coins);
}

export function record(level, stars, score) {
  reload();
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
