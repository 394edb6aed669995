// Times the same add and pop on top of a shallow and a deep stack.
import { check, interleave } from './browser/measure.mjs';
import { timeAddAndPop } from './browser/navigate.mjs';
import { withTabs } from './browser/tabs.mjs';

const SHALLOW = 50;
const DEEP = 500;
const ROUNDS = { warmUps: 2, rounds: 9 };
/** Deep over shallow. */
const TARGET = 1.2;

export default function run() {
  return withTabs(
    { [SHALLOW]: 'navigation/ours.html', [DEEP]: 'navigation/ours.html' },
    async (tabs) => {
      for (const tab of tabs) {
        await tab.page.bringToFront();
        const depth = await tab.call('deepen', Number(tab.name));
        check(depth === Number(tab.name), `the stack of ${tab.name} holds ${depth}`);
        // The rows of the screens that went to sleep are the set-up's garbage, not the
        // navigation's.
        await tab.session.send('HeapProfiler.collectGarbage');
      }
      const times = await interleave(tabs, ROUNDS, timeAddAndPop);
      return [
        {
          work: `Main-thread time to add and pop with ${DEEP} screens in the stack`,
          ours: times[DEEP],
          peers: { [`with ${SHALLOW}`]: times[SHALLOW] },
          unit: 'ms',
          ratio: times[DEEP] / times[SHALLOW],
          target: TARGET,
        },
      ];
    },
  );
}
