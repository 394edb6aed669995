// Weighs the two classic scripts, and the peers that would do the main job between them.
import { readFileSync } from 'node:fs';
import { fileURLToPath } from 'node:url';
import { bundle } from '../scripts/bundle.mjs';
import { SIZES, gzippedSize } from '../scripts/size.mjs';
import { FULL_SCRIPT, SCRIPT } from './built.mjs';

const peer = async (name) =>
  gzippedSize(await bundle(fileURLToPath(new URL(`pages/size/${name}.js`, import.meta.url))));

function weigh(name, file, peers = {}) {
  return {
    work: `${name}, gzip -9`,
    ours: gzippedSize(readFileSync(file)),
    peers,
    unit: 'bytes',
    limit: SIZES[name].goal,
  };
}

export default async function run() {
  const peers = {
    'ion-nav': await peer('ion-nav'),
    'better-scroll with wheel and scrollbar': await peer('better-scroll'),
  };
  return [
    weigh('screen-space.min.js', SCRIPT, peers),
    weigh('screen-space.full.min.js', FULL_SCRIPT),
  ];
}
