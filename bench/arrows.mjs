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
const HELD_ROUNDS = { rounds: 3 };
const HELD_PRESSES = 8;
/** A remote repeats about ten times a second. */
const REPEAT_MS = 100;
/** Ours over the peer's. */
const PEER_TARGET = 0.8;
/** Ours among many over ours among few. */
const GROWTH_TARGET = 2;

/** The main-thread time of one press and all that follows from it. */
async function timeDown(tab, isHeld = false) {
  const presses = isHeld ? HELD_PRESSES : PRESSES;
  const { keyboard } = tab.page;
  await tab.call('rewind');
  await sleep(BETWEEN_PRESSES_MS);
  const ms = await mainThreadTime(tab, async () => {
    for (let press = 0; press < presses; press++) {
      await keyboard.down('ArrowDown');
      const lifts = !isHeld || press === presses - 1;
      if (lifts) await keyboard.up('ArrowDown');
      await sleep(lifts ? BETWEEN_PRESSES_MS : REPEAT_MS);
    }
  });
  const { rows, isInColumn, isInSight } = await tab.call('progress');
  check(rows === presses && isInColumn, `${tab.name} went ${rows} rows for ${presses} presses`);
  check(isInSight, `${tab.name} left the focus out of sight`);
  return ms / presses;
}

async function compare(layout) {
  const pages = {
    few: `arrows/ours.html?layout=${layout}&tiles=${FEW}`,
    many: `arrows/ours.html?layout=${layout}&tiles=${MANY}`,
    [PEER]: `arrows/lrud.html?layout=${layout}&tiles=${FEW}`,
  };
  const measure = async (tabs) => ({
    pressed: await interleave(tabs, ROUNDS, timeDown),
    held: await interleave(
      tabs.filter(({ name }) => name !== 'many'),
      HELD_ROUNDS,
      (tab) => timeDown(tab, true),
    ),
  });
  const { pressed, held } = await withTabs(pages, measure, TV);
  const { few, many } = pressed;
  const work = (tiles) =>
    `Main-thread time of Down among ${tiles.toLocaleString('en')} tiles ${LAYOUTS[layout]}`;
  const besidePeer = (label, { few: ours, [PEER]: peer }) => ({
    work: label,
    ours,
    peers: { [PEER]: peer },
    unit: 'ms',
    ratio: ours / peer,
    target: PEER_TARGET,
  });
  return [
    besidePeer(work(FEW), pressed),
    besidePeer(`${work(FEW)}, for each repeat of a held key`, held),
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
