// Serves each test file as one bundle. Fetching its modules one by one would take longer than many
// files take to run.
import { build } from 'esbuild';

/** Large, and used by most files. Each is bundled once, and served by itself. */
const SHARED_PACKAGES = ['@open-wc/testing', 'fast-check'];
const addressOf = (name) => `/packages/${name}.js`;

const COMMON = {
  bundle: true,
  format: 'esm',
  conditions: ['production'],
  // The runner's own modules, which only its server has.
  external: ['/__web-dev-server__*', '/engine.js'],
  write: false,
};

const leaveOutShared = {
  name: 'leave-out-shared',
  setup({ onResolve }) {
    const filter = new RegExp(`^(${SHARED_PACKAGES.join('|')})$`);
    onResolve({ filter }, ({ path }) => ({ path: addressOf(path), external: true }));
  },
};

async function answerWith(options) {
  const { outputFiles } = await build({ ...COMMON, ...options });
  return { body: outputFiles[0].text, type: 'js' };
}

function bundleTest(path, target) {
  return answerWith({
    target,
    entryPoints: [`.${path}`],
    outfile: `.${path}.js`,
    sourcemap: 'inline',
    sourcesContent: false,
    plugins: [leaveOutShared],
  });
}

/** @param target As esbuild takes it. */
export function bundlePlugin(target = 'es2022') {
  const packages = new Map(
    SHARED_PACKAGES.map((name) => [addressOf(name), answerWith({ entryPoints: [name], target })]),
  );
  return {
    name: 'bundle',
    serve: ({ path }) =>
      path.endsWith('.test.ts') ? bundleTest(path, target) : packages.get(path),
  };
}
