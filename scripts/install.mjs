// Installs a folder's locked dependencies if they are missing or out of date:
// `node scripts/install.mjs [folder]`.
import { execSync } from 'node:child_process';
import { existsSync, readFileSync } from 'node:fs';
import { join, resolve } from 'node:path';
import { fileURLToPath } from 'node:url';

const folder = resolve(fileURLToPath(new URL('..', import.meta.url)), process.argv[2] ?? '.');
const json = (...path) => JSON.parse(readFileSync(join(folder, ...path), 'utf8'));

const installed = ([path, { version, optional, link }]) =>
  !path ||
  optional ||
  link ||
  (existsSync(join(folder, path, 'package.json')) &&
    json(path, 'package.json').version === version);

if (!Object.entries(json('package-lock.json').packages).every(installed)) {
  // No dependency needs its install script, and the caller builds what it needs itself.
  // Under `npm pack`, standard output is for the tarball's name, and a dry run must still install.
  execSync('npm ci --include=dev --ignore-scripts --no-dry-run --no-audit --no-fund', {
    cwd: folder,
    stdio: ['ignore', 2, 2],
  });
}
