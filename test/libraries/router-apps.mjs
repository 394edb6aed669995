// Builds the apps of docs/routers.md from its very text, against the packages of this folder.
import { readFileSync } from 'node:fs';
import { fileURLToPath } from 'node:url';
import { build } from 'esbuild';
import { compileScript, parse } from 'vue/compiler-sfc';
import { blocksOf } from '../checks/examples.mjs';
import { Project, ROOT } from '../checks/project.mjs';

const PACKAGES = ['react', 'react-dom', 'react-router', 'vue', 'vue-router'];
const PAGE = `<!doctype html>
  <meta name="viewport" content="width=device-width">
  <link rel="icon" href="data:,">
  <style>a, button { padding: 24px }</style>
  <div id="app"></div>
  <script type="module" src="/main.js"></script>`;

const vueFiles = {
  name: 'vue',
  setup({ onLoad }) {
    onLoad({ filter: /\.vue$/ }, ({ path }) => {
      const { descriptor } = parse(readFileSync(path, 'utf8'));
      return { contents: compileScript(descriptor, { id: path, inlineTemplate: true }).content };
    });
  },
};

/** The blocks under a heading, each by the file name that its first line gives. */
export function filesOf(heading) {
  const lines = readFileSync(`${ROOT}/docs/routers.md`, 'utf8').split('\n');
  const headingOf = ({ place }) =>
    lines.slice(0, Number(place.split(':')[1])).findLast((line) => line.startsWith('## '));
  const blocks = blocksOf('docs/routers.md').filter((it) => headingOf(it) === `## ${heading}`);
  return Object.fromEntries(blocks.map(({ code }) => [code.split(/\s/)[1], code]));
}

/** Resolves to the folder to serve. It is a development build, so that the packages warn. */
export async function buildApp(files) {
  const project = new Project();
  project.link('node_modules/screen-space', ROOT);
  project.write('public/index.html', PAGE);
  for (const [name, code] of Object.entries(files)) project.write(name, code);
  await build({
    entryPoints: [project.path(Object.keys(files).find((name) => name.startsWith('main.')))],
    outdir: project.path('public'),
    bundle: true,
    splitting: true,
    format: 'esm',
    jsx: 'automatic',
    define: {
      'process.env.NODE_ENV': '"development"',
      __VUE_OPTIONS_API__: 'true',
      __VUE_PROD_DEVTOOLS__: 'false',
      __VUE_PROD_HYDRATION_MISMATCH_DETAILS__: 'false',
    },
    // An alias is looked up from here, so the bindings share the app's copy of each package.
    absWorkingDir: fileURLToPath(new URL('.', import.meta.url)),
    alias: Object.fromEntries(PACKAGES.map((name) => [name, name])),
    plugins: [vueFiles],
    logLevel: 'error',
  });
  return project.path('public');
}
