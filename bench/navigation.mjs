// Adds and pops a stamped screen of 200 rows, beside Ionic, Onsen UI and bare Web Animations.
import { FRAME_SHOWN, check, interleave, traceBetweenMarks } from './browser/measure.mjs';
import { TRANSITION_MS, timeAddAndPop } from './browser/navigate.mjs';
import { PHONE, withTabs } from './browser/tabs.mjs';

const BARE = 'bare Web Animations';
const PAGES = {
  ours: 'navigation/ours.html',
  Ionic: 'navigation/ionic.html',
  'Onsen UI': 'navigation/onsen.html',
  [BARE]: 'navigation/bare.html',
};
const TIME_ROUNDS = { warmUps: 2, rounds: 9 };
const FRAME_ROUNDS = { rounds: 5 };
const BLOCK_MS = 250;
/** Ours over the better of Ionic and Onsen UI. */
const TIME_TARGET = 0.7;
/**
 * A watcher misses a frame or two at each end of a slide, and an eased start covers much ground in
 * them.
 */
const SLIDE_TOLERANCE = 0.25;

async function describeSlides(tab) {
  await tab.page.bringToFront();
  const slides = await tab.call('watchBothWays');
  const text = `${tab.name} slid ${slides.map(({ px, ms }) => `${Math.round(px)} px in ${Math.round(ms)} ms`).join(' and back ')}`;
  const near = (value, wanted) => Math.abs(value / wanted - 1) <= SLIDE_TOLERANCE;
  check(
    slides.every(({ px, ms }) => near(px, PHONE.width) && near(ms, TRANSITION_MS)),
    text,
  );
  return text;
}

async function framesWhileBlocked(tab) {
  const count = await traceBetweenMarks(tab, () => tab.call('addWhileBlocked', BLOCK_MS));
  await tab.call('pop');
  return count(FRAME_SHOWN);
}

export default function run() {
  return withTabs(PAGES, async (tabs) => {
    const { ours: time, ...times } = await interleave(tabs, TIME_ROUNDS, timeAddAndPop);
    const notes = [];
    for (const tab of tabs) notes.push(await describeSlides(tab));
    const { ours: shown, ...frames } = await interleave(tabs, FRAME_ROUNDS, framesWhileBlocked);
    return [
      {
        work: 'Main-thread time to add and pop a screen of 200 rows',
        ours: time,
        peers: times,
        unit: 'ms',
        notes,
        ratio: time / Math.min(times.Ionic, times['Onsen UI']),
        target: TIME_TARGET,
      },
      {
        work: `Frames shown in a transition while script blocks for ${BLOCK_MS} ms`,
        ours: shown,
        peers: frames,
        unit: 'frames',
        ratio: shown / frames[BARE],
        floor: 1,
      },
    ];
  });
}
