// Installs the package as a user would, outside the checkout, and uses it: `node scripts/checks/package.mjs [tarball] [git]`.
// The git route installs the last commit, not the work tree.
import { pathToFileURL } from 'node:url';
import { checkEntries } from './entries.mjs';
import { checkPages } from './pages.mjs';
import { Project, ROOT } from './project.mjs';
import { check } from './tally.mjs';
import { checkTypes } from './types.mjs';

const routes = process.argv.length > 2 ? process.argv.slice(2) : ['tarball', 'git'];

const install = (project, source) =>
  project.run('npm', ['install', '--no-audit', '--no-fund', '--prefer-offline', source]);

/** Names each check after its route. */
const checker = (route) => (name, action) => check(`${route}: ${name}`, action);

async function fromTarball(check) {
  const project = new Project();
  let tarball;
  const installed = await check('packs and installs', () => {
    const { stdout } = project.run(
      'npm',
      ['pack', '--json', '--pack-destination', project.folder],
      { cwd: ROOT },
    );
    tarball = project.path(JSON.parse(stdout)[0].filename);
    install(project, tarball);
  });
  if (!installed) return;
  await check('publint is clean', () => project.tool('publint', 'run', tarball, '--strict'));
  await check('attw is clean', () => project.tool('attw', tarball, '--profile', 'esm-only'));
  await checkEntries(project, check);
  await checkPages(project, check);
  await checkTypes(project, check);
}

async function fromGit(check) {
  const project = new Project();
  if (!(await check('builds and installs', () => install(project, `git+${pathToFileURL(ROOT)}`))))
    return;
  await checkEntries(project, check);
  await checkPages(project, check);
}

const ROUTES = { tarball: fromTarball, git: fromGit };
for (const route of routes) {
  if (!ROUTES[route]) throw new Error(`Unknown route "${route}". Use tarball or git.`);
  await ROUTES[route](checker(route));
}
