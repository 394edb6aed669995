// What the benchmarks of flicking share.
import { setTimeout as sleep } from 'node:timers/promises';
import { check } from './measure.mjs';
import { SWIPE_PX } from './swipe.mjs';

/** Time for a contender to notice that its list has stopped or been rewound. */
const SETTLE_MS = 100;

/** Checks that the list has glided, and takes it back to its start. */
export async function rewind(tab) {
  const offset = await tab.call('offset');
  check(offset > SWIPE_PX, `${tab.name} did not glide: it moved ${offset} px`);
  await tab.call('rewind');
  await sleep(SETTLE_MS);
  check((await tab.call('offset')) === 0, `${tab.name} had not come to rest`);
}

/** The megabytes of painted tiles that the compositor holds for the tab's page. */
export async function tileMemory({ name, page, session }, work) {
  const categories = ['-*', 'blink.user_timing', 'disabled-by-default-memory-infra'];
  await page.tracing.start({ categories });
  await page.evaluate(() => performance.mark('own'));
  await work();
  await session.send('Tracing.requestMemoryDump', { levelOfDetail: 'light' });
  const { traceEvents } = JSON.parse(Buffer.from(await page.tracing.stop()));
  const { pid } = traceEvents.find((event) => event.name === 'own');
  const tiles = traceEvents
    .filter((event) => event.pid === pid)
    .map((event) => event.args?.dumps?.allocators?.['cc/tile_memory'])
    .find(Boolean);
  check(tiles, `${name} left no account of its tiles in the trace`);
  return parseInt(tiles.attrs.size.value, 16) / 2 ** 20;
}
