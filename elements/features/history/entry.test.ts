import { expect } from '@open-wc/testing';
import { deferred } from '../../../src/screens/testing/world.js';
import { frame, record, stackOf, until } from '../../../test/helpers/page.js';
import { clearOfRateLimit } from './testing/tab.js';
import { openTabs } from './testing/tabs.js';

const sends = (from, to) => (event) => event.name === from && event.redirect(to);

describe('screen-open and URLs', () => {
  beforeEach(clearOfRateLimit);

  it('is asked for each screen of a deep link, and a redirect ends that', async () => {
    const { all, view } = await openTabs('#/S/N', sends('S', 'L'));
    expect(await all()).to.equal('ML [H] - #/L');
    expect(view.asked).to.include.members(['M', 'S', 'L', 'H']).and.not.include('N');
  });

  it('leaves no entry for a screen that a typed URL was redirected from', async () => {
    const { all, type, go, view } = await openTabs('', sends('S', 'L'));
    const started = record(view, 'screen-init');
    await type('#/S');
    expect(await all()).to.equal('ML [H] - #/L');
    await type('#/S');
    expect(await all()).to.equal('ML [H] - #/L');
    await go(-1);
    expect(await all()).to.equal('M [H] -');
    expect(started.map(({ target }) => target.name)).to.eql(['L']);
  });

  it('closes nothing for a URL that is refused, and asks again on Forward', async () => {
    const { all, type, go, space } = await openTabs();
    await space.add('S');
    await space.add('L');
    window.onOpen = (event) => event.preventDefault();
    await type('#/N');
    expect(await all()).to.equal('MSL [H] - #/S/L');
    await go(-1);
    await all();
    await go(1);
    expect(await all()).to.equal('MS [H] - #/S');
  });

  it('keeps the URL while a listener thinks', async () => {
    const tab = await openTabs('#/@find/x/y');
    const check = deferred();
    window.onOpen = (event) => event.name === 'x' && event.waitUntil(check.promise);
    await tab.reload();
    await until(() => tab.view.asked.includes('x'));
    await frame();
    expect([stackOf(tab.inner('find')), tab.view.location.hash]).to.eql(['F', '#/@find/x/y']);
    check.resolve();
    expect(await tab.all()).to.equal('M - [Fxy] #/@find/x/y');
  });

  for (const [link, name, after] of [
    ['#/S', 'S', 'M [H] -'],
    ['#/@find/x', 'x', 'M H [F] #/@find'],
  ]) {
    it(`drops ${link} at Back, whatever its listener then answers`, async () => {
      const { all, type, go, view } = await openTabs();
      const check = deferred();
      window.onOpen = (event) => event.name === name && event.waitUntil(check.promise);
      await type(link);
      await until(() => view.document.querySelector('[aria-busy]'));
      await go(-1);
      expect(view.document.querySelector('[aria-busy]')).to.be.null;
      check.resolve();
      await frame();
      expect(await all()).to.equal(after);
    });
  }

  for (const [guard, onOpen] of Object.entries({
    'no guard': undefined,
    'a guard that takes its time': (event) => event.waitUntil(frame()),
  })) {
    it(`gives one screen-change for a deep link, with ${guard}`, async () => {
      const { all, view } = await openTabs('#/S/N', onOpen);
      await all();
      expect(view.changes).to.eql(['undefined N']);
    });
  }

  it('returns the URL from a tab whose first screen is refused', async () => {
    const { all } = await openTabs('#/@find/x', sends('F', 'L'));
    expect(await all()).to.equal('ML [H] - #/L');
  });

  it("redirects from a tab's screen to one of the space around", async () => {
    const { all } = await openTabs('#/@find/x/y', sends('x', 'L'));
    expect(await all()).to.equal('ML - [F] #/@find/@/L');
  });
});

describe('fallback', () => {
  beforeEach(clearOfRateLimit);

  for (const [url, state] of [
    ['#/S/nope/L', 'MSN [H] - #/S/N'],
    ['#/%', 'MN [H] - #/N'],
    ['#/@find/nope', 'MN - [F] #/@find/@/N'],
    ['#/@nope', 'MN [H] - #/N'],
  ]) {
    it(`shows for ${url}, with no warning`, async () => {
      const { all, view } = await openTabs(`?fallback=N${url}`);
      expect([await all(), view.warnings]).to.eql([state, []]);
    });
  }

  it('may be a screen that is in the stack already', async () => {
    const { all, type } = await openTabs('?fallback=M#/S/nope');
    expect(await all()).to.equal('M [H] -');
    await type('#/S');
    await type('#/S/nope');
    expect(await all()).to.equal('M [H] -');
  });

  it('shows for a typed URL, and Back leaves it', async () => {
    const { all, type, go } = await openTabs('?fallback=N');
    await type('#/nope');
    expect(await all()).to.equal('MN [H] - #/N');
    await go(-1);
    expect(await all()).to.equal('M [H] -');
  });

  it('warns once if it names no screen, and the page goes on', async () => {
    const { all, type, view } = await openTabs('?fallback=lost');
    expect(view.warnings).to.have.length(1);
    await type('#/S/nope');
    expect(await all()).to.equal('MS [H] - #/S');
    expect(view.warnings.filter((text) => text.includes('fallback="lost"'))).to.have.length(1);
  });
});
