// Plays random sequences on the stack, in Node: `npm run test:soak -- [--seed N] [--count N]`.
import assert from 'node:assert/strict';
import { randomInt } from 'node:crypto';
import { fileURLToPath } from 'node:url';
import { parseArgs } from 'node:util';
import { build } from 'esbuild';

const DEFAULT_COUNT = 100_000;
/** Each batch takes the next seed, so that a failure can be played again without all that came before it. */
const BATCH = 10_000;

function wholeNumber(name, text, least) {
  if (/^\d+$/.test(text) && Number(text) >= least) return Number(text);
  console.error(`--${name} must be a whole number from ${least}, not "${text}"`);
  process.exit(2);
}

async function importSource(path) {
  const entryPoints = [fileURLToPath(new URL(path, import.meta.url))];
  const { outputFiles } = await build({ entryPoints, bundle: true, format: 'esm', write: false });
  return import(
    `data:text/javascript;base64,${Buffer.from(outputFiles[0].contents).toString('base64')}`
  );
}

const { values } = parseArgs({ options: { seed: { type: 'string' }, count: { type: 'string' } } });
const firstSeed = wholeNumber('seed', values.seed ?? `${randomInt(2 ** 30)}`, 0);
const total = wholeNumber('count', values.count ?? `${DEFAULT_COUNT}`, 1);
const { playSequences } = await importSource('../src/screens/testing/sequences.ts');

console.log(`Playing ${total} sequences from seed ${firstSeed}.`);
let passed = 0;
for (let seed = firstSeed; passed < total; seed++) {
  const count = Math.min(BATCH, total - passed);
  try {
    const reports = await playSequences({ seed, count });
    assert.deepEqual(
      reports.filter((message) => message !== 'planned'),
      [],
    );
  } catch (error) {
    console.error(`${error.message}\n${error.cause?.message ?? ''}`);
    console.error(`To see it again: npm run test:soak -- --seed ${seed} --count ${count}`);
    process.exitCode = 1;
    break;
  }
  passed += count;
}
console.log(`${passed} passed, ${process.exitCode ?? 0} failed`);
