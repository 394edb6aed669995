// Drags a sheet of 200 rows up to its next stop and down again, beside Ionic's sheet modal.
import { setTimeout as sleep } from 'node:timers/promises';
import { firstAndLater } from './browser/first-time.mjs';
import { check, mainThreadTime } from './browser/measure.mjs';
import { PHONE, withTabs } from './browser/tabs.mjs';

const PAGES = {
  ours: 'sheet/ours.html',
  Ionic: 'sheet/ionic.html',
  'ours with a footer': 'sheet/ours.html?footer',
};
const TURNS = { rounds: 7 };
/** Ours over Ionic's. */
const TARGET = 1;

/** The finger goes about half of the way, and lets go while it moves. */
const MOVES = 20;
const MOVE_MS = 16;
const UP = { fromY: 700, stepPx: -12 };
const DOWN = { fromY: 200, stepPx: 12 };
/** By this long after the lift, every sheet has come to its stop. */
const REST_MS = 700;
/** The stops are 0.4 and 1 of the page's height. Ionic's sheet may leave a gap at the top. */
const TRAVEL_PX = 0.6 * PHONE.height;
const TRAVEL_TOLERANCE_PX = 20;

async function drag({ pointers }, { fromY, stepPx }) {
  const x = PHONE.width / 2;
  const moves = Array.from({ length: MOVES }, (_, i) => ({
    type: 'move',
    afterMs: MOVE_MS,
    x,
    y: fromY + (i + 1) * stepPx,
  }));
  await pointers.play('finger', [
    { type: 'down', afterMs: 0, x, y: fromY },
    ...moves,
    { type: 'up', afterMs: MOVE_MS },
  ]);
  await sleep(REST_MS);
}

/** The main-thread time of a drag each way, checked to have moved the sheet by one stop. */
async function timeUpAndDown(tab) {
  let ms = 0;
  for (const way of [UP, DOWN]) {
    const before = await tab.call('top');
    ms += await mainThreadTime(tab, () => drag(tab, way));
    const moved = ((await tab.call('top')) - before) * Math.sign(way.stepPx);
    check(Math.abs(moved - TRAVEL_PX) < TRAVEL_TOLERANCE_PX, `${tab.name} moved ${moved} px`);
  }
  return ms;
}

async function describeMoves(tabs) {
  const notes = [];
  for (const tab of tabs) {
    await tab.page.bringToFront();
    const [{ px, ms }] = await Promise.all([tab.call('watch'), drag(tab, UP)]);
    notes.push(`${tab.name} moved ${Math.round(px)} px in ${Math.round(ms)} ms`);
  }
  return notes;
}

export default async function run() {
  const { first, later } = await firstAndLater(PAGES, TURNS, timeUpAndDown);
  const notes = await withTabs(PAGES, describeMoves);
  const row = (work, { ours, ...peers }) => ({
    work,
    ours,
    peers,
    unit: 'ms',
    ratio: ours / peers.Ionic,
    target: TARGET,
  });
  return [
    { ...row('Main-thread time to drag a sheet up a stop and down, the first time', first), notes },
    row('The same at a later time', later),
  ];
}
