import { expect } from '@open-wc/testing';
import fc from 'fast-check';
import { clearOfRateLimit, open } from '../../elements/features/history/testing/tab.js';
import { frame, record, stackOf, until } from '../helpers/page.js';
import { walks } from './walks.js';

walks(
  'ends each burst of a random walk of calls, fast Backs and Forwards, and refusals in agreement',
  async function (seed) {
    this.timeout(90_000);
    await clearOfRateLimit();
    const { space, state, view } = await open();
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
      back: () => view.location.hash && view.history.back(),
      forward: () => view.history.forward(),
      ...Object.fromEntries(Object.keys(answers).map((name) => [name, () => (guard = name)])),
    };
    const segment = ({ name, params }) => name + (params.n ? `?n=${params.n}` : '');
    const wanted = () =>
      space.screens
        .reverse()
        .slice(1)
        .filter(({ transient }) => !transient)
        .map(segment)
        .join('/');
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
        async () => (
          await state(),
          (agreed = view.location.hash.slice(2) === wanted() ? agreed + 1 : 0) > 4
        ),
        `agreement after ${burst}`,
      );
      if (!view.location.hash) addSpares(view.history.state?.spare ?? 12);
    }
    expect(pops.length).to.be.above(20);
  },
);
