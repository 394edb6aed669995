import { existsSync, readdirSync, readFileSync } from 'node:fs';
import { create, ts } from '@custom-elements-manifest/analyzer';
import { litPlugin } from '@custom-elements-manifest/analyzer/src/features/framework-plugins/lit/lit.js';
import { elementsOf } from './elements.mjs';

/** A default such as `DEFAULTS.friction` means nothing outside its file. */
const LITERAL = /^('.*'|[\d.]+\w*|true|false)$/;

const built = (source) => `dist/${source.replace(/^\//, '').replace(/\.ts$/, '.js')}`;
const isPublic = ({ privacy = 'public', name }) => privacy === 'public' && !name.startsWith('#');

/** The manifest of the elements and their events, with the paths that they have in the package. */
export function analyze() {
  const tags = readdirSync('elements')
    .filter((folder) => existsSync(`elements/${folder}/define.ts`))
    .sort();
  const sources = tags
    .flatMap((tag) => [`elements/${tag}/${tag}.ts`, `elements/${tag}/events.ts`])
    .filter(existsSync);
  const modules = sources.map((file) =>
    ts.createSourceFile(file, readFileSync(file, 'utf8'), ts.ScriptTarget.Latest, true),
  );
  const manifest = create({ modules, plugins: litPlugin(), context: { dev: false } });

  manifest.modules.forEach(keepPublic);
  manifest.modules.push(...elementsOf(manifest).map(definitionOf));
  return JSON.parse(JSON.stringify(manifest), (key, value) => {
    if (key === 'path' || key === 'module') return built(value);
    if (key === 'default' && !LITERAL.test(value)) return undefined;
    if (key === 'description') return value.replace(/\s*\n\s*/g, ' ');
    // The analyzer takes a global for a class of the same file.
    if (key === 'superclass' && value.name === 'Event') {
      return { name: 'Event', package: 'global:' };
    }
    return value;
  });
}

function keepPublic(module) {
  module.declarations = module.declarations.filter(({ kind }) => kind === 'class');
  module.exports = module.exports.filter(({ name }) =>
    module.declarations.some((declaration) => declaration.name === name),
  );
  for (const declaration of module.declarations) {
    declaration.members = declaration.members?.filter(isPublic);
    // The analyzer adds a nameless event for each `dispatchEvent` whose type it cannot read.
    declaration.events = declaration.events?.filter(({ name }) => name);
  }
}

/** The analyzer knows only a direct call of `customElements.define`. */
function definitionOf({ name, tagName }) {
  const declaration = { name, module: `elements/${tagName}/${tagName}.ts` };
  // A tag that has features has an entry that brings them.
  const entry = `elements/entries/${tagName}.ts`;
  return {
    kind: 'javascript-module',
    path: existsSync(entry) ? entry : `elements/${tagName}/define.ts`,
    declarations: [],
    exports: [
      { kind: 'custom-element-definition', name: tagName, declaration },
      { kind: 'js', name, declaration },
    ],
  };
}
