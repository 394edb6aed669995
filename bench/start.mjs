// Times a cold start of two screens and a list on a slow phone, beside three app frameworks.
import { once } from 'node:events';
import { readFile } from 'node:fs/promises';
import { createServer } from 'node:http';
import { extname } from 'node:path';
import { gzipSync } from 'node:zlib';
import puppeteer from 'puppeteer-core';
import { chromiumOptions } from '../test/browsers/chromium.mjs';
import { check, median, takeTurns } from './browser/measure.mjs';
import { TYPES } from './browser/server.mjs';
import { PHONE } from './browser/tabs.mjs';

const OURS = {
  ours: 'auto.html',
  'ours by a deep link': 'auto.html#/shop',
  'our one file': 'one-file.html',
};
const PEERS = { 'Onsen UI': 'onsen.html', Ionic: 'ionic.html', Framework7: 'framework7.html' };
/** The warm-up fills the server's cache. */
const ROUNDS = { warmUps: 1, rounds: 9 };
/** 1.6 Mbit/s, in bytes a second, and a round trip in milliseconds. */
const NETWORK = { download: 200_000, upload: 200_000, latency: 150 };
const SLOWDOWN = 4;

const ROWS = Array.from({ length: 50 }, (_, index) => `<div class="row">Row ${index}</div>`);

const read = (path) => readFile(new URL(path, import.meta.url));

async function contentOf(path) {
  if (path.startsWith('/dist/')) return read(`..${path}`);
  if (!path.startsWith('/pages/')) return read(`.${path}`);
  return `${await read(`.${path}`)}`.replace('<!-- rows -->', ROWS.join(''));
}

/** Serves bench/ and dist/ gzipped, on loopback. */
async function serve() {
  const gzipped = new Map();
  const server = createServer(async ({ url }, response) => {
    // Parsing removes every `..` from the path.
    const { pathname } = new URL(url, 'http://127.0.0.1');
    try {
      if (!gzipped.has(pathname)) {
        gzipped.set(pathname, gzipSync(await contentOf(pathname), { level: 9 }));
      }
      const headers = { 'content-type': TYPES[extname(pathname)], 'content-encoding': 'gzip' };
      response.writeHead(200, headers).end(gzipped.get(pathname));
    } catch {
      response.writeHead(404).end();
    }
  });
  await once(server.listen(0, '127.0.0.1'), 'listening');
  return server;
}

/** A new context has an empty cache. */
async function coldStart(browser, url) {
  const context = await browser.createBrowserContext();
  const page = await context.newPage();
  const errors = [];
  page.on('pageerror', (error) => errors.push(error));
  await page.setViewport(PHONE);
  await page.emulateNetworkConditions(NETWORK);
  await page.emulateCPUThrottling(SLOWDOWN);
  await page.evaluateOnNewDocument(`${await read('pages/start/contender.js')}`);
  await page.goto(url);
  const result = await page.evaluate(() => globalThis.contender);
  await context.close();
  check(!errors.length, `${url} threw ${errors[0]}`);
  return result;
}

async function measureAll(pages) {
  const browser = await puppeteer.launch(await chromiumOptions());
  const server = await serve();
  const folder = `http://127.0.0.1:${server.address().port}/pages/start/`;
  try {
    const start = (name) => coldStart(browser, folder + pages[name]);
    return Object.fromEntries(await takeTurns(Object.keys(pages), ROUNDS, start));
  } finally {
    await browser.close();
    server.close();
  }
}

export default async function run() {
  const samples = await measureAll({ ...OURS, ...PEERS });
  const row = (work, key, unit) => {
    const measured = Object.entries(samples).filter(([, [sample]]) => key in sample);
    const { ours, ...peers } = Object.fromEntries(
      measured.map(([name, each]) => [name, median(each.map((sample) => sample[key]))]),
    );
    const best = Math.min(...Object.keys(PEERS).map((name) => peers[name]));
    return { work, ours, peers, unit, ratio: ours / best };
  };
  return [
    { ...row('Until the first screen can be used', 'first', 'ms'), target: 0.85 },
    { ...row('Gzipped bytes by then, the page included', 'bytes', 'bytes'), limit: 45_000 },
    row('Until the second screen can be used, after a press at once', 'second', 'ms'),
  ];
}
