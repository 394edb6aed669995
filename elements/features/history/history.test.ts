import { expect } from '@open-wc/testing';
import { lastOf } from '../../../src/arrays.js';
import { deferred } from '../../../src/screens/testing/world.js';
import { finger, mouse } from '../../../test/input/index.js';
import { frame, record, until } from '../../../test/helpers/page.js';
import { clearOfRateLimit, open } from './testing/tab.js';

const NOW = { animate: false };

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
    expect([await state(), lastOf(view.location.href)]).to.eql(['AB', '#']);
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
});
