import assert from 'node:assert/strict';
import { existsSync, readFileSync } from 'node:fs';
import { build } from 'esbuild';
import { elementsOf } from '../../scripts/manifest/elements.mjs';

import { FEATURES } from './weigh.mjs';

const PEERS = ['react', 'react-dom', 'vue'];
const LIBRARIES = {
  Lit: /node_modules\/(lit|@lit)/,
  FormatJS: /node_modules\/(@formatjs|intl-messageformat)/,
  React: /node_modules\/react/,
  Vue: /node_modules\/@?vue/,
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
  'screen-space/react': ['React'],
  'screen-space/vue': ['Vue'],
};
const SERVER_RENDERS = {
  react: `import { createElement as h } from 'react';
    import { renderToString } from 'react-dom/server';
    import 'screen-space';
    import { Screen, Space } from 'screen-space/react';
    const props = { history: true, controls: false, stageFit: 'expand' };
    console.log(renderToString(h(Space, props, h(Screen))));`,
  vue: `import { h } from 'vue';
    import { renderToString } from 'vue/server-renderer';
    import 'screen-space';
    import { Screen, Space } from 'screen-space/vue';
    const props = { history: '', controls: false, stageFit: 'expand' };
    const html = await renderToString(h(Space, props, () => h(Screen)));
    console.log(html.replace('history ', 'history="" '));`,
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

  await check('neither React nor Vue is installed along with it', () => {
    assert.deepEqual(
      PEERS.filter((name) => existsSync(project.path(`node_modules/${name}`))),
      [],
    );
  });
  project.borrow(...PEERS);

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

  await check('each entry brings in only the libraries that it needs', async () => {
    for (const [entry, expected] of Object.entries(BRINGS)) {
      assert.deepEqual({ [entry]: await librariesOf(project, entry) }, { [entry]: expected });
    }
    const scripts = ['screen-space.min.js', 'screen-space.full.min.js'];
    assert.deepEqual(
      scripts.filter((file) => read(`dist/${file}`).includes(FORMATJS_MARK)),
      ['screen-space.full.min.js'],
    );
  });

  await check('the React entry is marked as client code', () => {
    const { exports } = JSON.parse(read('package.json'));
    assert.match(read(exports['./react']), /^['"]use client['"];/);
  });

  await check('the bindings render a space on a server', () => {
    for (const [entry, code] of Object.entries(SERVER_RENDERS)) {
      assert.deepEqual(
        project.run(process.execPath, ['--input-type=module', '--eval', code]),
        { stdout: '<screen-space history="" stage-fit="expand"></screen-space>\n', stderr: '' },
        entry,
      );
    }
  });

  await check('a bundler keeps the features of each entry, and adds none', async () => {
    const tags =
      "import 'screen-space/elements/screen-space.js'; import 'screen-space/elements/flick-scroller.js';";
    const classes = "export { ScreenSpaceElement } from 'screen-space/elements';";
    for (const source of ["import 'screen-space';", tags, classes]) {
      assert.deepEqual(await featuresOf(project, source), FEATURES, source);
    }
    for (const binding of ['react', 'vue']) {
      assert.deepEqual(await featuresOf(project, `export * from 'screen-space/${binding}';`), []);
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
