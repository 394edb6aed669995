import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { ROOT } from './project.mjs';

/** The fenced blocks of a Markdown file of the checkout, each as `{ language, code, place }`. */
export function blocksOf(file) {
  const text = readFileSync(join(ROOT, file), 'utf8');
  return [...text.matchAll(/^( *)```(\w*).*\n([^]*?)^\1```/gm)].map(
    ({ 1: indent, 2: language, 3: code, index }) => ({
      language,
      code: code.replace(new RegExp(`^${indent}`, 'gm'), ''),
      place: `${file}:${text.slice(0, index).split('\n').length}`,
    }),
  );
}
