// Counts what is left after 1,000 adds and pops of a screen of 200 rows.
import { ChromiumDriver } from '../test/browsers/chromium-driver.mjs';
import { check } from './browser/measure.mjs';
import { withTabs } from './browser/tabs.mjs';

const CYCLES = 1000;
/** One cycle in each batch is animated. Animating all would take minutes. */
const BATCH = 10;
const SHORT_TRANSITION_MS = 20;
const HEAP_LIMIT_BYTES = 1_000_000;

async function batch(tab) {
  const atOnce = await tab.call('addAndPopAtOnce', BATCH - 1);
  const { stamped, removed } = await tab.call('addAndPop');
  check(atOnce === BATCH - 1 && stamped && removed, 'a screen was not stamped and removed');
}

async function census({ page, session }) {
  // Removed nodes are held until the next layout.
  await page.evaluate(
    () => new Promise((resolve) => requestAnimationFrame(() => setTimeout(resolve))),
  );
  const counters = await new ChromiumDriver(page, session).counters();
  const { usedSize, embedderHeapUsedSize = 0 } = await session.send('Runtime.getHeapUsage');
  return { ...counters, heap: usedSize + embedderHeapUsedSize };
}

export default function run() {
  return withTabs({ ours: 'navigation/ours.html' }, async ([tab]) => {
    await tab.call('setDuration', SHORT_TRANSITION_MS);
    // What the first use builds and keeps is no leak.
    await batch(tab);
    const before = await census(tab);
    for (let done = 0; done < CYCLES; done += BATCH) await batch(tab);
    const after = await census(tab);
    const row = (what, unit, limit) => ({
      work: `Growth in ${what} after ${CYCLES} adds and pops`,
      ours: after[what] - before[what],
      unit,
      notes: [`from ${before[what]} to ${after[what]}`],
      limit,
    });
    return [
      row('nodes', 'nodes', 0),
      row('listeners', 'listeners', 0),
      row('heap', 'bytes', HEAP_LIMIT_BYTES),
    ];
  });
}
