// Bundles the demo's one third-party element, since a page cannot import from node_modules:
// `node scripts/demo-vendor.mjs`.
import { fileURLToPath } from 'node:url';
import { build } from 'esbuild';
import { FLOOR } from './floor.mjs';

const ROOT = fileURLToPath(new URL('..', import.meta.url));

/**
 * Writes demo/vendor/virtualizer.js, which registers `<lit-virtualizer>` and exports the `html`
 * that its rows are written in.
 */
export async function buildDemoVendor() {
  await build({
    stdin: {
      contents: `import '@lit-labs/virtualizer'; export { html } from 'lit';`,
      resolveDir: ROOT,
    },
    absWorkingDir: ROOT,
    outfile: 'demo/vendor/virtualizer.js',
    banner: { js: '/* eslint-disable */' },
    bundle: true,
    format: 'esm',
    target: FLOOR,
    minify: true,
  });
}

if (process.argv[1] === fileURLToPath(import.meta.url)) await buildDemoVendor();
