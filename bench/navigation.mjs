// Adds and pops a stamped screen of 200 rows, beside Ionic, Onsen UI and bare Web Animations.
import { FRAME_SHOWN, check, interleave, traceBetweenMarks } from './browser/measure.mjs';
import { firstAndLater } from './browser/first-time.mjs';
import { TRANSITION_MS, timeAddAndPop } from './browser/navigate.mjs';
import { DEVICES, PHONE, withTabs } from './browser/tabs.mjs';
import { SLOWDOWN, timeTap } from './browser/tap.mjs';

const BARE = 'bare Web Animations';
const PAGES = {
  ours: 'navigation/ours.html',
  Ionic: 'navigation/ionic.html',
  'Onsen UI': 'navigation/onsen.html',
  [BARE]: 'navigation/bare.html',
};
const TIME_ROUNDS = { rounds: 7 };
const TAP_ROUNDS = { warmUps: 1, rounds: 9 };
const FRAME_ROUNDS = { rounds: 5 };
const BLOCK_MS = 250;
/** Ours over bare Web Animations. */
const TIME_TARGET = 1.25;
/** Ours over the better of Ionic and Onsen UI. */
const TAP_TARGET = 1;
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

async function timeRows(device, viewport) {
  const times = await firstAndLater(PAGES, TIME_ROUNDS, timeAddAndPop, viewport);
  const row = (work, { ours, ...peers }) => ({
    work: `${work}, as a ${device}`,
    ours,
    peers,
    unit: 'ms',
    ratio: ours / peers[BARE],
    target: TIME_TARGET,
  });
  return [
    row("Main-thread time of a page's first add and pop of a screen of 200 rows", times.first),
    row('The same for a later add and pop', times.later),
  ];
}

async function framesRow(tabs, device) {
  const notes = [];
  for (const tab of tabs) notes.push(await describeSlides(tab));
  const { ours, ...peers } = await interleave(tabs, FRAME_ROUNDS, framesWhileBlocked);
  return {
    work: `Frames shown in a transition while script blocks for ${BLOCK_MS} ms, as a ${device}`,
    ours,
    peers,
    unit: 'frames',
    notes,
    ratio: ours / peers[BARE],
    floor: 1,
  };
}

async function tapRow(tabs, device) {
  const buttons = new Map();
  for (const tab of tabs) buttons.set(tab, await tab.call('addButton'));
  const tap = (tab) => timeTap(tab, buttons.get(tab));
  const { ours, ...peers } = await interleave(tabs, TAP_ROUNDS, tap);
  return {
    work: `From a tap to the first frame that moves, slowed ${SLOWDOWN} times, as a ${device}`,
    ours,
    peers,
    unit: 'ms',
    ratio: ours / Math.min(peers.Ionic, peers['Onsen UI']),
    target: TAP_TARGET,
  };
}

export default async function run() {
  const rows = [];
  for (const [device, viewport] of Object.entries(DEVICES)) {
    // The tap comes last, since it leaves a button in the page.
    const displayRows = async (tabs) => [await framesRow(tabs, device), await tapRow(tabs, device)];
    rows.push(...(await timeRows(device, viewport)));
    rows.push(...(await withTabs(PAGES, displayRows, viewport)));
  }
  return rows;
}
