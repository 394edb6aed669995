import { build } from 'esbuild';
import { minify } from 'terser';

/** The minified classic script for a source entry, which leaves its exports in `globalThis.screenSpace`. */
export async function bundle(entry) {
  const { outputFiles } = await build({
    entryPoints: [entry],
    bundle: true,
    format: 'iife',
    globalName: 'screenSpace',
    target: 'es2022',
    minify: true,
    legalComments: 'none',
    write: false,
  });
  return (await minify(outputFiles[0].text, { ecma: 2022, compress: { passes: 2 } })).code;
}
