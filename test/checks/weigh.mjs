import { spawnSync } from 'node:child_process';
import { readdirSync } from 'node:fs';
import { fileURLToPath } from 'node:url';
import { gzipSync } from 'node:zlib';
import { build } from 'esbuild';

const ROOT = fileURLToPath(new URL('../..', import.meta.url));

export const FEATURES = readdirSync(`${ROOT}/elements/features`);

/**
 * Bytes after `gzip -9`. Node's zlib packs a little differently, so it stands in only where there
 * is no gzip.
 */
export function gzippedSize(input) {
  const { status, stdout } = spawnSync('gzip', ['-9', '-n'], { input });
  return (status === 0 ? stdout : gzipSync(input, { level: 9 })).length;
}

/**
 * What a module's source weighs once `esbuild --bundle --minify` has had it, as in a user's
 * project. A framework is not counted.
 */
export async function bundledSize(source) {
  const { outputFiles } = await build({
    stdin: { contents: source, resolveDir: ROOT },
    bundle: true,
    minify: true,
    format: 'esm',
    external: ['react', 'react-dom', 'vue'],
    write: false,
  });
  return gzippedSize(outputFiles[0].contents);
}

/** The built lean entry with all its exports, and with those features. */
export function leanSize(...features) {
  const imports = features.map((name) => `import 'screen-space/features/${name}.js';`);
  return bundledSize(`export * from 'screen-space/lean'; ${imports.join(' ')}`);
}
