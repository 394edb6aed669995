import assert from 'node:assert/strict';
import { cpSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { pathToFileURL } from 'node:url';
import { blocksOf } from './examples.mjs';
import { playMainJob } from './play.mjs';
import { ROOT } from './project.mjs';
import { serving, visit } from './visit.mjs';

const MINIMAL_PAGE = readFileSync(join(ROOT, 'demo/minimal.html'), 'utf8');
const SCRIPT_TAG = /<script src=.*<\/script>/;

/** The map that the docs give, with the import after it. */
const [IMPORT_MAP] = blocksOf('docs/frameworks.md')
  .find(({ code }) => code.includes('"importmap"'))
  .code.match(/<script[^]*<\/script>/);

/**
 * Does the main job on the minimal page, with each way of loading the package that a project has
 * installed.
 */
export async function checkPages(project, check) {
  const write = (scripts) => project.write('index.html', MINIMAL_PAGE.replace(SCRIPT_TAG, scripts));

  async function play(scripts) {
    write(scripts);
    const requested = await serving(project.folder, (url) => visit(url, playMainJob));
    assert.deepEqual(
      requested.filter((url) => /formatjs|messageformat/.test(url)),
      [],
    );
  }

  function playBundled(source) {
    project.write('main.js', source);
    project.tool(
      'esbuild',
      'main.js',
      '--bundle',
      '--minify',
      '--format=esm',
      '--outfile=bundle.js',
    );
    return play('<script type="module" src="bundle.js"></script>');
  }

  await check('the main job runs by script tag', () =>
    play('<script src="node_modules/screen-space/dist/screen-space.min.js"></script>'),
  );
  await check('the main job runs by import map', () => play(IMPORT_MAP));
  await check('the main job runs through a bundler', () => playBundled("import 'screen-space';"));
  await check('the main job runs through a bundler, tag by tag', () =>
    playBundled(
      "import 'screen-space/elements/screen-space.js'; import 'screen-space/elements/flick-scroller.js';",
    ),
  );
  await check('the main job runs through a bundler, with the lean entry and history', () =>
    playBundled("import 'screen-space/lean'; import 'screen-space/features/history.js';"),
  );
  await check('the main job runs opened as a file', () => {
    cpSync(
      project.path('node_modules/screen-space/dist/screen-space.min.js'),
      project.path('screen-space.min.js'),
    );
    write('<script src="screen-space.min.js"></script>');
    return visit(pathToFileURL(project.path('index.html')).href, playMainJob);
  });
}
