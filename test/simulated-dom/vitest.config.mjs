import { readFileSync } from 'node:fs';
import { fileURLToPath } from 'node:url';

const root = new URL('../../', import.meta.url);
const { name, exports } = JSON.parse(readFileSync(new URL('package.json', root)));

/** The built entries, under the names that an app imports. */
const alias = Object.entries(exports)
  .filter(([, target]) => typeof target === 'string')
  .map(([path, target]) => ({
    find: new RegExp(`^${name}${path.slice(1).replace('*', '(.+)')}$`),
    replacement: fileURLToPath(new URL(target, root)).replace('*', '$1'),
  }));

const project = (environment, include) => ({
  extends: true,
  test: { name: environment, environment, include },
});

export default {
  resolve: { alias },
  test: {
    // Node loads an installed package itself, and so takes Lit's build for servers.
    server: { deps: { external: [/\/dist\/(elements|src)\//] } },
    // CI runs these at the lowest priority, beside the browsers.
    testTimeout: 60_000,
    hookTimeout: 60_000,
    expect: { poll: { timeout: 20_000 } },
    projects: [
      project('jsdom', ['entries/*.test.mjs']),
      project('happy-dom', ['entries/*.test.mjs']),
      project('node', ['*.test.mjs']),
    ],
  },
};
