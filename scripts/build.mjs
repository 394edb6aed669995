// Writes dist/: the ES modules with their types, and the classic scripts.
import { execFileSync } from 'node:child_process';
import { rmSync, writeFileSync } from 'node:fs';
import { bundle } from './bundle.mjs';

rmSync('dist', { recursive: true, force: true });
execFileSync(process.execPath, ['node_modules/typescript/bin/tsc', '-p', '.'], { stdio: 'inherit' });

for (const [entry, file] of [
  ['elements/index.ts', 'dist/screen-space.min.js'],
  ['elements/full.ts', 'dist/screen-space.full.min.js'],
]) {
  writeFileSync(file, await bundle(entry));
}
