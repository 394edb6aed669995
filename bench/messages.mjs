// Times a repeated `get` against FormatJS's `formatMessage`, and the loading of a bundle against
// its size.
import { fileURLToPath } from 'node:url';
import { createIntl, createIntlCache } from '@formatjs/intl';
import { MessageManager } from '../dist/src/messages/index.js';
import { seededRandom } from './random.mjs';

const LOCALE = 'en-US';
const CALLS_A_SAMPLE = 2000;
const WARM_UP_ROUNDS = 10;
const GET_ROUNDS = 101;
const LOAD_ROUNDS = 41;
/** Ours over `formatMessage`. */
const GET_TARGET = 0.5;
/** The large bundle's time over the small one's. */
const LOAD_TARGET = 12;
const SMALL_KEYS = 10_000;
const LARGE_KEYS = 100_000;

const random = seededRandom();
const below = (limit) => Math.floor(random() * limit);
const median = (values) => values.toSorted((a, b) => a - b)[values.length >> 1];

/**
 * The median milliseconds of each job. Who goes first rotates, so that drift in the machine's speed
 * falls on all alike.
 */
async function race(jobs, rounds) {
  const runs = jobs.map((job) => ({ job, ms: [] }));
  for (let round = -WARM_UP_ROUNDS; round < rounds; round++) {
    for (let turn = 0; turn < runs.length; turn++) {
      const { job, ms } = runs.at((round + turn) % runs.length);
      const start = performance.now();
      await job();
      if (round >= 0) ms.push(performance.now() - start);
    }
  }
  return runs.map(({ ms }) => median(ms));
}

async function load(content) {
  const read = (file) => (file === 'shop.properties' ? content : undefined);
  const manager = new MessageManager({ locale: LOCALE, read });
  await manager.load('shop');
  return manager.getBundle('shop');
}

const PLURAL = '{0, plural, one {# gem} other {# gems}}';

/**
 * Counts below 1,000 are formatted once and remembered, so the large numbers show the cost without
 * that help.
 */
const MESSAGES = [
  {
    work: 'two names',
    icu: '{0} bought {1}',
    args: () => [`Player ${below(1000)}`, `hat ${below(1000)}`],
  },
  {
    work: 'plural keys',
    icu: PLURAL,
    ours: { 'k.1': '{0} gem', 'k.n': '{0} gems' },
    args: () => [below(100)],
  },
  { work: 'an ICU plural', icu: PLURAL, args: () => [below(100)] },
  {
    work: 'a large number',
    icu: '{0} has {1, number} points',
    args: () => [`Player ${below(1000)}`, below(1e9)],
  },
  {
    work: 'a large count',
    icu: PLURAL,
    ours: { 'k.1': '{0} gem', 'k.n': '{0} gems' },
    args: () => [below(1e9)],
  },
  {
    work: 'an i18next plural',
    icu: '{count, plural, one {{name} has # gem} other {{name} has # gems}}',
    ours: { k_one: '{{name}} has {{count}} gem', k_other: '{{name}} has {{count}} gems' },
    args: () => [{ name: `Player ${below(1000)}`, count: below(100) }],
  },
  {
    work: 'Chrome placeholders',
    icu: '{0} bought {1}',
    ours: { k: { message: '$WHO$ bought $2', placeholders: { who: { content: '$1' } } } },
    args: () => [`Player ${below(1000)}`, `hat ${below(1000)}`],
  },
];

async function timeGet({ work, icu, ours = { k: icu }, args }) {
  const bundle = await load(ours);
  const intl = createIntl({ locale: LOCALE, messages: { k: icu } }, createIntlCache());
  const descriptor = { id: 'k' };
  const lists = Array.from({ length: CALLS_A_SAMPLE }, args);
  const records = lists.map((list) => (typeof list[0] === 'object' ? list[0] : { ...list }));
  // Every result is kept and compared afterwards, so no work can be left out.
  let got;
  let wanted;
  const ms = await race(
    [
      () => {
        got = lists.map((list) => bundle.get('k', ...list));
      },
      () => {
        wanted = records.map((record) => intl.formatMessage(descriptor, record));
      },
    ],
    GET_ROUNDS,
  );
  if (got.join() !== wanted.join()) throw new Error(`formatMessage disagrees with us on ${work}`);
  const [get, formatMessage] = ms.map((each) => (each * 1e6) / CALLS_A_SAMPLE);
  const ratio = get / formatMessage;
  return {
    work: `Get a message with ${work}`,
    ours: get,
    peers: { formatMessage },
    unit: 'ns',
    ratio,
    target: GET_TARGET,
  };
}

async function timeLoad() {
  const line = (_, index) =>
    `m.item.${String(index).padStart(6, '0')} = Größe {0} of item ${below(1e6)}\n`;
  const files = [LARGE_KEYS, SMALL_KEYS].map((length) =>
    new TextEncoder().encode(Array.from({ length }, line).join('')),
  );
  // Both sides load and keep the same number of keys a sample, so that both pay for collecting
  // their garbage.
  const repeats = LARGE_KEYS / SMALL_KEYS;
  let large;
  let small;
  const ms = await race(
    [
      async () => {
        large = await load(files[0]);
      },
      async () => {
        small = await Promise.all(Array.from({ length: repeats }, () => load(files[1])));
      },
    ],
    LOAD_ROUNDS,
  );
  if (large.getAllKeys('').length !== LARGE_KEYS || small[0].getAllKeys('').length !== SMALL_KEYS) {
    throw new Error('a bundle lost keys');
  }
  const ours = ms[0];
  const peer = ms[1] / repeats;
  const peers = { '10,000 keys': peer };
  return {
    work: 'Load a bundle of 100,000 keys',
    ours,
    peers,
    unit: 'ms',
    ratio: ours / peer,
    target: LOAD_TARGET,
  };
}

export default async function run() {
  const results = [];
  for (const message of MESSAGES) results.push(await timeGet(message));
  return [...results, await timeLoad()];
}

if (process.argv[1] === fileURLToPath(import.meta.url)) {
  for (const { work, ours, peers, unit, ratio, target } of await run()) {
    const figures = Object.entries({ ours, ...peers }).map(
      ([name, value]) => `${name} ${value.toFixed(2)} ${unit}`,
    );
    console.log(`${work}: ${figures.join(', ')}; ratio ${ratio.toFixed(3)}, at most ${target}`);
  }
}
