// Writes the ES modules in dist/, with their types. The build runs this as a process of its own.
import { readFileSync, writeFileSync } from 'node:fs';
import { resolve } from 'node:path';
import ts from 'typescript';
import { withInlineConstants } from './compact/constants.mjs';
import { withExpressions } from './compact/expressions.mjs';
import { shortNamesOf, withShortNames } from './compact/short-names.mjs';
import { forFloor } from './floor.mjs';
import { minifyStyles } from './minify-styles.mjs';

const { fileNames, options, errors } = ts.getParsedCommandLineOfConfigFile(
  'tsconfig.json',
  { listEmittedFiles: true },
  ts.sys,
);
const host = ts.createCompilerHost(options);
// With the lean entry first, its short names are neighbours, which compress better.
const program = ts.createProgram([resolve('elements/lean.ts'), ...fileNames], options, host);

const problems = [...errors, ...ts.getPreEmitDiagnostics(program)];
if (problems.length) {
  console.error(ts.formatDiagnostics(problems, host));
  process.exit(1);
}

const shortNames = shortNamesOf(program);
const { emittedFiles } = program.emit();
for (const file of emittedFiles.filter((each) => each.endsWith('.js'))) {
  const compiled = await forFloor(await minifyStyles(readFileSync(file, 'utf8')), file);
  writeFileSync(file, withExpressions(withInlineConstants(withShortNames(compiled, shortNames))));
}
writeFileSync('dist/short-names.json', JSON.stringify(Object.fromEntries(shortNames), null, 2));
