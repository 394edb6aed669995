import { expect } from '@open-wc/testing';
import { stackOf, until } from '../../../test/helpers/page.js';
import { clearOfRateLimit } from './testing/tab.js';
import { openTabs } from './testing/tabs.js';

describe('history with tabs', () => {
  beforeEach(clearOfRateLimit);

  it('pops the innermost stack that shows, and Forward undoes that', async () => {
    const { all, inner, space, go } = await openTabs();
    expect(await all()).to.equal('M [H] -');
    await inner('home').add('a');
    await space.add('S');
    const states = ['MS [Ha] - #/@home/a/@/S', 'M [Ha] - #/@home/a', 'M [H] -'];
    expect(await all()).to.equal(states[0]);
    for (const [delta, state] of [
      [-1, 1],
      [-1, 2],
      [1, 1],
      [1, 0],
      [-2, 2],
    ]) {
      await go(delta);
      expect(await all()).to.equal(states[state]);
    }
  });

  it("gives Back to the selected tab's stack, and keeps the other's", async () => {
    const { all, inner, select, go } = await openTabs();
    await inner('home').add('a');
    await inner('home').add('b');
    select('find');
    expect(await all()).to.equal('M Hab [F] #/@find');
    await inner('find').add('x');
    select('home');
    expect(await all()).to.equal('M [Hab] Fx #/@home/a/b');
    await go(-1);
    expect(await all()).to.equal('M [Ha] Fx #/@home/a');
    select('find');
    await all();
    await go(-1);
    expect(await all()).to.equal('M Ha [F] #/@find');
  });

  it('stays in a tab that Forward has led to', async () => {
    const { all, inner, select, go } = await openTabs();
    await inner('home').add('a');
    select('find');
    await all();
    await go(1);
    expect(await all()).to.equal('M [Ha] F #/@home/a');
    await go(-1);
    expect(await all()).to.equal('M [H] F');
  });

  it('opens a deep link and a reload, and starts no other tab', async () => {
    const url = '#/@find/x?q=1/y/@/W/@wizard/2/@/S/L';
    const tab = await openTabs(url);
    expect(await tab.all()).to.equal(`MWSL - [Fxy] ${url}`);
    await tab.reload();
    await tab.space.popTo('W');
    expect(await tab.all()).to.equal('MW - [Fxy] #/@find/x?q=1/y/@/W/@wizard/2');
    expect([stackOf(tab.inner('wizard')), tab.view.warnings]).to.eql(['12', []]);
  });

  it('opens a sheet over a tab from a deep link, and Forward brings it back', async () => {
    const { all, space, go } = await openTabs('#/@find/x/@/P');
    const top = () => space.current.getBoundingClientRect().top;
    expect([await all(), top()]).to.eql(['MP - [Fx] #/@find/x/@/P', 200]);
    await space.pop();
    await space.add('P');
    await go(-1);
    expect(await all()).to.equal('M - [Fx] #/@find/x');
    await go(1);
    expect([await all(), top()]).to.eql(['MP - [Fx] #/@find/x/@/P', 200]);
  });

  it("keeps a template's nested stack under any number of screens", async () => {
    const { all, inner, space, go } = await openTabs();
    await space.add('W');
    await inner('wizard').add('2');
    await space.add('S');
    await space.add('L');
    await go(-2);
    expect(await all()).to.equal('MW [H] - #/W/@wizard/2');
    await go(-1);
    expect(await all()).to.equal('MW [H] - #/W');
  });

  it('follows a link to another tab, and Back and Forward over it', async () => {
    const { all, inner, type, go } = await openTabs();
    await inner('home').add('a');
    await type('#/@find');
    expect(await all()).to.equal('M Ha [F] #/@find');
    await go(-1);
    expect(await all()).to.equal('M [Ha] F #/@home/a');
    await go(1);
    expect(await all()).to.equal('M Ha [F] #/@find');
  });

  it('leaves the tabs as they are under a link that names none', async () => {
    const { all, type, go } = await openTabs('#/@find/x');
    await type('#/S');
    expect(await all()).to.equal('MS - [Fx] #/@find/x/@/S');
    await go(-1);
    expect(await all()).to.equal('M - [Fx] #/@find/x');
  });

  it('closes a transient screen for a link into a tab below it', async () => {
    const { all, space, type } = await openTabs();
    space.ask('S');
    await all();
    await type('#/@find/x');
    expect(await all()).to.equal('M H [Fx] #/@find/x');
  });

  it("returns the URL when a tab's screen refuses Back, and keeps a transient one out of it", async () => {
    const { all, inner, go, view } = await openTabs();
    await inner('home').add('a');
    await inner('home').add('t');
    expect(await all()).to.equal('M [Hat] - #/@home/a');
    await go(-1);
    expect(await all()).to.equal('M [Ha] - #/@home/a');
    view.addEventListener('screen-leave', (event) => event.preventDefault(), true);
    await go(-1);
    expect(await all()).to.equal('M [Ha] - #/@home/a');
  });

  it('keeps a nested space without a name out of the URL', async () => {
    const { all, space, $, go } = await openTabs();
    await space.add('U');
    await $('#unnamed').add('v');
    expect(await all()).to.equal('MU [H] - #/U');
    await go(-1);
    expect([await all(), stackOf($('#unnamed'))]).to.eql(['M [H] -', 'uv']);
  });

  it('warns of an unknown tab in a URL, and shows the first', async () => {
    const { all, view } = await openTabs('#/@nope/x');
    expect(await all()).to.equal('M [H] -');
    expect(view.warnings).to.have.length(1);
    expect(view.warnings[0]).to.contain('named "nope". Known: "home", "find"');
  });

  it('takes its title from the tab that shows', async () => {
    const { inner, select, view } = await openTabs();
    const titleIs = (title) => until(() => view.document.title === title, title);
    await inner('home').add('a');
    await titleIs('A');
    select('find');
    await titleIs('Find');
    await inner('home').pop();
    select('home');
    await titleIs('Tabs');
  });

  describe('stored formats', () => {
    for (const [url, stack, params] of [
      ['#/S/L', 'MSL', {}],
      ['#/S?mail=a@b.c', 'MS', { mail: 'a@b.c' }],
      ['#/%40me', 'M@me', {}],
      ['#/@me?id=1', 'M@me', { id: '1' }],
      ['#/@/S', 'M', {}],
    ]) {
      it(`opens the version 1 URL ${url}`, async () => {
        const { space } = await openTabs(url);
        expect([stackOf(space), { ...space.current.params }]).to.eql([stack, params]);
      });
    }

    it('opens a version 1 state, with its directions and its entries behind', async () => {
      const tab = await openTabs();
      const screenSpace = { version: 1, route: ['S'], directions: ['up'], behind: 1 };
      await tab.space.add('S', { direction: 'up' });
      expect(tab.view.history.state).to.eql({ screenSpace });
      await tab.reload();
      expect(await tab.all()).to.equal('MS [H] - #/S');
      await tab.space.pop();
      await tab.go(1);
      expect(await tab.all()).to.equal('MS [H] - #/S');
      expect(tab.view.history.state).to.eql({ screenSpace });
    });

    it('opens a version 2 state, with its directions and its entries behind', async () => {
      const tab = await openTabs();
      const screenSpace = { version: 2, route: ['@home', 'a'], directions: ['up'], behind: 1 };
      await tab.inner('home').add('a');
      await tab.all();
      tab.view.history.replaceState({ screenSpace }, '');
      await tab.reload();
      expect(await tab.all()).to.equal('M [Ha] - #/@home/a');
      await tab.go(-1);
      expect(await tab.all()).to.equal('M [H] -');
      await tab.go(1);
      expect(await tab.all()).to.equal('M [Ha] - #/@home/a');
      expect(tab.view.history.state).to.eql({ screenSpace });
    });

    it('writes version 2 for a nested space', async () => {
      const { inner, view } = await openTabs();
      await inner('home').add('a', { direction: 'up' });
      expect(view.history.state).to.eql({
        screenSpace: { version: 2, route: ['@home', 'a'], directions: ['up'], behind: 1 },
      });
    });
  });
});
