// Fails when a classic script is over its limit: `node scripts/size.mjs`, after a build.
import { spawnSync } from 'node:child_process';
import { readFileSync } from 'node:fs';
import { fileURLToPath } from 'node:url';
import { gzipSync } from 'node:zlib';

/** Bytes after `gzip -9`. */
export const LIMITS = { 'screen-space.min.js': 26_000, 'screen-space.full.min.js': 44_000 };

/** Node's zlib packs a little differently from gzip, so it stands in only where there is no gzip. */
export function gzippedSize(input) {
  const { status, stdout } = spawnSync('gzip', ['-9', '-n'], { input });
  return (status === 0 ? stdout : gzipSync(input, { level: 9 })).length;
}

if (process.argv[1] === fileURLToPath(import.meta.url)) {
  for (const [file, limit] of Object.entries(LIMITS)) {
    const size = gzippedSize(readFileSync(new URL(`../dist/${file}`, import.meta.url)));
    console.log(`${file}: ${size} bytes gzipped, ${Math.abs(limit - size)} ${size > limit ? 'over' : 'under'} its limit of ${limit}`);
    if (size > limit) process.exitCode = 1;
  }
}
