// Fails when the lean entry is over its ceiling, and prints the size of each script:
// `node test/checks/size.mjs`, after a build.
import assert from 'node:assert/strict';
import { readFileSync } from 'node:fs';
import { check } from './tally.mjs';
import { bundledSize, gzippedSize, leanSize } from './weigh.mjs';

/** This may only go down. */
const LEAN_CEILING = 42_000;

for (const name of ['screen-space.auto.js', 'screen-space.min.js', 'screen-space.full.min.js']) {
  const script = readFileSync(new URL(`../../dist/${name}`, import.meta.url));
  console.log(`${name} is ${gzippedSize(script)} bytes gzipped`);
}

for (const binding of ['react', 'vue']) {
  const size = await bundledSize(`export * from 'screen-space/${binding}';`);
  console.log(`screen-space/${binding} is ${size} bytes gzipped`);
}

const bytes = await leanSize();
await check(`screen-space/lean is ${bytes} bytes gzipped, of at most ${LEAN_CEILING}`, () => {
  assert.ok(
    bytes <= LEAN_CEILING,
    `${bytes - LEAN_CEILING} too many. Move what a page can do without into a feature.`,
  );
});
