// Presses Down among thousands of tiles, beside @bbc/tv-lrud-spatial.
import { setTimeout as sleep } from 'node:timers/promises';
import { check, interleave, mainThreadTime } from './browser/measure.mjs';
import { withTabs } from './browser/tabs.mjs';

const PEER = '@bbc/tv-lrud-spatial';
const TV = { width: 1280, height: 720 };
const LAYOUTS = { shelves: 'in rows of 50 that scroll sideways', grid: 'in one wrapped grid' };
const FEW = 2000;
const MANY = 20_000;
const ROUNDS = { warmUps: 1, rounds: 5 };
const PRESSES = 4;
/** Long enough for a smooth scroll to end, since its frames count too. */
const BETWEEN_PRESSES_MS = 350;
/** Ours over the peer's. */
const PEER_TARGET = 0.8;
/** Ours among many over ours among few. */
const GROWTH_TARGET = 2;

/** The main-thread time of one press and all that follows from it. */
async function timeDown(tab) {
  await tab.call('rewind');
  await sleep(BETWEEN_PRESSES_MS);
  const ms = await mainThreadTime(tab, async () => {
    for (let press = 0; press < PRESSES; press++) {
      await tab.page.keyboard.press('ArrowDown');
      await sleep(BETWEEN_PRESSES_MS);
    }
  });
  const { rows, isInColumn, isInSight } = await tab.call('progress');
  check(rows === PRESSES && isInColumn, `${tab.name} went ${rows} rows for ${PRESSES} presses`);
  check(isInSight, `${tab.name} left the focus out of sight`);
  return ms / PRESSES;
}

async function compare(layout) {
  const pages = {
    few: `arrows/ours.html?layout=${layout}&tiles=${FEW}`,
    many: `arrows/ours.html?layout=${layout}&tiles=${MANY}`,
    [PEER]: `arrows/lrud.html?layout=${layout}&tiles=${FEW}`,
  };
  const { few, many, ...peers } = await withTabs(
    pages,
    (tabs) => interleave(tabs, ROUNDS, timeDown),
    TV,
  );
  const work = (tiles) =>
    `Main-thread time of Down among ${tiles.toLocaleString('en')} tiles ${LAYOUTS[layout]}`;
  return [
    {
      work: work(FEW),
      ours: few,
      peers,
      unit: 'ms',
      ratio: few / peers[PEER],
      target: PEER_TARGET,
    },
    {
      work: work(MANY),
      ours: many,
      peers: { [`ours among ${FEW.toLocaleString('en')}`]: few },
      unit: 'ms',
      ratio: many / few,
      target: GROWTH_TARGET,
    },
  ];
}

export default async function run() {
  const rows = [];
  for (const layout of Object.keys(LAYOUTS)) rows.push(...(await compare(layout)));
  return rows;
}
