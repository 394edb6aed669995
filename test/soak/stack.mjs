// Plays random sequences of calls on the stack, in Node.
import assert from 'node:assert/strict';
import { fileURLToPath } from 'node:url';
import { build } from 'esbuild';

/**
 * Each batch takes the next seed, so that a failure can be played again without all that came
 * before it.
 */
const BATCH = 10_000;

async function importSource(path) {
  const entryPoints = [fileURLToPath(new URL(path, import.meta.url))];
  const { outputFiles } = await build({ entryPoints, bundle: true, format: 'esm', write: false });
  const base64 = Buffer.from(outputFiles[0].contents).toString('base64');
  return import(`data:text/javascript;base64,${base64}`);
}

/** Tells whether all of them passed. */
export async function soakStack(firstSeed, total) {
  const { playSequences } = await importSource('../../src/screens/testing/sequences.ts');
  console.log(`Playing ${total} sequences from seed ${firstSeed}.`);
  let passed = 0;
  for (let seed = firstSeed; passed < total; seed++) {
    const count = Math.min(BATCH, total - passed);
    try {
      const reports = await playSequences({ seed, count });
      const unplanned = reports.filter((message) => message !== 'planned');
      assert.deepEqual(unplanned, []);
    } catch (error) {
      console.error(`${error.message}\n${error.cause?.message ?? ''}`);
      console.error(
        `To see it again: npm run test:soak -- --seed ${seed} --count ${count} --walks 0`,
      );
      console.log(`${passed} passed, 1 failed`);
      return false;
    }
    passed += count;
  }
  console.log(`${passed} passed, 0 failed`);
  return true;
}
