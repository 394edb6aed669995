// Flicks the lists that apps have with a real finger, beside a plain box and Swiper.
import { setTimeout as sleep } from 'node:timers/promises';
import { rewind } from './browser/flicks.mjs';
import { check, longestTask, mainThreadTime, median, takeTurns } from './browser/measure.mjs';
import { swipeUp } from './browser/swipe.mjs';
import { withBrowser } from './browser/tabs.mjs';

const LISTS = {
  '200 rows': 'rows=200',
  '2,000 rows': 'rows=2000',
  '20,000 rows': 'rows=20000',
  '2,000 rows with sticky headers': 'rows=2000&sticky',
  '200 cards': 'cards',
};
const PLAIN = 'plain box';
const NATIVE_TOUCH = 'native-touch';
const PAGES = {
  ours: 'flick/ours.html?',
  [PLAIN]: 'flick/plain.html?',
  Swiper: 'flick/swiper.html?',
  [NATIVE_TOUCH]: 'flick/ours.html?native-touch&',
};
const TURNS = { rounds: 5 };
/** The first flick comes this long after the list was first painted. */
const READING_MS = 1200;
/** By this long after the lift, every glide has ended, and its contender has tidied up. */
const REST_MS = 1700;
/** No contender may go further or longer than a plain box by more than this factor, nor less. */
const COMPARABLE = 1.6;

/** These three are times over a plain box's. */
const FIRST_TARGET = 2;
const LATER_TARGETS = { '2,000 rows': 1 };
const NATIVE_TOUCH_TARGET = 1.25;
const LONGEST_TASK_MS = 50;

async function flick(tab, measure) {
  const result = await measure(tab, async () => {
    await swipeUp(tab);
    await sleep(REST_MS);
  });
  await rewind(tab);
  return result;
}

/** Returns what `use(tab)` returns, for a page that has just been opened. */
async function onNewPage(open, name, query, use) {
  const tab = await open(name, PAGES[name] + query);
  await tab.call('painted');
  await sleep(READING_MS);
  const result = await use(tab);
  await tab.close();
  return result;
}

async function timeFlicks(tab) {
  return { first: await flick(tab, mainThreadTime), later: await flick(tab, mainThreadTime) };
}

/** Tracing and watching cost time, so they have a page of their own. */
async function inspectFlicks(tab) {
  const longest = Math.max(await flick(tab, longestTask), await flick(tab, longestTask));
  const [move] = await Promise.all([tab.call('watch'), swipeUp(tab)]);
  return { longest, ...move };
}

function describeMove(name, { px, ms }, plain) {
  const text = `${name} moved ${Math.round(px)} px in ${Math.round(ms)} ms`;
  const isComparable = (ratio) => ratio < COMPARABLE && ratio > 1 / COMPARABLE;
  check(
    isComparable(px / plain.px) && isComparable(ms / plain.ms),
    `${text}, but a plain box ${Math.round(plain.px)} px in ${Math.round(plain.ms)} ms`,
  );
  return text;
}

async function measureList(open, list, query) {
  const names = Object.keys(PAGES);
  const times = await takeTurns(names, TURNS, (name) => onNewPage(open, name, query, timeFlicks));
  const seen = {};
  for (const name of names) seen[name] = await onNewPage(open, name, query, inspectFlicks);

  const row = (work, figureOf) => {
    const { ours, ...peers } = Object.fromEntries(names.map((name) => [name, figureOf(name)]));
    return { work: `${list}: ${work}`, ours, peers, unit: 'ms', ratio: ours / peers[PLAIN] };
  };
  const timeOf = (which) => (name) => median(times.get(name).map((each) => each[which]));
  const first = row("main-thread time of a page's first flick", timeOf('first'));
  const later = row('the same for a later flick', timeOf('later'));
  const withNativeTouch = ({ peers }, which) => ({
    work: `${list}: the ${which} flick with native-touch`,
    ours: peers[NATIVE_TOUCH],
    peers: { [PLAIN]: peers[PLAIN] },
    unit: 'ms',
    ratio: peers[NATIVE_TOUCH] / peers[PLAIN],
    target: NATIVE_TOUCH_TARGET,
  });
  const notes = names.map((name) => describeMove(name, seen[name], seen[PLAIN]));
  return [
    { ...first, notes, target: FIRST_TARGET },
    { ...later, target: LATER_TARGETS[list] },
    withNativeTouch(first, 'first'),
    withNativeTouch(later, 'later'),
    { ...row('the longest task in either', (name) => seen[name].longest), limit: LONGEST_TASK_MS },
  ];
}

export default function run() {
  return withBrowser(async (open) => {
    const rows = [];
    for (const [list, query] of Object.entries(LISTS)) {
      rows.push(...(await measureList(open, list, query)));
    }
    return rows;
  });
}
