import { expect } from '@open-wc/testing';
import fc from 'fast-check';
import { clearOfRateLimit } from '../../elements/features/history/testing/tab.js';
import { openTabs, withTabs } from '../../elements/features/history/testing/tabs.js';
import { openShop } from '../../elements/features/paths/testing/shop.js';
import { frame, record, stackOf, until } from '../helpers/page.js';
import { engine } from '../input/index.js';
import { walks } from './walks.js';

const above = (space) =>
  space.screens
    .reverse()
    .slice(1)
    .map(({ name }) => name);

/** A Forward that has not arrived by now had no entry to go to. */
const TRAVERSAL_MS = 1000;

for (const [kind, hasPaths] of [
  ['#/ URLs', false],
  ['paths', true],
]) {
  walks(
    `keeps ${kind} and stacks in agreement, and Back on the stack that shows, through tab changes`,
    function (seed) {
      this.timeout(120_000);
      return walk(hasPaths, seed);
    },
  );
}

/** The page with tabs, in which each screen but `L` has its name for a path. */
async function openTabsWithPaths() {
  const page = await (await fetch('/elements/features/history/testing/tabs.html')).text();
  const space = new DOMParser().parseFromString(page, 'text/html').querySelector('screen-space');
  space.setAttribute('base', '/shop/');
  for (const screen of space.querySelectorAll('screen-tabs game-screen, [name=S]')) {
    const name = screen.getAttribute('name');
    screen.setAttribute('path', name === 'H' ? '/' : `/${name}`);
  }
  return withTabs(await openShop('/shop/', { markup: space.outerHTML }));
}

async function walk(hasPaths, seed) {
  await clearOfRateLimit();
  const tab = await (hasPaths ? openTabsWithPaths() : openTabs());
  const { view } = tab;
  const selected = () => tab.$('screen-tabs').selected;
  const shown = () => tab.inner(selected());
  const depth = () => above(tab.space).length + above(shown()).length;
  const addOneOf = (space, names) => {
    const free = names.find((name) => !stackOf(space).includes(name));
    if (free) space.add(free);
  };
  const wanted = () => {
    const inner = above(shown());
    const outer = above(tab.space);
    const marked = selected() !== 'home' || inner.length ? [`@${selected()}`, ...inner] : [];
    return [...marked, ...(marked.length && outer.length ? ['@'] : []), ...outer].join('/');
  };
  const agrees = () => {
    if (!hasPaths) return view.location.hash.slice(2) === wanted();
    const { path } = [...tab.space.screens, ...shown().screens].find((screen) => screen.path);
    const { route } = view.history.state.screenSpace;
    return view.location.pathname === `/shop${path}` && route.join('/') === wanted();
  };
  // A traversal may still be on its way, so the agreement must hold for some frames.
  const agreement = async (what) => {
    let frames = 0;
    await until(async () => {
      await tab.space.settled();
      frames = agrees() ? frames + 1 : 0;
      return frames > 4;
    }, `agreement after ${what}`);
  };
  // A Back that is sent before a Forward has arrived would be merged with it.
  let isForwardOver = () => true;
  const forward = () => {
    const pops = record(view, 'popstate');
    const deadline = performance.now() + TRAVERSAL_MS;
    isForwardOver = () =>
      pops.length || view.navigation?.canGoForward === false || performance.now() > deadline;
    view.history.forward();
  };
  const actions = {
    add: () => addOneOf(shown(), selected() === 'home' ? ['a', 'b'] : ['x', 'y']),
    cover: () => addOneOf(tab.space, ['S', 'L']),
    pop: () => above(shown()).length && shown().pop(),
    switch: () => tab.select(selected() === 'home' ? 'find' : 'home'),
    forward,
  };
  const step = fc.constantFrom('add', 'add', 'switch', ...Object.keys(actions));
  const bursts = fc.record({
    steps: fc.array(fc.tuple(step, fc.boolean()), { minLength: 1, maxLength: 3 }),
    end: fc.constantFrom('back', 'back', 'back', 'reload', 'none', 'none'),
  });
  let backs = 0;
  for (const { steps, end } of fc.sample(bursts, { seed, numRuns: 40 })) {
    await clearOfRateLimit();
    for (const [name, pause] of steps) {
      // In any page, Firefox and WebKit land on a deleted entry if a push overtakes a Forward.
      if (name === 'forward' && !engine.startsWith('chromium')) await tab.space.settled();
      actions[name]();
      if (pause) await frame();
    }
    await until(isForwardOver);
    await agreement(steps);
    const before = { depth: depth(), tab: selected(), url: wanted() };
    if (end === 'reload') {
      await tab.reload();
      await agreement('a reload');
      expect(wanted()).to.equal(before.url);
    } else if (end === 'back' && before.depth) {
      backs++;
      await tab.go(-1);
      await agreement('Back');
      expect([depth(), selected()], `Back from ${before.url}`).to.eql([
        before.depth - 1,
        before.tab,
      ]);
    }
  }
  expect(backs).to.be.above(5);
}
