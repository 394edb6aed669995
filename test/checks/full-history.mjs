// Navigates in a tab whose history is full: `node test/checks/full-history.mjs`, after a build.
// Chromium then drops the page's own entries first, if no gesture made them. Filling a tab takes
// more than one document, which a test that runs inside a page cannot have.
import assert from 'node:assert/strict';
import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { Project, ROOT } from './project.mjs';
import { check } from './tally.mjs';
import { serving, visit } from './visit.mjs';

const MAX_ENTRIES = 50;

const project = new Project();
project.write('screen-space.min.js', readFileSync(join(ROOT, 'dist/screen-space.min.js')));
project.write('before.html', '<!doctype html><p>An earlier page');
project.write(
  'app.html',
  `<!doctype html><script src="screen-space.min.js"></script>
  <screen-space history>${[...'ABCD'].map((name) => `<game-screen name="${name}"></game-screen>`).join('')}</screen-space>`,
);

/** Runs in the page. Gives the top screen and the fragment. */
async function addAndPop(names, animate) {
  const space = document.querySelector('screen-space');
  await space.settled();
  for (const name of names) await space.add(name, { animate });
  await space.popTo('A', { animate });
  return `${space.current.name}${location.hash}`;
}

await serving(project.folder, async (origin) => {
  for (const [name, hash, names, animate] of [
    ['after animated adds', '', 'BCD', true],
    ['straight after instant adds', '', 'BCD', false],
    ['from a deep link', '#/B', 'CD', true],
  ]) {
    await check(`a pop stays on the page ${name}`, () =>
      visit(`${origin}before.html`, async (page) => {
        await page.click('p');
        await page.evaluate(
          (count) => Array.from({ length: count }, () => history.pushState(null, '')),
          MAX_ENTRIES,
        );
        await page.goto(`${origin}app.html${hash}`);
        // Puppeteer's own `evaluate` counts as a gesture.
        const session = await page.createCDPSession();
        const expression = `(${addAndPop})('${names}', ${animate})`;
        const { result } = await session.send('Runtime.evaluate', {
          expression,
          awaitPromise: true,
        });
        assert.deepEqual([result.value, page.url()], ['A', `${origin}app.html`]);
      }),
    );
  }
});
