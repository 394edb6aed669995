import { readFile } from 'node:fs/promises';
import { build, transform } from 'esbuild';
import { minify } from 'terser';

/** A minifier takes the styles in Lit's `css` templates for text, and would keep their comments and layout. */
const minifyStyles = {
  name: 'minify-styles',
  setup({ onLoad }) {
    onLoad({ filter: /elements[\\/].*\.ts$/ }, async ({ path }) => {
      let contents = await readFile(path, 'utf8');
      for (const [, styles] of contents.matchAll(/\bcss`([^`$]*)`/g)) {
        const { code } = await transform(styles, { loader: 'css', minify: true });
        contents = contents.replace(styles, () => code.trim());
      }
      return { contents, loader: 'ts' };
    });
  },
};

/** @lit-labs/motion has no side effects but does not say so, and its unused directives would be kept. */
const shakeMotion = {
  name: 'shake-motion',
  setup({ onResolve }) {
    onResolve({ filter: /^\.\/position\.js$/ }, ({ resolveDir }) => ({
      path: `${resolveDir}/position.js`,
      sideEffects: false,
    }));
  },
};

/** The minified classic script for a source entry, which leaves its exports in `globalThis.screenSpace`. */
export async function bundle(entry) {
  const { outputFiles } = await build({
    stdin: {
      // If the script loads twice, the first copy's classes are the registered ones, so its exports stay.
      contents: `import * as all from ${JSON.stringify(entry.startsWith('/') ? entry : `./${entry}`)};
        globalThis.screenSpace = { ...all, ...globalThis.screenSpace };`,
      resolveDir: process.cwd(),
    },
    bundle: true,
    format: 'iife',
    target: 'es2022',
    minify: true,
    legalComments: 'none',
    plugins: [minifyStyles, shakeMotion],
    write: false,
  });
  // In ASCII, it reads the same on a page that declares no charset.
  const format = {
    ascii_only: true,
    preamble: '/*! screen-space (MIT), with Lit (BSD-3-Clause, Google LLC) */',
  };
  return (await minify(outputFiles[0].text, { ecma: 2022, compress: { passes: 3 }, format })).code;
}
