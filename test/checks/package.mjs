// Installs the package as a user would, outside the checkout, and uses it:
// `node test/checks/package.mjs [tarball] [git]`. The git route installs the last commit, not the
// work tree.
import { cpSync } from 'node:fs';
import { basename } from 'node:path';
import { pathToFileURL } from 'node:url';
import { checkEntries } from './entries.mjs';
import { checkPages } from './pages.mjs';
import { Project, ROOT } from './project.mjs';
import { checkPublishing } from './publishing.mjs';
import { check } from './tally.mjs';
import { checkTypes } from './types.mjs';

const routes = process.argv.length > 2 ? process.argv.slice(2) : ['tarball', 'git'];

const install = (project, source) =>
  project.run('npm', ['install', '--no-audit', '--no-fund', '--prefer-offline', source]);

/** Names each check after its route. */
const checker = (route) => (name, action) => check(`${route}: ${name}`, action);

/** Packing builds, which must not take dist/ away from tests that are running in the checkout. */
function copyOfWorkTree() {
  const copy = new Project();
  const isOurs = (path) => !['.git', 'dist', 'node_modules'].includes(basename(path));
  cpSync(ROOT, copy.folder, { recursive: true, filter: isOurs });
  copy.link('node_modules', `${ROOT}/node_modules`);
  return copy.folder;
}

async function fromTarball(check) {
  const project = new Project();
  let tarball;
  const installed = await check('packs and installs', () => {
    const { stdout } = project.run(
      'npm',
      ['pack', '--json', '--pack-destination', project.folder],
      { cwd: copyOfWorkTree() },
    );
    tarball = project.path(JSON.parse(stdout)[0].filename);
    install(project, tarball);
  });
  if (!installed) return;
  await check('publint is clean', () => project.tool('publint', 'run', tarball, '--strict'));
  await check('attw is clean', () => project.tool('attw', tarball, '--profile', 'esm-only'));
  await checkEntries(project, check);
  await checkPages(project, check);
  await checkPublishing(project, check);
  await checkTypes(project, check);
}

async function fromGit(check) {
  const project = new Project();
  if (!(await check('builds and installs', () => install(project, `git+${pathToFileURL(ROOT)}`)))) {
    return;
  }
  await checkEntries(project, check);
  await checkPages(project, check);
}

const ROUTES = { tarball: fromTarball, git: fromGit };
for (const route of routes) {
  if (!ROUTES[route]) throw new Error(`Unknown route "${route}". Use tarball or git.`);
  await ROUTES[route](checker(route));
}
