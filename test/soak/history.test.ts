import { expect } from '@open-wc/testing';
import fc from 'fast-check';
import { clearOfRateLimit, open } from '../../elements/features/history/testing/tab.js';
import { openShop } from '../../elements/features/paths/testing/shop.js';
import { frame, record, stackOf, until } from '../helpers/page.js';
import { walks } from './walks.js';

const PATHS = `<screen-space history base="/shop/">
  <game-screen name="A" path="/">A</game-screen>
  <game-screen name="B" path="/b"></game-screen>
  <game-screen name="C"></game-screen>
  <game-screen name="T" transient></game-screen>
  <game-screen name="item" path="/item" multiple></game-screen>
</screen-space>`;

const queryOf = ({ params }) => (params.n ? `?n=${params.n}` : '');

function routeOf(space) {
  const shown = space.screens.reverse().filter(({ transient }) => !transient);
  return shown
    .slice(1)
    .map((screen) => screen.name + queryOf(screen))
    .join('/');
}

const KINDS = {
  '#/ URLs': {
    open: () => open(),
    routeIn: ({ location }) => location.hash.slice(2),
    isRight: () => true,
    links: ['#/B', '#/item?n=1', '#/'],
  },
  paths: {
    open: () => openShop('/shop/', { markup: PATHS }),
    routeIn: ({ history }) =>
      (history.state.screenSpace?.route ?? []).filter((it) => it !== '/').join('/'),
    isRight({ location }, space) {
      const top = space.screens.find(({ path }) => path);
      return location.pathname + location.search === `/shop${top.path}${queryOf(top)}`;
    },
    links: ['/shop/b', '/shop/item?n=1', '/shop/'],
  },
};

for (const [name, kind] of Object.entries(KINDS)) {
  walks(
    `ends each burst of calls, links, fast Backs and Forwards, and refusals in agreement, with ${name}`,
    function (seed) {
      this.timeout(90_000);
      return walk(kind, seed);
    },
  );
}

async function walk(kind, seed) {
  await clearOfRateLimit();
  const { space, state, view } = await kind.open();
  const pops = record(view, 'popstate');
  // Spare entries, so that no Back of the walk can leave the page.
  const addSpares = (from) => {
    for (let spare = from + 1; spare <= 12; spare++) view.history.pushState({ spare }, '');
  };
  addSpares(0);
  let guard = 'allow';
  const answers = {
    allow() {},
    refuse: (event) => event.preventDefault(),
    slow: (event) => event.waitUntil(frame()),
  };
  space.addEventListener('screen-leave', (event) => answers[guard](event), true);
  const free = () =>
    ['B', 'T', 'C', 'item'].find((name) => name === 'item' || !stackOf(space).includes(name));
  const actions = {
    add: () => space.screens.length < 6 && space.add(free()),
    replace: () =>
      space.screens.length > 1 && space.replace('item', { params: { n: space.screens.length } }),
    pop: () => space.screens.length > 1 && space.pop(space.screens[space.screens.length - 2]),
    restart: () =>
      space.screens.length > 2 &&
      space.restart(space.screens[1], { params: { n: space.screens.length } }),
    reset: () => space.reset('A'),
    ...Object.fromEntries(
      kind.links.map((url) => [url, () => space.go(url, { replace: url.includes('#') })]),
    ),
    params: () => space.screens.length > 2 && space.screens[1].setParams({ n: 9 }),
    back: () => kind.routeIn(view) && view.history.back(),
    forward: () => view.history.forward(),
    ...Object.fromEntries(Object.keys(answers).map((name) => [name, () => (guard = name)])),
  };
  const agrees = () => kind.routeIn(view) === routeOf(space) && kind.isRight(view, space);
  const steps = fc.constantFrom(
    'add',
    'add',
    'add',
    'back',
    'back',
    'forward',
    'allow',
    ...Object.keys(actions),
  );
  for (const burst of fc.sample(
    fc.array(fc.tuple(steps, fc.boolean()), { minLength: 1, maxLength: 4 }),
    { seed, numRuns: 60 },
  )) {
    await clearOfRateLimit();
    for (const [name, pause] of burst) {
      actions[name]();
      if (pause) await frame();
    }
    // A traversal may still be on its way, so the agreement must hold for some frames.
    let agreed = 0;
    await until(
      async () => (await state(), (agreed = agrees() ? agreed + 1 : 0) > 4),
      `agreement after ${burst}`,
    );
    if (!kind.routeIn(view)) addSpares(view.history.state?.spare ?? 12);
  }
  expect(pops.length).to.be.above(20);
}
