import { expect } from '@open-wc/testing';
import fc from 'fast-check';
import { AppFrame } from '../demo/app-frame.js';
import { until } from '../demo/demo-frame.js';
import { placeOf } from '../helpers/page.js';
import { finger, mouse, needs } from '../input/index.js';
import { walks } from './walks.js';

const app = new AppFrame();
afterEach(() => app.close());

/** The buttons of the header, the banner, a list or a sheet, and the bar. */
const PLACES = [
  { x: 38, y: 34 },
  { x: 330, y: 34 },
  ...[160, 210, 330, 420].flatMap((y) => [100, 220].map((x) => ({ x, y }))),
];
const WAYS = [{ x: 160 }, { x: -90 }, { y: 150 }, { y: -30 }, { y: -150 }, { x: 90, y: 80 }];
const KINDS = [
  'tap',
  'tap',
  'drag',
  'flick',
  'flick',
  'cancel',
  'tab',
  'sheet',
  'loop',
  'back',
  'check',
];
const CHANGES = ['tab-change', 'sheet-change', 'snap-change'];

const segmentsOf = (space) =>
  space.screens
    .reverse()
    .slice(1)
    .filter(({ transient }) => !transient)
    .map(({ name, params }) => (params.id ? `${name}?id=${params.id}` : name));

function wantedHash() {
  const inner = segmentsOf(app.tab);
  const outer = segmentsOf(app.space);
  const marked = app.tab.name !== 'home' || inner.length ? [`@${app.tab.name}`, ...inner] : [];
  const segments = [...marked, ...(marked.length && outer.length ? ['@'] : []), ...outer];
  return segments.length ? `#/${segments.join('/')}` : '';
}

/** How far each thing is from where it should rest, in pixels. */
function misalignments() {
  const { space, tab, $ } = app;
  const top = space.current;
  const { left, top: y, right } = placeOf(top);
  const stop = Number(top.sheet?.split(' ')[top.sheetIndex]);
  const gaps = { filter: { y: y - 580 * (1 - stop) }, menu: { left, right: right - 390 * stop } };
  const found = gaps[top.name] ?? { left, y };
  if (top.name === 'not-found') return found;
  Object.assign(found, { tabX: placeOf(tab.current).x, tabY: placeOf(tab.current).y });
  if (tab.current.name !== 'feed') return found;
  const banner = $('#banner');
  return {
    ...found,
    page: placeOf(banner.children[banner.index]).x - placeOf(banner).x,
    feed: placeOf(banner).y - placeOf($('#feed')).y + $('#feed').scrollTop,
  };
}

walks(
  'rests aligned, with URL and stacks in agreement, through real input on tabs, sheets and a loop',
  async function (seed) {
    needs(this, 'touch-cancel');
    this.timeout(240_000);
    await app.start();
    const { $, space } = app;
    // At their own pace, transitions get caught.
    for (const each of app.document.querySelectorAll('screen-space')) {
      each.style.setProperty('--screen-duration', '350ms', 'important');
    }
    const seen = new Set();
    for (const type of CHANGES) {
      app.document.addEventListener(type, () => seen.add(type), true);
    }
    const isAligned = () => Object.values(misalignments()).every((gap) => Math.abs(gap) < 1.5);
    const check = async () => {
      await app.rest();
      await until(() => isAligned() && app.hash === wantedHash(), 'all agrees').catch(() => {});
      expect(isAligned(), `${app.view}: ${JSON.stringify(misalignments())}`).to.equal(true);
      expect([app.hash, space.focused]).to.eql([wantedHash(), space.current]);
    };
    const actions = {
      tap: ({ pointer, at }) => pointer.tap(at),
      drag: ({ pointer, at, move }) => pointer.drag(at, move),
      flick: ({ pointer, at, move }) => pointer.flick(at, move),
      async cancel({ at, move }) {
        await finger.down(at);
        await finger.moveBy(move, { steps: 3 });
        await finger.cancel();
      },
      // By chance alone, a walk seldom gets to move these three.
      async tab({ pointer, index }) {
        await space.popTo('main');
        await pointer.tap($('[slot=bar]').children[index]);
      },
      async sheet({ pointer, index }) {
        if (space.screens.length > 1) return;
        await space.add(index ? 'menu' : 'filter');
        await pointer.flick({ x: 150, y: 500 }, { y: -200 });
      },
      async loop({ pointer, index }) {
        await space.popTo('main');
        $('screen-tabs').selected = 'home';
        await app.tab.popTo('feed');
        $('#feed').scrollTop = 0;
        await pointer.flick({ x: 195, y: 160 }, { x: index ? 160 : -160 });
      },
      async back() {
        await check();
        if (!app.window.history.state.screenSpace.behind) return;
        await new Promise((resolve) => {
          app.window.addEventListener('popstate', resolve, { once: true });
          app.window.history.back();
        });
      },
      check,
    };
    const steps = fc.record({
      kind: fc.constantFrom(...KINDS),
      at: fc.constantFrom(...PLACES),
      way: fc.constantFrom(...WAYS),
      pointer: fc.constantFrom(finger, mouse),
      index: fc.constantFrom(0, 0, 0, 1, 2),
    });
    for (const { way, ...step } of fc.sample(steps, { seed, numRuns: 200, unbiased: true })) {
      const { at } = step;
      const x = Math.min(Math.max(way.x ?? 0, -at.x), 385 - at.x);
      const move = { x, y: Math.max(way.y ?? 0, -at.y), steps: 3, ms: 40 };
      await actions[step.kind]({ ...step, move });
    }
    await check();
    expect([...seen]).to.have.members(CHANGES);
  },
);
