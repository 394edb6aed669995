// Measures work on a page that has just been opened, and again once the page has got used to it.
import { setTimeout as sleep } from 'node:timers/promises';
import { median, takeTurns } from './measure.mjs';
import { withBrowser } from './tabs.mjs';

/** The first time comes this long after the page has started. */
const READING_MS = 1200;
const LATER_TIMES = 3;

async function measureOnNewPage(tab, measure) {
  await sleep(READING_MS);
  const first = await measure(tab);
  const later = [];
  while (later.length < LATER_TIMES) later.push(await measure(tab));
  await tab.close();
  return { first, later };
}

/** The medians of `measure(tab)` on `{ name: path under pages/ }`, as `{ first, later }`. */
export function firstAndLater(paths, turns, measure, viewport) {
  const names = Object.keys(paths);
  return withBrowser(async (open) => {
    const samples = await takeTurns(names, turns, async (name) =>
      measureOnNewPage(await open(name, paths[name]), measure),
    );
    const medianOf = (name, which) => median(samples.get(name).flatMap((each) => each[which]));
    const byName = (which) =>
      Object.fromEntries(names.map((name) => [name, medianOf(name, which)]));
    return { first: byName('first'), later: byName('later') };
  }, viewport);
}
