// Builds dist/screen-space.auto.js and its chunks. Rollup does the splitting, since esbuild would
// move all that the entry shares with a chunk into a third file, which costs a round trip.
import { createHash } from 'node:crypto';
import { readFileSync, writeFileSync } from 'node:fs';
import { basename, dirname, relative } from 'node:path';
import { nodeResolve } from '@rollup/plugin-node-resolve';
import { minify } from '@swc/core';
import { transform } from 'esbuild';
import { rollup } from 'rollup';
import { forFloor, withStaticFields } from '../floor.mjs';
import { licenceNotice } from '../licences.mjs';
import { minifyStyles } from '../minify-styles.mjs';

const ENTRY = 'screen-space.auto.js';
const LICENCES = 'auto/LICENSES.txt';
const LOADER = readFileSync(new URL('chunk-loader.js', import.meta.url), 'utf8');

/** Every page fetches the shared chunk, and most have no use for these larger helpers. */
const OWN_CHUNKS = [
  [/screen-space[\\/]routes[\\/]/, 'routes'],
  [/(set-stack|replace-above)\.ts$/, 'rebuild'],
];

const typescript = {
  name: 'typescript',
  async transform(source, file) {
    if (!file.endsWith('.ts')) return;
    const { code, map } = await transform(await minifyStyles(source), {
      loader: 'ts',
      target: 'es2022',
      sourcemap: true,
      // `withStaticFields` cannot read a block with a comment in it.
      minifyWhitespace: true,
      tsconfigRaw: { compilerOptions: { useDefineForClassFields: false } },
    });
    return { code: withStaticFields(code), map };
  },
};

/** Rollup gives what only the chunks import a name of one or two letters. */
const publicNamesOf = (entry) => entry.exports.filter((name) => name.length > 2);

/** Turns Rollup's CommonJS into modules in the form that chunk-loader.js takes. */
const forChunkLoader = {
  name: 'for-chunk-loader',
  banner({ isEntry }) {
    if (!isEntry) return 'export default (require, exports) => {';
    return `${LOADER.replace(/^export /gm, '')}defineChunk('${ENTRY}', (require, exports) => {`;
  },
  footer(chunk) {
    if (!chunk.isEntry) return '};';
    return `}); export const { ${publicNamesOf(chunk)} } = requireChunk('${ENTRY}');`;
  },
  renderDynamicImport({ getTargetChunkImports }) {
    const chunks = getTargetChunkImports().filter(({ fileName }) => fileName !== ENTRY);
    const paths = chunks.map(({ resolvedImportPath }) => resolvedImportPath);
    return { left: 'importChunk(', right: `, [${paths}])` };
  },
};

/** Each minifier finds savings that the other does not. */
const minifiers = [
  {
    name: 'esbuild',
    renderChunk: async (code, { fileName }) =>
      transform(await forFloor(code, fileName), {
        minify: true,
        format: 'esm',
        target: 'es2022',
        legalComments: 'none',
        sourcemap: true,
      }),
  },
  {
    name: 'swc',
    renderChunk: (code) =>
      minify(code, {
        module: true,
        ecma: 2020,
        compress: { passes: 3 },
        mangle: true,
        format: { preamble: `/*! @license See ${LICENCES} */\n` },
        sourceMap: true,
      }),
  },
];

/** A feature's chunk is named for its folder. */
function nameOf({ facadeModuleId, name }) {
  return /(index|define)\.ts$/.test(facadeModuleId) ? basename(dirname(facadeModuleId)) : name;
}

/** The helpers that several features share are too small to be worth a request each. */
function sharedChunkOf(file, { getModuleInfo }) {
  const isHelper = (each) => !/node_modules|features/.test(relative('.', each));
  const importers = new Set([file]);
  for (const each of importers) getModuleInfo(each).importers.forEach((id) => importers.add(id));
  const modules = [...importers].map(getModuleInfo);
  const users = modules.filter(({ dynamicImporters }) => dynamicImporters.length);
  // Left to itself, Rollup would split off the part of the entry that the helpers import.
  if (modules.some(({ isEntry }) => isEntry)) return 'entry';
  if (!isHelper(file) || users.length < 2) return;
  return OWN_CHUNKS.find(([pattern]) => pattern.test(file))?.[1] ?? 'shared';
}

/** Changes with any of the code, so that a cached entry never meets another build's chunks. */
function buildIdOf(modules) {
  const sources = modules.map(({ code }) => code).sort();
  return createHash('sha256').update(sources.join()).digest('hex').slice(0, 8);
}

export async function writeAutoloadingEntry() {
  const bundle = await rollup({
    input: 'elements/auto.ts',
    preserveEntrySignatures: 'allow-extension',
    // @lit-labs/motion has no side effects, but does not say so.
    treeshake: { moduleSideEffects: (file) => !file.includes('@lit-labs/motion') },
    plugins: [nodeResolve({ browser: true, extensions: ['.js', '.ts'] }), typescript],
    onwarn({ message }) {
      throw new Error(message);
    },
  });
  const buildId = buildIdOf(bundle.cache.modules);
  const { output } = await bundle.write({
    dir: 'dist',
    format: 'cjs',
    entryFileNames: ENTRY,
    chunkFileNames: (chunk) => `auto/${nameOf(chunk)}.${buildId}.js`,
    manualChunks: sharedChunkOf,
    onlyExplicitManualChunks: true,
    minifyInternalExports: true,
    generatedCode: { preset: 'es2015', symbols: false },
    esModule: false,
    strict: false,
    sourcemap: true,
    plugins: [forChunkLoader, ...minifiers],
  });
  const files = output.flatMap(({ moduleIds }) => moduleIds ?? []);
  writeFileSync(`dist/${LICENCES}`, licenceNotice(files));
}
