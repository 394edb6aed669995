// Films glides that are left alone or interrupted, and looks for a jump in what was displayed.
import { setTimeout as sleep } from 'node:timers/promises';
import { film, ruler } from '../test/browsers/film.mjs';
import { check } from './browser/measure.mjs';
import { SWIPE_PX, swipeUp } from './browser/swipe.mjs';
import { onEachDevice } from './browser/tabs.mjs';

const PLACE = { x: 100, y: 400 };
const ABOVE_PX = 500;
const WHEEL_PX = 100;

function press({ pointers }) {
  return pointers.play('finger', [
    { type: 'down', afterMs: 0, ...PLACE },
    { type: 'up', afterMs: 200 },
  ]);
}

/** What happens in mid-glide. Each gives how far it puts the offset ahead of the ruler. */
const EVENTS = {
  nothing: () => {},
  'a block of 250 ms': (tab) => tab.call('block', 250),
  'a press': press,
  'a press that the page takes 100 ms over': async (tab) => {
    await tab.call('dawdle', 100);
    await press(tab);
  },
  'the wheel': async ({ session }) => {
    const wheel = { type: 'mouseWheel', ...PLACE, deltaX: 0, deltaY: WHEEL_PX };
    await session.send('Input.dispatchMouseEvent', wheel);
  },
  focus: (tab) => tab.call('focus'),
  'stop()': (tab) => tab.call('stop'),
  'a row added above': async (tab) => {
    await tab.call('prepend', `<div style="height:${ABOVE_PX}px"></div>`);
    return ABOVE_PX;
  },
};
const LISTS = [
  { name: '100 rows', marks: 100 },
  { name: '1,000 rows', marks: 1000 },
  { name: '1,000 rows and a listener', marks: 1000, listens: true },
];
const INTO_GLIDE_MS = 130;
const REST_MS = 1400;
/** Offsets are whole pixels, and a glide's are not. */
const ROUNDING_PX = 1;

async function filmGlide(tab, { marks, listens }, event) {
  await tab.call('show', ruler(marks), listens);
  const stop = await film(tab.page, tab.session);
  await swipeUp(tab);
  await sleep(INTO_GLIDE_MS);
  const ahead = (await event(tab)) ?? 0;
  await sleep(REST_MS);
  const offsets = (await stop()).map(({ offset }) => offset);
  check(!offsets.includes(null), 'a frame was blank');
  check(offsets.at(-1) > SWIPE_PX, `the film shows no glide: ${offsets}`);
  return {
    back: Math.max(0, ...offsets.slice(1).map((offset, index) => offsets[index] - offset)),
    drift: Math.abs(offsets.at(-1) + ahead - (await tab.call('offset'))),
  };
}

export default function run() {
  return onEachDevice({ ours: 'flick/ruler.html' }, async ([tab], device) => {
    const films = [];
    for (const list of LISTS) {
      for (const [name, event] of Object.entries(EVENTS)) {
        films.push({ name: `${name}, in ${list.name}`, ...(await filmGlide(tab, list, event)) });
      }
    }
    const worst = (work, key) => ({
      work: `${work} in ${films.length} films, as a ${device}`,
      ours: Math.max(...films.map((each) => each[key])),
      unit: 'px',
      notes: films
        .filter((each) => each[key] > ROUNDING_PX)
        .map((each) => `${each[key]} px after ${each.name}`),
      limit: ROUNDING_PX,
    });
    return [
      worst('The longest step back', 'back'),
      worst('The last frame against scrollTop', 'drift'),
    ];
  });
}
