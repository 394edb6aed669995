// Counts the frames of a glide that are shown while script is busy, beside Swiper's.
import { setTimeout as sleep } from 'node:timers/promises';
import { rewind } from './browser/flicks.mjs';
import { FRAME_SHOWN, interleave, traceBetweenMarks } from './browser/measure.mjs';
import { swipeLeft, swipeUp } from './browser/swipe.mjs';
import { onEachDevice } from './browser/tabs.mjs';

const PAGES = {
  'plain rows': 'flick/ours.html',
  cards: 'flick/ours.html?cards',
  'sticky headers': 'flick/ours.html?sticky',
  'native-touch': 'flick/ours.html?native-touch',
  Swiper: 'flick/swiper.html',
  'a pager': 'flick/pager.html',
  "Swiper's pager": 'flick/swiper-pager.html',
};
const ROUNDS = { rounds: 3 };
const BLOCK_MS = 250;
/** The block starts this long after the lift, when every glide is under way. */
const GLIDE_LEAD_MS = 80;
/** By this long after the block, every glide has ended. */
const REST_MS = 1200;

const isPager = (name) => name.endsWith('pager');

async function framesWhileBlocked(tab) {
  const count = await traceBetweenMarks(tab, async () => {
    await (isPager(tab.name) ? swipeLeft(tab) : swipeUp(tab));
    await sleep(GLIDE_LEAD_MS);
    await tab.call('block', BLOCK_MS);
  });
  await sleep(REST_MS);
  await rewind(tab);
  return count(FRAME_SHOWN);
}

export default function run() {
  return onEachDevice(PAGES, async (tabs, device) => {
    const shown = await interleave(tabs, ROUNDS, framesWhileBlocked);
    const { Swiper: inList, "Swiper's pager": inPager, ...ours } = shown;
    return Object.entries(ours).map(([name, frames]) => {
      const peer = isPager(name) ? inPager : inList;
      return {
        work: `Frames shown while script blocks for ${BLOCK_MS} ms, with ${name}, as a ${device}`,
        ours: frames,
        peers: { Swiper: peer },
        unit: 'frames',
        ratio: frames / peer,
        floor: 1,
      };
    });
  });
}
