// Holds the source to its layers: `node test/checks/layers.mjs`.
import assert from 'node:assert/strict';
import { readFileSync } from 'node:fs';
import { cycles, importsIn, layerFaults, readGraph } from './import-graph.mjs';
import { ROOT } from './project.mjs';
import { check } from './tally.mjs';
import { FEATURES } from './weigh.mjs';

const ENGINE_TEST = /CSS\??\.supports|@supports|userAgent/;

const graph = readGraph(ROOT);

function featuresLoadedBy(entry) {
  const reached = new Set([entry]);
  for (const file of reached) {
    for (const imported of graph.get(file)) reached.add(imported);
  }
  return FEATURES.filter((name) => reached.has(`elements/features/${name}/index.ts`));
}

await check('an upward import, and a cycle of types, would be found', () => {
  const sources = {
    'elements/tag/one.ts': "import type { Other } from '../features/a/other.js';",
    'elements/features/a/other.ts': "export type { One } from '../../tag/one.js';",
  };
  const faulty = new Map(
    Object.entries(sources).map(([file, source]) => [file, importsIn(file, source)]),
  );
  assert.match(layerFaults(faulty).join(), /a tag imports a feature$/);
  assert.equal(cycles(faulty).length, 1);
});

await check('imports point down: bindings, entries, features, tags, dom, src', () =>
  assert.deepEqual(layerFaults(graph), []),
);
await check('there is no import cycle', () => assert.deepEqual(cycles(graph), []));

await check('the lean entry has no feature, and the others have all', () => {
  assert.deepEqual(featuresLoadedBy('elements/lean.ts'), []);
  for (const entry of ['index', 'full', 'classes', 'auto']) {
    assert.deepEqual(featuresLoadedBy(`elements/${entry}.ts`), FEATURES);
  }
});

await check('a binding imports only the types of the tags and the features', () => {
  const isBinding = (file) => file.startsWith('elements/bindings/');
  const mayRun = (file) => isBinding(file) || /^(src|elements\/dom)\//.test(file);
  for (const file of [...graph.keys()].filter(isBinding)) {
    const source = readFileSync(`${ROOT}/${file}`, 'utf8').replace(/^import type [^;]*;/gm, '');
    const faults = importsIn(file, source).filter((imported) => !mayRun(imported));
    assert.deepEqual(faults, [], file);
  }
});

await check('only elements/dom/workarounds asks which engine it is in', () => {
  const others = [...graph.keys()].filter((file) => !file.startsWith('elements/dom/workarounds/'));
  const asking = others.filter((file) => ENGINE_TEST.test(readFileSync(`${ROOT}/${file}`, 'utf8')));
  assert.deepEqual(asking, []);
});
