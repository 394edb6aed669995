// Writes dist/: the ES modules with their types, the classic scripts, the autoloading entry, the
// stylesheet, the JSX types and the editor data.
import { execFile } from 'node:child_process';
import { copyFileSync, mkdirSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { promisify } from 'node:util';
import { writeAutoloadingEntry } from './auto/split.mjs';
import { bundle } from './bundle.mjs';
import { writeEditorData } from './manifest/editor-data.mjs';
import { writeJsxTypes } from './manifest/jsx-types.mjs';

const SCRIPTS = {
  'dist/screen-space.min.js': 'elements/index.ts',
  'dist/screen-space.full.min.js': 'elements/full.ts',
};

async function writeModules() {
  try {
    await promisify(execFile)(process.execPath, ['scripts/modules.mjs']);
  } catch (error) {
    console.error(error.stderr || error.message);
    process.exit(1);
  }
}

async function writeScripts() {
  for (const [file, entry] of Object.entries(SCRIPTS)) {
    const { code, map } = await bundle(entry, file);
    writeFileSync(file, code);
    writeFileSync(`${file}.map`, map);
  }
}

rmSync('dist', { recursive: true, force: true });
mkdirSync('dist');
await Promise.all([writeModules(), writeScripts(), writeAutoloadingEntry()]);
copyFileSync('elements/screen-space.css', 'dist/screen-space.css');

const manifest = JSON.parse(readFileSync('custom-elements.json', 'utf8'));
writeJsxTypes(manifest, 'dist/jsx');
writeEditorData(manifest, 'dist');
