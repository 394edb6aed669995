// Looks for frames and timers on a page that has been navigated and flicked, and then left alone.
import { setTimeout as sleep } from 'node:timers/promises';
import { FRAME_SHOWN, check, traceBetweenMarks } from './browser/measure.mjs';
import { swipeUp } from './browser/swipe.mjs';
import { withTabs } from './browser/tabs.mjs';

/**
 * Outlasts the glide, and one more frame that Chromium draws about 3 s after a flick, on a page
 * with no library too.
 */
const SETTLE_MS = 4000;
const IDLE_MS = 2000;

/**
 * Runs in the page. A timer that is set for later than the idle spell would not show in the trace.
 */
function trackTimers() {
  const pending = new Set();
  const { setTimeout, setInterval, clearTimeout } = globalThis;
  const track = (id) => {
    pending.add(id);
    return id;
  };
  const clear = (id) => {
    pending.delete(id);
    clearTimeout(id);
  };
  globalThis.pendingTimers = pending;
  globalThis.setInterval = (...args) => track(setInterval(...args));
  globalThis.setTimeout = (run, ms, ...args) => {
    const id = setTimeout(() => {
      pending.delete(id);
      run(...args);
    }, ms);
    return track(id);
  };
  globalThis.clearTimeout = clear;
  globalThis.clearInterval = clear;
}

/** Runs in the page. */
function fidget() {
  requestAnimationFrame(function next(time) {
    document.body.style.opacity = 0.75 + Math.sin(time) / 4;
    requestAnimationFrame(next);
  });
  setInterval(() => {}, 100);
}

async function activity(tab) {
  const mark = (name) => tab.page.evaluate((text) => performance.mark(text).name, name);
  const idle = async () => {
    await mark('start');
    await sleep(IDLE_MS);
    await mark('end');
  };
  const count = await traceBetweenMarks(tab, idle, ['devtools.timeline']);
  return {
    'frames shown': count(FRAME_SHOWN),
    'frame callbacks': count('FireAnimationFrame'),
    'timers fired': count('TimerFire'),
    'timers pending': await tab.page.evaluate(() => globalThis.pendingTimers.size),
  };
}

const sum = (counts) => Object.values(counts).reduce((a, b) => a + b);

export default function run() {
  return withTabs({ ours: 'navigation/ours.html' }, async ([tab]) => {
    await tab.page.evaluateOnNewDocument(trackTimers);
    await tab.page.reload();
    await tab.page.waitForFunction(() => globalThis.contender, { polling: 50 });
    await tab.call('addAndPop');
    await swipeUp(tab);
    await sleep(SETTLE_MS);
    check(
      await tab.page.$eval('.home', (row) => row.getBoundingClientRect().top < 0),
      'the list was not flicked',
    );
    const counts = await activity(tab);
    await tab.page.evaluate(fidget);
    const control = await activity(tab);
    check(
      Object.values(control).every(Boolean),
      `the counters miss a busy page: ${JSON.stringify(control)}`,
    );
    return [
      {
        work: `Frames and timers of an idle page in ${IDLE_MS} ms`,
        ours: sum(counts),
        peers: { 'a page that is not idle': sum(control) },
        unit: 'in all',
        notes: [
          Object.entries(counts)
            .map(([name, count]) => `${count} ${name}`)
            .join(', '),
        ],
        limit: 0,
      },
    ];
  });
}
