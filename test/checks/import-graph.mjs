// The rules for what may import what. A graph maps each source file to the source files that it
// imports.
import { readdirSync, readFileSync } from 'node:fs';
import { posix } from 'node:path';
import ts from 'typescript';

/** Lowest first. A file belongs to the last layer that matches it. */
const LAYERS = [
  { name: 'the core', rank: 0, pattern: /^src\// },
  { name: 'a tag', rank: 2, pattern: /^elements\/[^/]+\// },
  { name: 'dom', rank: 1, pattern: /^elements\/dom\// },
  { name: 'a feature', rank: 3, pattern: /^elements\/features\// },
  { name: 'an entry', rank: 4, pattern: /^elements\/(entries\/|[^/]+$)/ },
  { name: 'a binding', rank: 5, pattern: /^elements\/bindings\// },
];

const isTest = (file) => /\.test\.ts$|\/testing\/|^test\//.test(file);
const layerOf = (file) => LAYERS.findLast(({ pattern }) => pattern.test(file));
const featureOf = (file) => file.match(/^elements\/features\/([^/]+)/)?.[1];

/** The files of ours that a source imports: for types or for values, at once or later. */
export function importsIn(file, source) {
  const specifiers = ts.preProcessFile(source).importedFiles.map(({ fileName }) => fileName);
  const relative = specifiers.filter((specifier) => specifier.startsWith('.'));
  return relative.map((specifier) =>
    posix.join(posix.dirname(file), specifier.replace(/\.js$/, '.ts')),
  );
}

export function readGraph(root) {
  const graph = new Map();
  for (const folder of ['src', 'elements']) {
    for (const name of readdirSync(`${root}/${folder}`, { recursive: true })) {
      const file = `${folder}/${name.replaceAll('\\', '/')}`;
      if (!file.endsWith('.ts') || isTest(file)) continue;
      graph.set(file, importsIn(file, readFileSync(`${root}/${file}`, 'utf8')));
    }
  }
  return graph;
}

function faultOf(file, imported) {
  const from = layerOf(file);
  const to = layerOf(imported);
  if (!to || isTest(imported)) return 'source imports what is not source';
  if (to.rank > from.rank) return `${from.name} imports ${to.name}`;
  const crossesFeatures =
    featureOf(file) && featureOf(imported) && featureOf(file) !== featureOf(imported);
  if (crossesFeatures) return 'a feature imports another';
}

export function layerFaults(graph) {
  const faults = [];
  for (const [file, imports] of graph) {
    for (const imported of imports) {
      const fault = faultOf(file, imported);
      if (fault) faults.push(`${file} → ${imported}: ${fault}`);
    }
  }
  return faults;
}

export function cycles(graph) {
  const found = [];
  const done = new Set();
  function visit(file, path) {
    if (path.includes(file)) {
      found.push([...path.slice(path.indexOf(file)), file].join(' → '));
      return;
    }
    if (done.has(file)) return;
    for (const imported of graph.get(file) ?? []) visit(imported, [...path, file]);
    done.add(file);
  }
  for (const file of graph.keys()) visit(file, []);
  return found;
}
