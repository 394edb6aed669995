// A phone's browser for apps with real paths, which a check uses as a person would.
import assert from 'node:assert/strict';
import { setTimeout as sleep } from 'node:timers/promises';
import { context } from 'esbuild';
import puppeteer from 'puppeteer-core';
import { CdpPointers } from '../browsers/cdp-pointers.mjs';
import { chromiumOptions } from '../browsers/chromium.mjs';
import { eventually } from './eventually.mjs';

const VIEWPORT = { width: 390, height: 760, hasTouch: true, isMobile: true };
/** A second tap within these of the first presses nothing on a new screen, with some to spare. */
const DOUBLE_TAP_MS = 500;
const DOUBLE_TAP_PX = 50;
/** Lit says this in any development build. */
const LIT_GREETING = 'Lit is in dev mode.';
const SWIPE = { x: 20, y: 400, moves: 8, movePx: 30, moveMs: 16 };

/**
 * Calls `use` with the loopback origin of a server for a folder. As a host of such apps does, it
 * answers any other path with index.html.
 */
export async function servingApp(folder, use) {
  const server = await context({ logLevel: 'silent' });
  try {
    const fallback = `${folder}/index.html`;
    const { port } = await server.serve({ servedir: folder, fallback, host: '127.0.0.1', port: 0 });
    return await use(`http://127.0.0.1:${port}`);
  } finally {
    await server.dispose();
  }
}

/** Calls `use` with a browser, which is closed afterwards. */
export async function withBrowser(use) {
  const browser = await puppeteer.launch({
    ...(await chromiumOptions()),
    defaultViewport: VIEWPORT,
  });
  try {
    return await use(browser);
  } finally {
    await browser.close();
  }
}

/** Runs in the page. While anything moves or loads, it gives no stack. */
function readPlace() {
  const space = document.querySelector('screen-space');
  const describe = ({ name, params }) => (params.id ? `${name}:${params.id}` : name);
  const isAtRest = !!space?.focused && space.focused === space.current;
  const stack = isAtRest && space.screens.map(describe).reverse().join(' ');
  return { url: location.pathname + location.search, stack };
}

/** Runs in the page. Gives the middle of the control with that text or label, if it takes a tap. */
function findControl(text) {
  for (const control of document.querySelectorAll('a, button, label, input')) {
    const name = control.getAttribute('aria-label') ?? control.textContent;
    const isLive = control.offsetParent && !control.closest('[inert]');
    if (!isLive || !name.includes(text)) continue;
    control.scrollIntoView({ block: 'nearest', inline: 'nearest' });
    const { left, top, width, height } = control.getBoundingClientRect();
    const point = { x: left + width / 2, y: top + height / 2 };
    if (control.contains(document.elementFromPoint(point.x, point.y))) return point;
  }
}

/** Runs in the page. It notes each screen that is in the middle of the window in some frame. */
function watchMiddle() {
  window.screensShown = new Set();
  const look = () => {
    const middle = document.elementFromPoint(innerWidth / 2, innerHeight / 2);
    const screen = middle?.closest('game-screen');
    if (screen) window.screensShown.add(screen.name);
    requestAnimationFrame(look);
  };
  requestAnimationFrame(look);
}

/** Runs in the page. A transition's length is seldom the subject. */
function quickenTransitions() {
  const sheet = new CSSStyleSheet();
  sheet.replaceSync('screen-space { --screen-duration: 80ms }');
  document.adoptedStyleSheets = [sheet];
}

/** One tab, with a history and a storage of its own. */
export class Phone {
  #origin;
  #session;
  #finger;
  #lastTap;

  /**
   * Calls `story` with a new tab. Throws on any error or warning in the page, and at any request to
   * another origin, which is never sent.
   */
  static async use(browser, origin, story) {
    const profile = await browser.createBrowserContext();
    try {
      const page = await profile.newPage();
      const phone = new Phone(page, await page.createCDPSession(), origin);
      await page.setRequestInterception(true);
      await page.evaluateOnNewDocument(quickenTransitions);
      await story(phone).catch((error) => phone.complaints.push(error.message));
      if (phone.complaints.length) throw new Error([...new Set(phone.complaints)].join('\n'));
    } finally {
      await profile.close();
    }
  }

