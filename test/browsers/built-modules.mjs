// Runs the tests that lie beside the source on the modules in dist/, which scripts/compact has
// rewritten: `TEST_BUILT=1 npm test`.
import { existsSync, readFileSync } from 'node:fs';
import { relative, resolve } from 'node:path';
import { withShortNames } from '../../scripts/compact/short-names.mjs';

export const builtModules = {
  name: 'built-modules',
  setup({ onResolve, onLoad }) {
    const shortNames = Object.entries(JSON.parse(readFileSync('dist/short-names.json')));

    onResolve({ filter: /^\..*\.js$/ }, ({ path, resolveDir }) => {
      const built = resolve('dist', relative('.', resolve(resolveDir, path)));
      if (built.startsWith(resolve('dist')) && existsSync(built)) return { path: built };
    });

    // A test that reaches into an internal class has to use the short names too. A name that it
    // has in quotes is its own, such as an element's id.
    onLoad({ filter: /\.ts$/ }, ({ path }) => {
      const source = readFileSync(path, 'utf8');
      const names = shortNames.filter(([name]) => !new RegExp(`['"]${name}['"]`).test(source));
      return { contents: withShortNames(source, new Map(names)), loader: 'ts' };
    });
  },
};
