// Serves each test file as one bundle. Fetching its modules one by one would take longer than many
// files take to run.
import { relative, resolve } from 'node:path';
import { build } from 'esbuild';

// Go collects garbage so often that it takes a quarter of esbuild's time.
process.env.GOGC ??= '400';

/** Each is large, so it is bundled once, and served by itself to the pages that import it. */
const SHARED_PACKAGES = ['@open-wc/testing', 'axe-core/axe.min.js', 'fast-check'];
const addressOf = (name) => `/packages/${name}.js`;

/** Chai's plug-in for axe would take esbuild's stand-in for a real `require`, and call it. */
const NO_REQUIRE = { require: 'undefined' };

/** Vue's build for bundlers warns unless these are defined. */
const VUE_FLAGS = {
  __VUE_OPTIONS_API__: 'true',
  __VUE_PROD_DEVTOOLS__: 'false',
  __VUE_PROD_HYDRATION_MISMATCH_DETAILS__: 'false',
};

const leaveOutShared = {
  name: 'leave-out-shared',
  setup({ onResolve }) {
    const filter = new RegExp(`^(${SHARED_PACKAGES.join('|')})$`);
    onResolve({ filter }, ({ path, kind }) =>
      kind === 'entry-point' ? undefined : { path: addressOf(path), external: true },
    );
  },
};

async function bundle(entryPoints, options) {
  const { outputFiles } = await build({
    entryPoints,
    outbase: '.',
    outdir: '.',
    bundle: true,
    format: 'esm',
    conditions: ['production'],
    define: VUE_FLAGS,
    // The runner's own modules, which only its server has.
    external: ['/__web-dev-server__*', '/engine.js'],
    plugins: [leaveOutShared],
    write: false,
    ...options,
  });
  return outputFiles;
}

/**
 * The runner's `plugin`, and a `reporter` that learns for it which files will run.
 * @param target As esbuild takes it.
 */
export function testBundler(target = 'es2022') {
  const packages = new Map(
    SHARED_PACKAGES.map((name) => [
      addressOf(name),
      bundle([name], { target, define: NO_REQUIRE }),
    ]),
  );
  let prepared = new Map();

  /** One build parses the library once for all the files. */
  async function prepare(files) {
    const entries = files.map((file) => relative('.', file));
    // After an error each file is built alone, so that only those that have the error fail.
    const outputs = await bundle(entries, { target, logLevel: 'silent' }).catch(() => []);
    return new Map(outputs.map(({ path, text }) => [path.replace(/\.js$/, '.ts'), text]));
  }

  /**
   * The first request is the page's, which needs no source map. The runner asks again when it has a
   * stack trace to translate, or when a file has changed.
   */
  async function codeOf(file) {
    const bundles = await prepared;
    const code = bundles.get(file);
    if (bundles.delete(file)) return code;
    const [{ text }] = await bundle([file], { target, sourcemap: 'inline', sourcesContent: false });
    return text;
  }

  return {
    reporter: {
      start({ testFiles }) {
        prepared = prepare(testFiles);
      },
    },
    plugin: {
      name: 'bundle',
      async serve({ path }) {
        if (path.endsWith('.test.ts')) {
          return { body: await codeOf(resolve(`.${path}`)), type: 'js' };
        }
        if (packages.has(path)) return { body: (await packages.get(path))[0].text, type: 'js' };
      },
    },
  };
}
