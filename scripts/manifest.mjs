// Writes custom-elements.json and docs/elements.md from the class comments. With `--check`, fails
// if they are out of date.
import { existsSync, readFileSync, writeFileSync } from 'node:fs';
import { analyze } from './manifest/analyze.mjs';
import { referencePage } from './manifest/reference.mjs';

const manifest = analyze();
const files = {
  'custom-elements.json': `${JSON.stringify(manifest, null, 2)}\n`,
  'docs/elements.md': referencePage(manifest),
};

for (const [file, text] of Object.entries(files)) {
  if (existsSync(file) && readFileSync(file, 'utf8') === text) {
    console.log(`${file} is current.`);
  } else if (process.argv.includes('--check')) {
    console.error(`${file} is out of date. Run \`npm run manifest\`.`);
    process.exitCode = 1;
  } else {
    writeFileSync(file, text);
    console.log(`Wrote ${file}.`);
  }
}
