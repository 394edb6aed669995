// Writes dist/: the ES modules with their types, the classic scripts, the stylesheet, the JSX types and the editor data.
import { execFileSync } from 'node:child_process';
import { copyFileSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { bundle } from './bundle.mjs';
import { writeEditorData } from './manifest/editor-data.mjs';
import { writeJsxTypes } from './manifest/jsx-types.mjs';

rmSync('dist', { recursive: true, force: true });
execFileSync(process.execPath, ['node_modules/typescript/bin/tsc', '-p', '.'], {
  stdio: 'inherit',
});

for (const [entry, file] of [
  ['elements/index.ts', 'dist/screen-space.min.js'],
  ['elements/full.ts', 'dist/screen-space.full.min.js'],
]) {
  writeFileSync(file, await bundle(entry));
}
copyFileSync('elements/screen-space.css', 'dist/screen-space.css');

const manifest = JSON.parse(readFileSync('custom-elements.json', 'utf8'));
writeJsxTypes(manifest, 'dist/jsx');
writeEditorData(manifest, 'dist');