  constructor(page, session, origin) {
    this.page = page;
    this.complaints = [];
    /** The paths that the page has asked for. */
    this.requests = [];
    /** A request for one of these fails, as with no connection. */
    this.failingPaths = new Set();
    this.#origin = origin;
    this.#session = session;
    this.#finger = new CdpPointers(session);
    const failedUrls = new Set();
    page.on('request', (request) => {
      const { origin: host, pathname } = new URL(request.url());
      const isOwn = [origin, 'null'].includes(host);
      if (!isOwn) this.complaints.push(`It asked for ${request.url()}`);
      this.requests.push(pathname);
      if (isOwn && !this.failingPaths.has(pathname)) return request.continue();
      failedUrls.add(request.url());
      return request.abort();
    });
    page.on('pageerror', (error) => this.complaints.push(error.message));
    page.on('console', (message) => {
      // The browser itself logs each request that fails.
      const isExpected =
        failedUrls.has(message.location().url) || message.text().startsWith(LIT_GREETING);
      const isComplaint = ['error', 'warn'].includes(message.type()) && !isExpected;
      if (isComplaint) this.complaints.push(message.text());
    });
  }

  async open(path) {
    await this.page.goto(this.#origin + path);
  }

  /** Waits for a URL, and for the outermost space to rest on a stack such as `home product:7`. */
  isAt(url, stack) {
    return eventually(() => this.page.evaluate(readPlace), { url, stack });
  }

  /** Waits until the elements of a selector that are not inert have these texts. */
  reads(selector, ...texts) {
    const read = (all) => all.filter((it) => !it.closest('[inert]')).map((it) => it.textContent);
    return eventually(() => this.page.$$eval(selector, read), texts);
  }

  /** To be called before `open`, for `hasShown`. */
  async noteScreensShown() {
    await this.page.evaluateOnNewDocument(watchMiddle);
  }

  /** Waits until these screens, and no others, have been seen since the page was loaded. */
  hasShown(...names) {
    return eventually(() => this.page.evaluate('[...screensShown]'), names);
  }

  async tap(text) {
    let point;
    await eventually(async () => {
      point = await this.page.evaluate(findControl, text);
      return point ? text : 'no such control';
    }, text);
    const last = this.#lastTap;
    if (last && Math.hypot(last.x - point.x, last.y - point.y) < DOUBLE_TAP_PX) {
      await sleep(Math.max(0, last.time + DOUBLE_TAP_MS - Date.now()));
    }
    await this.#finger.play('finger', [
      { type: 'down', afterMs: 0, ...point },
      { type: 'up', afterMs: SWIPE.moveMs },
    ]);
    this.#lastTap = { ...point, time: Date.now() };
  }

  /** @param whileHeld Is awaited before the finger's last move. */
  async swipeBack(whileHeld) {
    const { x, y, moves, movePx, moveMs } = SWIPE;
    const move = (index) => ({ type: 'move', afterMs: moveMs, x: x + index * movePx, y });
    const drag = Array.from({ length: moves - 1 }, (_, index) => move(index + 1));
    await this.#finger.play('finger', [{ type: 'down', afterMs: 0, x, y }, ...drag]);
    await whileHeld?.();
    await this.#finger.play('finger', [move(moves), { type: 'up', afterMs: moveMs }], !whileHeld);
  }

  /** The tab's history as paths, with the present entry in brackets. */
  async history() {
    const { entries, currentIndex } = await this.#session.send('Page.getNavigationHistory');
    const describe = ({ url }, index) => {
      const path = url.replace(this.#origin, '');
      return index === currentIndex ? `[${path}]` : path;
    };
    // A new tab's first entry is about:blank.
    return entries.map(describe).slice(1).join(' ');
  }

  back() {
    return this.#traverse(-1);
  }

  forward() {
    return this.#traverse(1);
  }

  async #traverse(steps) {
    const { entries, currentIndex } = await this.#session.send('Page.getNavigationHistory');
    const entry = entries[currentIndex + steps];
    assert.ok(entry, 'The history has no entry that way');
    await this.#session.send('Page.navigateToHistoryEntry', { entryId: entry.id });
  }
}
