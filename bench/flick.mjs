// Flicks a list of 2,000 rows with a real finger, beside native scrolling, better-scroll and
// Swiper.
import { setTimeout as sleep } from 'node:timers/promises';
import { rewind, tileMemory } from './browser/flicks.mjs';
import { check, interleave, mainThreadTime, median } from './browser/measure.mjs';
import { swipeUp } from './browser/swipe.mjs';
import { onEachDevice } from './browser/tabs.mjs';

const LISTENER = 'ours with a scroll listener';
const STICKY = 'ours with sticky headers';
const NATIVE_TOUCH = 'ours with native-touch';
const LONG = 'ours with 20,000 rows';
const NATIVE_LONG = 'native with 20,000 rows';
const PAGES = {
  ours: 'flick/ours.html',
  native: 'flick/native.html',
  'better-scroll': 'flick/better-scroll.html',
  Swiper: 'flick/swiper.html',
  [LISTENER]: 'flick/ours.html?listener',
  [STICKY]: 'flick/ours.html?sticky',
  [NATIVE_TOUCH]: 'flick/ours.html?native-touch',
  [LONG]: 'flick/ours.html?rows=20000',
  [NATIVE_LONG]: 'flick/native.html?rows=20000',
};
const TIME_ROUNDS = { rounds: 5 };
/** Swiper's glide varies from flick to flick. The watched flicks are also the warm-up. */
const WATCHED_FLICKS = 3;
/** No contender's first glide takes longer. */
const FIRST_GLIDE = { ms: 2500 };
/** Memory is weighed this long after the lift, when every glide is under way. */
const MID_GLIDE_MS = 300;
/** Ours over native scrolling. */
const TIME_TARGET = 0.8;
/** 20,000 rows over 2,000. */
const LONG_TARGET = 1.5;
/**
 * No contender may go further or longer than native scrolling by more than this factor, nor less by
 * it.
 */
const COMPARABLE = 1.6;

async function watchFlicks(tab) {
  await tab.page.bringToFront();
  const flicks = [];
  for (let i = 0; i < WATCHED_FLICKS; i++) {
    const [flick] = await Promise.all([tab.call('watch'), swipeUp(tab)]);
    flicks.push(flick);
    await rewind(tab);
  }
  return { px: median(flicks.map(({ px }) => px)), ms: median(flicks.map(({ ms }) => ms)) };
}

function describe([name, { px, ms }], native) {
  const text = `${name} moved ${Math.round(px)} px in ${Math.round(ms)} ms`;
  const comparable = [px / native.px, ms / native.ms].every(
    (ratio) => ratio < COMPARABLE && ratio > 1 / COMPARABLE,
  );
  check(
    comparable,
    `${text}, but native scrolling ${Math.round(native.px)} px in ${Math.round(native.ms)} ms`,
  );
  return text;
}

/** The watched time includes the drag, so as a wait after the lift it outlasts the glide. */
async function timeFlick(tab, { ms }) {
  const time = await mainThreadTime(tab, async () => {
    await swipeUp(tab);
    await sleep(ms);
  });
  await rewind(tab);
  return time;
}

async function weighGlide(tab, { ms }) {
  const megabytes = await tileMemory(tab, async () => {
    await swipeUp(tab);
    await sleep(MID_GLIDE_MS);
  });
  await sleep(ms);
  await rewind(tab);
  return megabytes;
}

const pick = (figures, ...names) => Object.fromEntries(names.map((name) => [name, figures[name]]));

async function measure(tabs, device) {
  const firsts = await interleave(tabs, { rounds: 1 }, (tab) => timeFlick(tab, FIRST_GLIDE));
  const moves = {};
  for (const tab of tabs) moves[tab.name] = await watchFlicks(tab);
  const notes = Object.entries(moves).map((move) => describe(move, moves.native));
  const times = await interleave(tabs, TIME_ROUNDS, (tab) => timeFlick(tab, moves[tab.name]));
  const weighed = tabs.filter(({ name }) => ['ours', 'native', LONG, NATIVE_LONG].includes(name));
  const memory = await interleave(weighed, { rounds: 1 }, (tab) =>
    weighGlide(tab, moves[tab.name]),
  );
  return [
    {
      work: `Main-thread time for one flick of 2,000 rows, as a ${device}`,
      ours: times.ours,
      peers: pick(times, 'native', 'Swiper', 'better-scroll', LISTENER, STICKY, NATIVE_TOUCH),
      unit: 'ms',
      notes,
      ratio: times.ours / times.native,
      target: TIME_TARGET,
    },
    {
      work: 'The same for 20,000 rows, over ours for 2,000',
      ours: times[LONG],
      peers: { native: times[NATIVE_LONG] },
      unit: 'ms',
      ratio: times[LONG] / times.ours,
      target: LONG_TARGET,
    },
    {
      work: "The same for a page's first flick",
      ours: firsts.ours,
      peers: pick(firsts, 'native', 'Swiper', LONG, NATIVE_LONG),
      unit: 'ms',
    },
    {
      work: 'Painted tiles in mid-glide',
      ours: memory.ours,
      peers: pick(memory, 'native', LONG, NATIVE_LONG),
      unit: 'MB',
    },
  ];
}

export default function run() {
  return onEachDevice(PAGES, measure);
}
