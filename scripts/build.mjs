// Writes dist/: the ES modules with their types, the classic scripts, the autoloading entry, the
// stylesheet, the JSX types and the editor data.
import { execFile } from 'node:child_process';
import { copyFileSync, mkdirSync, readdirSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { promisify } from 'node:util';
import { writeAutoloadingEntry } from './auto/split.mjs';
import { bundle } from './bundle.mjs';
import { withInlineConstants } from './compact/constants.mjs';
import { withExpressions } from './compact/expressions.mjs';
import { forFloor } from './floor.mjs';
import { writeEditorData } from './manifest/editor-data.mjs';
import { writeJsxTypes } from './manifest/jsx-types.mjs';
import { minifyStyles } from './minify-styles.mjs';

const SCRIPTS = {
  'dist/screen-space.min.js': 'elements/index.ts',
  'dist/screen-space.full.min.js': 'elements/full.ts',
};

async function writeModules() {
  try {
    await promisify(execFile)(process.execPath, ['node_modules/typescript/bin/tsc', '-p', '.']);
  } catch (error) {
    console.error(error.stdout || error.message);
    process.exit(1);
  }
  const names = readdirSync('dist', { recursive: true });
  for (const name of names.filter((each) => /^(src|elements)\b.*\.js$/.test(each))) {
    const file = `dist/${name}`;
    const code = await minifyStyles(readFileSync(file, 'utf8'));
    writeFileSync(file, withExpressions(withInlineConstants(await forFloor(code, file))));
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
