import { expect } from '@open-wc/testing';
import { frame, until } from '../../../test/helpers/page.js';
import { outlast } from '../idle/testing/idle.js';
import { clearOfRateLimit, makeRoom, open } from './testing/tab.js';

/** The visitor walks away, and the space starts afresh. */
async function walkAway({ space }) {
  const idle = new Promise((resolve) => space.addEventListener('screen-idle', resolve));
  space.idleTimeout = '20ms';
  await idle;
  await frame();
  space.idleTimeout = undefined;
}

/** A new entry makes the history longer only if it cuts off none. */
async function expectNothingAhead(tab) {
  const { behind } = tab.view.history.state.screenSpace;
  const { length } = tab.view.history;
  await tab.space.add('item');
  expect([tab.view.history.length, tab.view.history.state.screenSpace.behind]).to.eql([
    length + 1,
    behind + 1,
  ]);
}

describe('history, after idle-timeout', () => {
  before(() => makeRoom(20));
  beforeEach(clearOfRateLimit);
  afterEach(() => sessionStorage.clear());

  it('has no entry of the last visitor, behind or ahead', async () => {
    const tab = await open();
    await tab.space.add('B', { params: { who: 'Ann' } });
    await tab.space.add('C');
    await tab.space.add('item');
    await tab.space.pop();
    await walkAway(tab);
    expect(await tab.state()).to.equal('A');
    await tab.go(-1);
    expect(await tab.state()).to.equal('A');
    await tab.go(1);
    expect(await tab.state()).to.equal('A');
    await expectNothingAhead(tab);
  });

  it('serves the next visitor as ever, and does not grow', async () => {
    const tab = await open();
    await walkAway(tab);
    await tab.state();
    const { length } = tab.view.history;
    await tab.space.add('B');
    await tab.go(-1);
    expect(await tab.state()).to.equal('A');
    await tab.go(1);
    await tab.reload();
    expect(await tab.state()).to.equal('AB #/B');
    await walkAway(tab);
    expect([await tab.state(), tab.view.history.length]).to.eql(['A', length]);
  });

  it('leaves a deep link for the initial stack, and a reload does not bring it back', async () => {
    const tab = await open('?initial=A+C#/B?who=Ann');
    await walkAway(tab);
    expect(await tab.state()).to.equal('AC #/C');
    await tab.reload();
    expect(await tab.state()).to.equal('AC #/C');
    await tab.go(-1);
    expect(await tab.state()).to.equal('A #/');
  });

  it('wipes an entry that it could not reach, even after a reload', async () => {
    const tab = await open();
    await tab.space.add('B', { params: { who: 'Ann' } });
    // A URL that is typed begins a new count of the entries behind it.
    tab.view.location.hash = '#/C/item';
    await until(async () => (await tab.state()) === 'ACitem #/C/item');
    await walkAway(tab);
    await tab.state();
    await tab.reload();
    await tab.state();
    await frame();
    await tab.go(-2);
    expect(await tab.state()).to.equal('A');
    expect(JSON.stringify(tab.view.history.state)).not.to.contain('Ann');
    await tab.go(-1);
    expect(await tab.state()).to.equal('A');
    expect(JSON.stringify(tab.view.history.state)).not.to.contain('Ann');
  });

  for (const ms of [0, 2, 5]) {
    it(`stays on the page for a Back that comes ${ms} ms after the reset`, async () => {
      const tab = await open();
      const { view } = tab;
      // The page's first entry then has another page's behind it.
      await tab.visit('history.html?second');
      await tab.space.add('B', { params: { who: 'Ann' } });
      await tab.space.add('C');
      const goBack = () => view.setTimeout(() => view.history.back(), ms);
      tab.space.addEventListener('screen-change', goBack, { once: true });
      await walkAway(tab);
      await outlast(300);
      expect([view.location.search, await tab.state()]).to.eql(['?second', 'A']);
    });
  }
});
