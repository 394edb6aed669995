// Flicks a list of 2,000 rows with a real finger, beside native scrolling, better-scroll and
// Swiper.
import { setTimeout as sleep } from 'node:timers/promises';
import {
  FRAME_SHOWN,
  check,
  interleave,
  mainThreadTime,
  median,
  traceBetweenMarks,
} from './browser/measure.mjs';
import { SWIPE_PX, swipeUp } from './browser/swipe.mjs';
import { withTabs } from './browser/tabs.mjs';

/** In px/ms². With it our glide is as far and as long as Chromium's; the default one is longer. */
const MATCHED_FRICTION = 0.0022;
const MATCHED = 'ours with matched friction';
const NATIVE_TOUCH = 'ours with native-touch';
const PAGES = {
  ours: 'flick/ours.html',
  [MATCHED]: `flick/ours.html?friction=${MATCHED_FRICTION}`,
  [NATIVE_TOUCH]: 'flick/ours.html?native-touch',
  native: 'flick/native.html',
  'better-scroll': 'flick/better-scroll.html',
  Swiper: 'flick/swiper.html',
};
const TIME_ROUNDS = { rounds: 5 };
const FRAME_ROUNDS = { rounds: 3 };
/** Swiper's glide varies from flick to flick. The watched flicks are also the warm-up. */
const WATCHED_FLICKS = 3;
const BLOCK_MS = 250;
/** The block starts this long after the lift, when every glide is under way. */
const GLIDE_LEAD_MS = 80;
/** Ours over native scrolling. */
const TIME_TARGET = 1.3;
/**
 * No contender may go further or longer than native scrolling by more than this factor, nor less by
 * it.
 */
const COMPARABLE = 1.6;
/** Time for a contender to notice that its list has stopped or been rewound. */
const SETTLE_MS = 100;

async function rewind(tab) {
  const offset = await tab.call('offset');
  check(offset > SWIPE_PX, `${tab.name} did not glide: it moved ${offset} px`);
  await tab.call('rewind');
  await sleep(SETTLE_MS);
  check((await tab.call('offset')) === 0, `${tab.name} had not come to rest`);
}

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

async function framesWhileBlocked(tab, { ms }) {
  let restsAt;
  const count = await traceBetweenMarks(tab, async () => {
    await swipeUp(tab);
    restsAt = performance.now() + ms;
    await sleep(GLIDE_LEAD_MS);
    await tab.call('block', BLOCK_MS);
  });
  // A glide that script drives may have been put back by the block.
  await sleep(Math.max(0, restsAt + BLOCK_MS - performance.now()));
  await rewind(tab);
  return count(FRAME_SHOWN);
}

export default function run() {
  return withTabs(PAGES, async (tabs) => {
    const moves = {};
    for (const tab of tabs) moves[tab.name] = await watchFlicks(tab);
    const notes = Object.entries(moves).map((move) => describe(move, moves.native));
    const {
      ours,
      [MATCHED]: matched,
      ...times
    } = await interleave(tabs, TIME_ROUNDS, (tab) => timeFlick(tab, moves[tab.name]));
    const blocked = tabs.filter(({ name }) => name !== MATCHED);
    const shown = await interleave(blocked, FRAME_ROUNDS, (tab) =>
      framesWhileBlocked(tab, moves[tab.name]),
    );
    const { [NATIVE_TOUCH]: withNativeTouch, ours: byDefault, ...frames } = shown;
    const timeRow = (work, time, more) => ({
      work,
      ours: time,
      unit: 'ms',
      ratio: time / times.native,
      target: TIME_TARGET,
      ...more,
    });
    return [
      timeRow('Main-thread time for one flick of 2,000 rows', ours, { peers: times, notes }),
      timeRow(
        `The same with friction="${MATCHED_FRICTION}", to glide as native scrolling does`,
        matched,
        { peers: { native: times.native } },
      ),
      {
        work: `Frames shown in a glide with native-touch while script blocks for ${BLOCK_MS} ms`,
        ours: withNativeTouch,
        peers: { 'ours by default': byDefault, ...frames },
        unit: 'frames',
        ratio: withNativeTouch / frames.native,
        floor: 1,
      },
    ];
  });
}
