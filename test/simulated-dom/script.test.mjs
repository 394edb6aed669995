// The one-file script, in windows that a test makes itself. A plain JSDOM has not even frames.
import { execFileSync } from 'node:child_process';
import { readFileSync } from 'node:fs';
import { fileURLToPath } from 'node:url';
import { Window } from 'happy-dom';
import { JSDOM, VirtualConsole } from 'jsdom';
import { describe, expect, it } from 'vitest';
import { testFeatures } from './features.mjs';
import { pageIn } from './page.mjs';
import { testTags } from './tags.mjs';

const SCRIPT = readFileSync(
  new URL('../../dist/screen-space.full.min.js', import.meta.url),
  'utf8',
);
const url = 'http://localhost/';

const WINDOWS = {
  jsdom(html = '<!doctype html>') {
    const virtualConsole = new VirtualConsole().forwardTo(console);
    return new JSDOM(html, { url, runScripts: 'dangerously', virtualConsole }).window;
  },
  'happy-dom': () => new Window({ url, console }),
};

describe.each(Object.keys(WINDOWS))('in a window of %s', (name) => {
  const window = WINDOWS[name]();
  const globalsOf = () => Object.entries(Object.getOwnPropertyDescriptors(window));
  const before = new Map(globalsOf());
  window.eval(SCRIPT);
  const changed = globalsOf().filter(
    ([key, { value }]) => !Object.is(before.get(key)?.value, value),
  );

  it("defines no global but its own and Lit's", () => {
    const names = changed.map(([key]) => key).filter((key) => !/^(lit|reactiveElement)/.test(key));
    expect(names).toEqual(['screenSpace']);
  });

  const page = pageIn(window);
  testTags(page);
  testFeatures(page);
});

it('starts a page whose HTML has the script', async () => {
  const { document, close } = WINDOWS.jsdom(`<!doctype html><script>${SCRIPT}</script>
    <screen-space history><game-screen name="home"></game-screen></screen-space>`);
  await expect.poll(() => document.querySelector('screen-space').current?.name).toBe('home');
  close();
});

it.each(['remove', 'close'])('lets Node end in silence after a %s of the page', (ending) => {
  const program = fileURLToPath(new URL('end-page.mjs', import.meta.url));
  const output = execFileSync(process.execPath, [program, ending], { timeout: 50_000 });
  expect(`${output}`).toBe('');
});

it('the example in the docs is the one that runs here', () => {
  const read = (path) => readFileSync(new URL(path, import.meta.url), 'utf8');
  expect(read('../../docs/testing.md')).toContain(read('example.test.mjs'));
});
