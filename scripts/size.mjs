// Weighs the classic scripts, and fails when one is over its ceiling: `node scripts/size.mjs`, after a build.
import { spawnSync } from 'node:child_process';
import { readFileSync } from 'node:fs';
import { fileURLToPath } from 'node:url';
import { gzipSync } from 'node:zlib';

/** Bytes after `gzip -9`. A script that is over its ceiling fails CI. The full one's adds what messages weigh. */
export const SIZES = {
  'screen-space.min.js': { goal: 26_000, ceiling: 60_000 },
  'screen-space.full.min.js': { goal: 44_000, ceiling: 81_000 },
};

/** Node's zlib packs a little differently from gzip, so it stands in only where there is no gzip. */
export function gzippedSize(input) {
  const { status, stdout } = spawnSync('gzip', ['-9', '-n'], { input });
  return (status === 0 ? stdout : gzipSync(input, { level: 9 })).length;
}

const against = (size, limit) => `${Math.abs(limit - size)} ${size > limit ? 'OVER' : 'under'}`;

if (process.argv[1] === fileURLToPath(import.meta.url)) {
  for (const [file, { goal, ceiling }] of Object.entries(SIZES)) {
    const size = gzippedSize(readFileSync(new URL(`../dist/${file}`, import.meta.url)));
    console.log(
      `${file}: ${size} bytes gzipped, ${against(size, goal)} its goal of ${goal}, ${against(size, ceiling)} its ceiling of ${ceiling}`,
    );
    if (size > ceiling) process.exitCode = 1;
  }
}
