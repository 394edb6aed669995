// Runs the tests that use other people's packages inside our tags: `npm run test:libraries`.
import { readFile } from 'node:fs/promises';
import { fileURLToPath } from 'node:url';
import { build } from 'esbuild';
import { compile } from 'svelte/compiler';
import { serveAsIs } from '../browsers/serve-as-is.mjs';
import base from '../../web-test-runner.config.mjs';

const svelte = {
  name: 'svelte',
  setup({ onLoad }) {
    onLoad({ filter: /\.svelte$/ }, async ({ path }) => ({
      contents: compile(await readFile(path, 'utf8'), { filename: path }).js.code,
    }));
  },
};

async function bundle(contents) {
  const { outputFiles } = await build({
    stdin: { contents, resolveDir: fileURLToPath(new URL('.', import.meta.url)) },
    bundle: true,
    conditions: ['production'],
    define: { 'process.env.NODE_ENV': '"production"' },
    plugins: [svelte],
    write: false,
  });
  return { type: 'js', body: outputFiles[0].text };
}

/** What the pages ask their server for. */
const ANSWERS = {
  '/svelte-app.js': await bundle(`import { mount } from 'svelte';
    import App from './App.svelte';
    mount(App, { target: document.body });`),
  '/virtual-list.js': await bundle(`import './virtual-list.js';`),
  '/fragment': { type: 'html', body: '<p class="swapped">From the server</p>' },
};

export default {
  ...base,
  files: ['test/libraries/*.test.ts'],
  middleware: [
    ...base.middleware,
    serveAsIs(['test/libraries/node_modules']),
    (context, next) =>
      ANSWERS[context.path] ? Object.assign(context, ANSWERS[context.path]) : next(),
  ],
};
