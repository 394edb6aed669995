import { accessSync } from 'node:fs';
import puppeteer from 'puppeteer-core';
import { CdpPointers } from '../../test/browsers/cdp-pointers.mjs';
import { chromiumOptions } from '../../test/browsers/chromium.mjs';
import { SCRIPT } from '../built.mjs';
import { serve } from './server.mjs';

export const PHONE = { width: 390, height: 844, hasTouch: true, isMobile: true };
export const DESKTOP = { ...PHONE, isMobile: false };
export const DEVICES = { phone: PHONE, desktop: DESKTOP };

async function openTab(browser, name, url, viewport) {
  // A context of its own gives each contender a main thread of its own.
  const page = await (await browser.createBrowserContext()).newPage();
  const errors = [];
  page.on('pageerror', (error) => errors.push(error));
  await page.setViewport(viewport);
  const session = await page.createCDPSession();
  await session.send('Performance.enable', { timeDomain: 'threadTicks' });
  await page.goto(url);
  const tab = {
    name,
    page,
    session,
    pointers: new CdpPointers(session),
    close: () => page.browserContext().close(),
    /** Calls a method of the page's `contender`. */
    async call(method, ...args) {
      const result = await page.evaluate(
        async (key, list) => (await globalThis.contender)[key](...list),
        method,
        args,
      );
      if (errors.length) throw new Error(`${name} threw`, { cause: errors[0] });
      return result;
    },
  };
  await page
    .waitForFunction(async () => Boolean(await globalThis.contender), { polling: 50 })
    .catch((error) => {
      throw new Error(`${name} did not start`, { cause: errors[0] ?? error });
    });
  return tab;
}

/** Returns what `use(open)` returns. `open(name, path under pages/)` gives a new tab. */
export async function withBrowser(use, viewport = PHONE) {
  accessSync(SCRIPT);
  const browser = await puppeteer.launch(await chromiumOptions());
  const server = await serve();
  try {
    return await use((name, path) =>
      openTab(browser, name, `${server.origin}/pages/${path}`, viewport),
    );
  } finally {
    await browser.close();
    server.close();
  }
}

/** Opens `{ name: path under pages/ }` in one browser, and returns what `use(tabs)` returns. */
export function withTabs(paths, use, viewport = PHONE) {
  return withBrowser(async (open) => {
    const tabs = [];
    for (const [name, path] of Object.entries(paths)) tabs.push(await open(name, path));
    return use(tabs);
  }, viewport);
}

/** The same on each device in turn. `use(tabs, device)` gives rows, and so does this. */
export async function onEachDevice(paths, use) {
  const rows = [];
  for (const [device, viewport] of Object.entries(DEVICES)) {
    rows.push(...(await withTabs(paths, (tabs) => use(tabs, device), viewport)));
  }
  return rows;
}
