// Runs every benchmark, or those named: `node bench/run.mjs [name…]`. A missed goal is printed; a
// broken measure fails.
import { cpus } from 'node:os';
import { report } from './report.mjs';

const BENCHMARKS = [
  'start',
  'navigation',
  'sheet',
  'flick',
  'busy',
  'display',
  'arrows',
  'depth',
  'growth',
  'leaks',
  'idle',
  'size',
  'math',
  'messages',
];

const names = process.argv.length > 2 ? process.argv.slice(2) : BENCHMARKS;
const unknown = names.find((name) => !BENCHMARKS.includes(name));
if (unknown) {
  console.error(`Unknown benchmark "${unknown}". Use any of ${BENCHMARKS.join(', ')}.`);
  process.exit(2);
}

console.log(`Node ${process.versions.node} on ${cpus().length} cores of ${cpus()[0]?.model}`);
const verdicts = [];
for (const name of names) {
  console.log(`\n== ${name}`);
  try {
    const { default: run } = await import(`./${name}.mjs`);
    verdicts.push(...(await run()).map(report));
  } catch (error) {
    console.error(error);
    process.exitCode = 1;
  }
}
const count = (verdict) => verdicts.filter((each) => each === verdict).length;
console.log(
  `\n${count(true)} met, ${count(false)} missed${process.exitCode ? ', and a benchmark failed' : ''}`,
);
