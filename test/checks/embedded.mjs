// Plays a game in a sandboxed frame of another origin, as on a portal, and sees that it takes
// nothing from its host: `node test/checks/embedded.mjs`, after a build.
import assert from 'node:assert/strict';
import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import puppeteer from 'puppeteer-core';
import { chromiumOptions } from '../browsers/chromium.mjs';
import { firefoxOptions } from '../browsers/firefox-engine.mjs';
import { eventually } from './eventually.mjs';
import { Project, ROOT } from './project.mjs';
import { check } from './tally.mjs';
import { serving } from './visit.mjs';

const IN_GAME = [100, 150];
const IN_COMMENTS = [50, 10];

/** The recipe for a portal that forbids preventing Escape. */
const [, ESCAPE_RECIPE] = readFileSync(join(ROOT, 'docs/games.md'), 'utf8').match(
  /YouTube Playables[^]*?```html\n([^]*?)```/,
);

/** It tells its host of its state, and of the keys that it has heard or that were prevented. */
const game = (recipe = '') => `<!doctype html>
  <script>
    const seen = { heard: [], prevented: [] };
    addEventListener('keydown', (event) => {
      if (event.isTrusted) setTimeout(() => event.defaultPrevented && seen.prevented.push(event.key));
    }, true);
  </script>
  ${recipe}
  <script src="screen-space.min.js"></script>
  <style>button { height: 100% }</style>
  <screen-space id="space" history style="width: 300px; height: 200px; --screen-duration: 60ms">
    <game-screen name="title"><button data-screen-add="level" autofocus>Play</button></game-screen>
    <game-screen name="level" id="level" gameplay pause="paused"></game-screen>
    <game-screen name="paused" overlay transient><button data-screen-pop autofocus>Resume</button></game-screen>
    <game-screen name="over"><button autofocus>Again</button></game-screen>
  </screen-space>
  <script>
    level.addEventListener('keydown', ({ key }) => seen.heard.push(key));
    addEventListener('message', ({ data }) => space.replace(data));
    setInterval(() => {
      const focus = document.hasFocus() ? document.activeElement.textContent : null;
      parent.postMessage({ ...seen, top: space.focused?.name, hash: location.hash, focus }, '*');
    }, 20);
  </script>`;

const host = `<!doctype html><body style="margin: 0; height: 3000px">
  <input id="comment" style="display: block; height: 30px" autofocus>
  <iframe id="frame" style="width: 400px; height: 300px; border: 0"></iframe>
  <script>
    const options = new URLSearchParams(location.search);
    frame.sandbox = options.get('sandbox');
    frame.src = options.get('game');
    addEventListener('message', ({ data }) => (window.game = data));
  </script>`;

const STORIES = {
  async "leaves the focus in the host's field, and has it again when it is given back"({
    page,
    sees,
  }) {
    await page.mouse.click(...IN_COMMENTS);
    await sees('top', 'paused');
    await page.keyboard.type('a b');
    assert.equal(await page.evaluate('comment.value'), 'a b');
    await page.keyboard.press('Tab');
    await sees('focus', 'Resume');
    await page.keyboard.press('Enter');
    await sees('top', 'level');
  },

  async 'takes no focus for a screen that a script brings'({ page, sees }) {
    await page.mouse.click(...IN_COMMENTS);
    await sees('top', 'paused');
    await page.evaluate("frame.contentWindow.postMessage('over', '*')");
    await sees('top', 'over');
    await page.keyboard.type('ab');
    assert.equal(await page.evaluate('comment.value'), 'ab');
  },

  async 'does not scroll the host by its keys, in play or in its menu'({ page, sees }) {
    const keys = ['ArrowDown', ' ', 'PageDown', 'End'];
    for (const key of keys) await page.keyboard.press(key);
    await sees('heard', keys);
    await page.keyboard.press('Escape');
    await sees('focus', 'Resume');
    await page.keyboard.press('ArrowDown');
    await sees('prevented', [...keys, 'Escape', 'ArrowDown']);
    assert.equal(await page.evaluate('scrollY'), 0);
  },

  async "adds no entry to the host's history, and undoes none"({ page, sees, entries }) {
    await page.keyboard.press('Escape');
    await sees('focus', 'Resume');
    await page.evaluate("history.pushState('comments', '')");
    await page.keyboard.press('Enter');
    await sees('top', 'level');
    await sees('hash', '#/level');
    assert.deepEqual(await page.evaluate('[history.state, history.length]'), [
      'comments',
      entries + 1,
    ]);
  },

  async "prevents no Escape with the docs' recipe"({ page, sees }) {
    for (const top of ['paused', 'level']) {
      await page.keyboard.press('Escape');
      await sees('top', top);
    }
    await page.keyboard.press('ArrowDown');
    await sees('prevented', ['ArrowDown']);
  },
};

const files = new Project();
files.write('screen-space.min.js', readFileSync(join(ROOT, 'dist/screen-space.min.js')));
files.write('game.html', game());
files.write('recipe.html', game(ESCAPE_RECIPE));
files.write('host.html', host);

/** Opens the host, and starts the game. */
async function play(browser, address, story) {
  const page = await browser.newPage();
  const sees = (name, expected) =>
    eventually(() => page.evaluate(`window.game?.${name}`), expected);
  try {
    await page.goto(address);
    await sees('top', 'title');
    const entries = await page.evaluate('history.length');
    assert.equal(await page.evaluate('document.activeElement.id'), 'comment');
    await page.mouse.click(...IN_GAME);
    await sees('top', 'level');
    await story({ page, sees, entries });
  } finally {
    await page.close();
  }
}

async function playAll(engine, options, hostOrigin, gameOrigin) {
  const browser = await puppeteer.launch(options);
  try {
    for (const sandbox of ['allow-scripts', 'allow-scripts allow-same-origin']) {
      for (const [name, story] of Object.entries(STORIES)) {
        const game = gameOrigin + (name.includes('recipe') ? 'recipe.html' : 'game.html');
        const address = `${hostOrigin}host.html?${new URLSearchParams({ sandbox, game })}`;
        await check(`${engine}, ${sandbox}: a game ${name}`, () => play(browser, address, story));
      }
    }
  } finally {
    await browser.close();
  }
}

await serving(files.folder, (hostOrigin) =>
  serving(files.folder, async (gameOrigin) => {
    await playAll('Chromium', await chromiumOptions(), hostOrigin, gameOrigin);
    await playAll('Firefox', firefoxOptions(), hostOrigin, gameOrigin);
  }),
);
