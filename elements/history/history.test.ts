import { expect } from '@open-wc/testing';
import fc from 'fast-check';
import { deferred } from '../../src/screens/testing/world.js';
import { engine, finger, mouse } from '../testing/input.js';
import { frame, page, record, stackOf, until } from '../testing/stage.js';

const NOW = { animate: false };
const loaded = (iframe) =>
  new Promise((resolve) => iframe.addEventListener('load', resolve, { once: true }));

/** A browser refuses more writes to the history than this. WebKit counts a page and its frames together. */
const RATE_LIMIT = { writes: engine === 'webkit' ? 100 : 200, ms: 10_000 };
/** More than one test, or one burst of the random walk, makes. */
const WRITES_NEEDED = 40;
/** Their times, to which each frame adds its own. */
const writes = (window.historyWrites = []);

async function clearOfRateLimit() {
  while (Date.now() - writes.at(WRITES_NEEDED - RATE_LIMIT.writes) <= RATE_LIMIT.ms) await frame();
}

/** The page in a frame of its own, so that its history is real and a reload is too. */
async function open(suffix = '') {
  const iframe = Object.assign(document.createElement('iframe'), {
    src: `/elements/testing/history.html${suffix}`,
  });
  iframe.style.cssText = 'width:400px;height:400px;border:0';
  const { root } = await page('');
  // In an entry that an earlier test's frame has used, WebKit confuses the two frames.
  history.pushState(null, '');
  writes.push(Date.now());
  root.append(iframe);
  await loaded(iframe);
  const view = iframe.contentWindow;
  const tab = {
    view,
    get space() {
      return view.document.querySelector('screen-space');
    },
    $: (selector) => view.document.querySelector(selector),
    state: async () => (
      await tab.space.settled(),
      `${stackOf(tab.space)} ${view.location.hash}`.trim()
    ),
    /** Traverses as the user does, and waits for the browser to get there. */
    async go(delta) {
      const arrived = new Promise((resolve) =>
        view.addEventListener('popstate', resolve, { once: true }),
      );
      view.history.go(delta);
      await arrived;
    },
    reload: async () => (view.location.reload(), loaded(iframe)),
  };
  await tab.space.settled();
  // Firefox does not count a frame's history from inside its load event.
  await frame();
  return tab;
}

