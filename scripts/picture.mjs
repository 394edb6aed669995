// Makes docs/demo.png by playing the built demo on four phones:
// `npm run build && node scripts/picture.mjs`.
import { writeFile } from 'node:fs/promises';
import puppeteer from 'puppeteer-core';
import { chromiumOptions } from '../test/browsers/chromium.mjs';
import { serve } from './serve.mjs';

const FILE = new URL('../docs/demo.png', import.meta.url);
const MAX_BYTES = 1_000_000;
const PHONE = { width: 360, height: 700, deviceScaleFactor: 2, hasTouch: true };
const SAVE = {
  meter: false,
  coins: 240,
  owned: ['quartz', 'emerald'],
  gem: 'emerald',
  records: { 1: { stars: 3, score: 4910 } },
};

/** `play` brings a scene to its moment, and may return where a finger is. */
const SCENES = [
  { route: '', theme: 'dark', language: 'en', play: (page) => page.touchscreen.tap(20, 20) },
  {
    route: 'levels/play?level=2',
    theme: 'light',
    language: 'en',
    async play(page) {
      await page.touchscreen.tap(180, 500);
      await page.waitForFunction(() => document.querySelector('.score').args[0] > 500);
      // A few frames on, the shards have spread.
      await page.evaluate(async () => {
        for (let frame = 0; frame < 8; frame++) await new Promise(requestAnimationFrame);
        globalThis.screenSpace.frameManager.stop();
      });
    },
  },
  {
    route: 'shop/item?gem=ruby',
    theme: 'dark',
    language: 'en',
    async play(page) {
      const y = 350;
      await page.touchscreen.touchStart(40, y);
      for (let x = 60; x <= 240; x += 20) await page.touchscreen.touchMove(x, y);
      await page.waitForFunction(() => document.querySelector('screen-space').progress > 0.5);
      return { x: 240, y };
    },
  },
  {
    route: 'leaderboard',
    theme: 'light',
    language: 'ar',
    play: (page) => page.waitForSelector('[aria-posinset="12"]'),
  },
];

async function photograph(browser, url, { route, play, ...settings }) {
  const page = await (await browser.createBrowserContext()).newPage();
  await page.setViewport(PHONE);
  await page.evaluateOnNewDocument(
    (save) => {
      for (const [name, value] of Object.entries(save)) {
        localStorage.setItem(`facet.${name}`, JSON.stringify(value));
      }
    },
    { ...SAVE, ...settings },
  );
  await page.goto(`${url}demo/#/${route}`);
  await page.evaluate(() =>
    Promise.all([
      document.querySelector('screen-space').settled(),
      document.querySelector('message-bundle').ready,
    ]),
  );
  const { x, y } = (await play(page)) ?? {};
  await page.evaluate(() => document.activeElement.blur());
  const png = await page.screenshot({ encoding: 'base64' });
  await page.close();
  const finger = typeof x === 'number' ? `<i style="left:${x}px;top:${y}px"></i>` : '';
  return `<div><img src="data:image/png;base64,${png}">${finger}</div>`;
}

const { server, url } = await serve();
const browser = await puppeteer.launch(await chromiumOptions());
try {
  const phones = [];
  for (const scene of SCENES) phones.push(await photograph(browser, url, scene));
  const page = await browser.newPage();
  await page.setContent(`<!doctype html><style>
    body { display: flex; gap: 28px; width: max-content; margin: 0; padding: 2px; }
    div { position: relative; overflow: hidden; border: 7px solid #0b071d; border-radius: 36px; box-shadow: 0 0 0 2px #685a86; background: #0b071d; }
    img { display: block; width: ${PHONE.width}px; }
    i { position: absolute; width: 48px; height: 48px; margin: -27px; border: 3px solid #fff; border-radius: 50%; background: #fff7; box-shadow: -18px 0 #fff3, -36px 0 #fff2; }
  </style>${phones.join('')}`);
  const png = await (await page.$('body')).screenshot({ omitBackground: true });
  if (png.length > MAX_BYTES) {
    throw new Error(`The picture has ${png.length} bytes, more than ${MAX_BYTES}`);
  }
  await writeFile(FILE, png);
  console.log(`Wrote docs/demo.png (${Math.round(png.length / 1000)} kB)`);
} finally {
  await browser.close();
  server.close();
}
