// What `npm test` says where it has no browser and can get none: `node test/checks/no-browser.mjs`.
import assert from 'node:assert/strict';
import { findChromium } from '../browsers/chromium.mjs';
import { getChromium } from '../browsers/get-chromium.mjs';
import { Project } from './project.mjs';
import { check } from './tally.mjs';
import { serving } from './visit.mjs';

const empty = new Project();

await check('a CHROME_PATH that does not exist is named', async () => {
  process.env.CHROME_PATH = empty.path('chrome');
  await assert.rejects(findChromium(), /CHROME_PATH names .*chrome, which does not exist/);
});

await check('a download is announced, and its failure says what to install', () =>
  serving(empty.folder, async (url) => {
    const said = [];
    console.error = (message) => said.push(message);
    // With no apt, and a mirror that has nothing.
    process.env.PATH = empty.folder;
    process.env.PUPPETEER_DOWNLOAD_BASE_URL = url;
    await assert.rejects(getChromium(empty.path('cache')), /404[^]*apt install chromium/);
    assert.match(said.join(), /Downloading Chrome for Testing/);
  }),
);
