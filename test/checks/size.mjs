// Fails when the lean entry or the main script is over its ceiling: `node test/checks/size.mjs`,
// after a build.
import assert from 'node:assert/strict';
import { readFileSync } from 'node:fs';
import { check } from './tally.mjs';
import { gzippedSize, leanSize } from './weigh.mjs';

const script = readFileSync(new URL('../../dist/screen-space.min.js', import.meta.url));

for (const { name, bytes, ceiling } of [
  { name: 'screen-space/lean', bytes: await leanSize(), ceiling: 47_400 },
  { name: 'screen-space.min.js', bytes: gzippedSize(script), ceiling: 110_500 },
]) {
  await check(`${name} is ${bytes} bytes gzipped, of at most ${ceiling}`, () => {
    assert.ok(
      bytes <= ceiling,
      `${bytes - ceiling} too many. Move what a page can do without into a feature.`,
    );
  });
}
