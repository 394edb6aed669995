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
