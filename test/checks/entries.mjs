import assert from 'node:assert/strict';
import { readFileSync } from 'node:fs';
import { build } from 'esbuild';
import { elementsOf } from '../../scripts/manifest/elements.mjs';

import { FEATURES } from './weigh.mjs';

const LIBRARIES = {
  Lit: /node_modules\/(lit|@lit)/,
  FormatJS: /node_modules\/(@formatjs|intl-messageformat)/,
};
const BRINGS = {
  'screen-space/math': [],
  'screen-space/core': [],
  'screen-space/messages': ['FormatJS'],
  'screen-space': ['Lit'],
  'screen-space/lean': ['Lit'],
  'screen-space/elements/screen-space.js': ['Lit'],
  'screen-space/elements/screen-tabs.js': ['Lit'],
  'screen-space/elements/flick-scroller.js': ['Lit'],
  'screen-space/elements/message-text.js': ['Lit', 'FormatJS'],
};
/** One of FormatJS's error codes, which survives minifying. */
const FORMATJS_MARK = 'MISSING_INTL_API';

/** The libraries that importing an entry loads, even with no bundler to shake them out. */
async function librariesOf(project, entry) {
  const stdin = { contents: `export * from '${entry}';`, resolveDir: project.folder };
  const { metafile } = await build({
    stdin,
    bundle: true,
    format: 'esm',
    metafile: true,
    write: false,
    logLevel: 'silent',
  });
  return Object.keys(LIBRARIES).filter((name) =>
    Object.keys(metafile.inputs).some((file) => LIBRARIES[name].test(file)),
  );
}

/** The features that are left once a bundler has shaken out what it takes for unused. */
async function featuresOf(project, contents) {
  const stdin = { contents, resolveDir: project.folder };
  const { metafile } = await build({
    stdin,
    bundle: true,
    format: 'esm',
    metafile: true,
    write: false,
  });
  const kept = Object.keys(Object.values(metafile.outputs)[0].inputs);
  return FEATURES.filter((name) =>
    kept.some((file) => file.endsWith(`/features/${name}/index.js`)),
  );
}

/** Checks what the entries of the package that a project has installed load, and what they need. */
export async function checkEntries(project, check) {
  const read = (file) => readFileSync(project.path(`node_modules/screen-space/${file}`), 'utf8');

  await check('every entry imports in Node, in silence', () => {
    const entries = Object.keys(JSON.parse(read('package.json')).exports).filter(
      (key) => !/\*|\.json$/.test(key),
    );
    for (const entry of [...entries, ...FEATURES.map((name) => `./features/${name}.js`)]) {
      const code = `await import('screen-space${entry.slice(1)}');`;
      assert.deepEqual(project.run(process.execPath, ['--input-type=module', '--eval', code]), {
        stdout: '',
        stderr: '',
      });
    }
  });

  await check('each entry brings in Lit and FormatJS only if it needs them', async () => {
    for (const [entry, expected] of Object.entries(BRINGS)) {
      assert.deepEqual({ [entry]: await librariesOf(project, entry) }, { [entry]: expected });
    }
    const scripts = ['screen-space.min.js', 'screen-space.full.min.js'];
    assert.deepEqual(
      scripts.filter((file) => read(`dist/${file}`).includes(FORMATJS_MARK)),
      ['screen-space.full.min.js'],
    );
  });

  await check('a bundler keeps the features of each entry, and adds none', async () => {
    const tags =
      "import 'screen-space/elements/screen-space.js'; import 'screen-space/elements/flick-scroller.js';";
    const classes = "export { ScreenSpaceElement } from 'screen-space/elements';";
    for (const source of ["import 'screen-space';", tags, classes]) {
      assert.deepEqual(await featuresOf(project, source), FEATURES, source);
    }
    for (const name of FEATURES) {
      const source = `import 'screen-space/lean'; import 'screen-space/features/${name}.js';`;
      assert.deepEqual(await featuresOf(project, source), [name]);
    }
  });

  await check(
    'the manifest names what is shipped, and the editor data has all its attributes',
    () => {
      const { modules } = JSON.parse(read('custom-elements.json'));
      for (const { path, exports } of modules) {
        for (const { declaration } of exports) {
          assert.ok(read(path).includes(declaration.name), path);
        }
      }
      const outline = (name, attributes) => [name, attributes.map((attribute) => attribute.name)];
      assert.deepEqual(
        JSON.parse(read('dist/vscode.html-custom-data.json')).tags.map(({ name, attributes }) =>
          outline(name, attributes),
        ),
        elementsOf({ modules }).map(({ tagName, attributes }) => outline(tagName, attributes)),
      );
    },
  );
}