describe('history', () => {
  beforeEach(clearOfRateLimit);

  it('follows calls, Back and Forward, with params and directions', async () => {
    const { space, state, go } = await open();
    await space.add('B', { params: { tab: 'hats & caps/é', empty: '' }, direction: 'up' });
    await space.add('item', { params: { id: 7 } });
    expect(await state()).to.equal('ABitem #/B?tab=hats%20%26%20caps%2F%C3%A9&empty=/item?id=7');
    await go(-2);
    expect(await state()).to.equal('A');
    await go(1);
    expect(space.current.getBoundingClientRect().y).to.be.at.most(0);
    await go(1);
    await state();
    expect(space.screens.map(({ params }) => ({ ...params }))).to.eql([
      { id: '7' },
      { tab: 'hats & caps/é', empty: '' },
      {},
    ]);
  });

  it('goes back in history for a pop, so that Forward undoes it', async () => {
    const { space, state, go, view } = await open();
    await space.add('B');
    await space.add('a/b?é');
    await space.popTo('A');
    expect(view.location.hash).to.equal('');
    await go(2);
    expect(await state()).to.equal('ABa/b?é #/B/a%2Fb%3F%C3%A9');
  });

  it('leaves no stale entry after a mix of calls in one tick', async () => {
    const { space, state, go } = await open();
    await space.add('B');
    await space.add('C');
    await Promise.all([
      space.add('item'),
      space.pop('B'),
      space.add('item', { params: 'id=1' }),
      space.replace('B'),
    ]);
    for (const expected of ['ACitemB #/C/item/B', 'ACitem #/C/item', 'AC #/C']) {
      expect(await state()).to.equal(expected);
      await go(-1);
    }
    expect(await state()).to.equal('A');
  });

  it('rebuilds a deep link and a reload with no animation, and its Back button stays on the page', async () => {
    const tab = await open('#/B?id=1/C');
    expect([await tab.state(), tab.view.animated]).to.eql(['ABC #/B?id=1/C', false]);
    await tab.reload();
    expect([await tab.state(), tab.view.animated]).to.eql(['ABC #/B?id=1/C', false]);
    await mouse.tap(tab.$('#back'));
    expect([await tab.state(), tab.space.current.params.id]).to.eql(['AB #/B?id=1', '1']);
  });

  it('reads the state that version 1 stored', async () => {
    const tab = await open();
    tab.view.history.pushState(
      { screenSpace: { version: 1, route: ['B'], directions: ['down'], behind: 1 } },
      '',
      '#/B',
    );
    await tab.reload();
    await tab.state();
    await finger.drag({ x: 200, y: 100 }, { y: 200 });
    expect(await tab.state()).to.equal('A');
    await tab.go(1);
    expect(await tab.state()).to.equal('AB #/B');
  });

  it('tells the bottom screen alone from an initial stack', async () => {
    const tab = await open('?initial=A+B');
    expect(await tab.state()).to.equal('AB #/B');
    await tab.go(-1);
    await tab.state();
    await tab.reload();
    expect(await tab.state()).to.equal('A #/');
  });

  for (const [hash, expected, cause] of [
    ['#/B/nope/C', 'AB #/B', 'No screen is named "nope"'],
    ['#/B/C?x=%E0%A4%A', 'AB #/B', 'from "C?x=%E0%A4%A" on'],
    ['#/B/C/B', 'ABC #/B/C', 'already in the stack'],
    [`#${'/item'.repeat(65)}`, 'A', 'at most 64 screens'],
  ]) {
    it(`shows the longest good part of ${hash.slice(0, 20)}, opened or typed`, async () => {
      const opened = await open(hash);
      const typed = await open();
      typed.view.location.hash = hash;
      await until(() => typed.view.warnings.length);
      for (const { state, view } of [opened, typed]) {
        expect(await state()).to.equal(expected);
        expect(view.warnings).to.have.length(1);
        expect(view.warnings[0]).to.contain(cause);
      }
    });
  }

  it('leaves anchors alone, and follows links to screens', async () => {
    const { state, go, $, space, view } = await open('#intro');
    expect(await state()).to.equal('A #intro');
    await mouse.tap($('#anchor'));
    expect(await state()).to.equal('A #notes');
    await mouse.tap($('#link'));
    expect(await state()).to.equal('AB #/B?from=link');
    await mouse.tap($('#top'));
    expect([await state(), view.location.href.at(-1)]).to.eql(['AB', '#']);
    await space.pop();
    expect(await state()).to.equal('A #notes');
    await go(-1);
    expect([await state(), [...view.warnings]]).to.eql(['A #intro', []]);
  });

  it("leaves other code's state alone", async () => {
    const { space, state, go, view } = await open();
    view.history.replaceState('theirs', '');
    await space.add('B');
    view.history.replaceState({ ...view.history.state, mine: 1 }, '');
    await space.replace('C');
    expect(view.history.state.mine).to.equal(1);
    view.history.pushState({ dialog: true }, '');
    await go(-1);
    expect(await state()).to.equal('AC #/C');
    await go(1);
    await space.pop();
    expect([await state(), view.history.state]).to.eql(['A', 'theirs']);
  });

  it('changes the URL only on Back after an abandoned swipe', async () => {
    const { space, state, go, view } = await open();
    await space.add('B');
    const pops = record(view, 'popstate');
    await finger.drag({ x: 100, y: 200 }, { x: 60 });
    expect([await state(), pops]).to.eql(['AB #/B', []]);
    await go(-1);
    expect(await state()).to.equal('A');
  });

  it('keeps B and its entry through two refused Backs, then allows one', async () => {
    const { space, state, go, view } = await open();
    await space.add('B');
    await space.add('C');
    await go(-1);
    const { length } = view.history;
    let refusals = 2;
    space.current.addEventListener(
      'screen-leave',
      (event) => refusals-- > 0 && event.preventDefault(),
    );
    for (const expected of ['AB #/B', 'AB #/B', 'A']) {
      await go(-1);
      expect([await state(), view.history.length]).to.eql([expected, length]);
    }
    await go(2);
    expect(await state()).to.equal('ABC #/B/C');
  });

  for (const [answer, expected] of [
    [false, 'ABC #/B/C'],
    [true, 'AB #/B'],
  ]) {
    it(`asks once for a swipe and a Back while a guard thinks, which then says ${answer}`, async () => {
      const { space, state, go } = await open();
      await space.add('B');
      await space.add('C');
      const question = deferred();
      const asked = record(space, 'screen-leave');
      space.current.addEventListener('screen-leave', (event) => event.waitUntil(question.promise));
      await finger.drag({ x: 100, y: 200 }, { x: 200 });
      await go(-1);
      question.resolve(answer);
      expect([await state(), asked.length, space.focused]).to.eql([expected, 1, space.current]);
    });
  }

  it('does not animate a Back that the browser has animated', async () => {
    const { space, state, go, view } = await open();
    await space.add('B');
    Object.defineProperty(view.PopStateEvent.prototype, 'hasUAVisualTransition', {
      get: () => true,
    });
    await go(-1);
    expect([space.transiting, await state()]).to.eql([false, 'A']);
  });

  it('cancels a wait on Back, and takes back the URL of a screen that fails to load', async () => {
    const { space, state, go, $ } = await open();
    let assets;
    $('[name=B]').addEventListener('screen-wake', (event) =>
      event.waitUntil((assets = deferred()).promise),
    );
    const cancelled = space.add('B');
    await frame();
    await go(-1);
    expect([await cancelled, await state()]).to.eql([false, 'A']);
    const failed = space.add('B').catch(({ message }) => message);
    await frame();
    assets.reject(new Error('offline'));
    expect([await failed, await state()]).to.eql(['offline', 'A']);
  });

  for (const [name, refusal, warnings] of [
    ['throws', () => JSON.parse('{'), 1],
    ['does nothing', () => {}, 0],
  ]) {
    it(`still navigates where the History API ${name}, and catches up afterward`, async () => {
      const { space, state, view } = await open();
      view.history.pushState = view.history.replaceState = refusal;
      expect([await space.add('B'), await space.add('C'), await space.pop(), await state()]).to.eql(
        [true, true, true, 'AB'],
      );
      expect(view.warnings).to.have.length(warnings);
      delete view.history.pushState;
      await space.add('C');
      expect(await state()).to.equal('ABC #/B/C');
    });
  }

  it('gives the URL to one space, and warns the second', async () => {
    const { view, state } = await open();
    view.document.body.insertAdjacentHTML(
      'beforeend',
      '<screen-space history><game-screen name="x"></game-screen><game-screen name="y"></game-screen></screen-space>',
    );
    await view.document.body.lastChild.add('y', NOW);
    expect(await state()).to.equal('A');
    expect(view.warnings.join()).to.contain('another <screen-space>');
  });

  it('ends each burst of a random walk of calls, fast Backs and Forwards, and refusals in agreement', async function () {
    this.timeout(90_000);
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
      ['B', 'C', 'item'].find((name) => name === 'item' || !stackOf(space).includes(name));
    const actions = {
      add: () => space.screens.length < 6 && space.add(free()),
      replace: () =>
        space.screens.length > 1 && space.replace('item', { params: { n: space.screens.length } }),
      pop: () => space.screens.length > 1 && space.pop(space.screens.at(-2)),
      back: () => view.location.hash && view.history.back(),
      forward: () => view.history.forward(),
      ...Object.fromEntries(Object.keys(answers).map((name) => [name, () => (guard = name)])),
    };
    const segment = ({ name, params }) => name + (params.n ? `?n=${params.n}` : '');
    const wanted = () => space.screens.reverse().slice(1).map(segment).join('/');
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
      { seed: 1, numRuns: 60 },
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
  });
});
