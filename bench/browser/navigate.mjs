import { setTimeout as sleep } from 'node:timers/promises';
import { check, mainThreadTime } from './measure.mjs';

/** What the pages ask of every transition. */
export const TRANSITION_MS = 400;
/** Work that a contender puts off until after its transition counts too. */
const AFTERMATH_MS = 100;

/** The main-thread time of one add and one pop, checked to have really happened. */
export function timeAddAndPop(tab) {
  return mainThreadTime(tab, async () => {
    const { stamped, removed, ms } = await tab.call('addAndPop');
    check(stamped && removed, `${tab.name} did not stamp and remove the screen`);
    check(ms > 2 * TRANSITION_MS * 0.95, `${tab.name} took only ${ms} ms for two transitions`);
    await sleep(AFTERMATH_MS);
  });
}
