// The browser's Back, by `history.back()`. test/checks/back-button.mjs presses the real button.
import { expect } from '@open-wc/testing';
import { frame, record, until } from '../../../test/helpers/page.js';
import { mouse } from '../../../test/input/index.js';
import { clearOfRateLimit, makeRoom, open } from './testing/tab.js';
import { openTabs } from './testing/tabs.js';

beforeEach(clearOfRateLimit);

/** Collects the addresses that the page pushes from now on. */
function pushesOf({ view: { history } }) {
  const pushes = [];
  const push = history.pushState.bind(history);
  history.pushState = (state, title, url) => {
    pushes.push(url);
    push(state, title, url);
  };
  return pushes;
}

function addDialog(parent) {
  parent.insertAdjacentHTML('beforeend', '<dialog><button>OK</button></dialog>');
  parent.lastChild.showModal();
  return parent.lastChild;
}

const storedBy = ({ view }) => view.history.state.screenSpace;

describe("the browser's Back", () => {
  it('closes each dialog, is used up by screen-back, and then closes the screen', async () => {
    const tab = await open();
    const { space, state, go, view } = tab;
    await space.add('B');
    const pushes = pushesOf(tab);
    const backs = record(space, 'screen-back');
    const dialogs = [addDialog(view.document.body), addDialog(space.current)];
    space.current.addEventListener('screen-back', (event) => event.preventDefault(), {
      once: true,
    });
    for (const expected of [
      ['AB #/B', 1, 0],
      ['AB #/B', 0, 0],
      ['AB #/B', 0, 1],
      ['A', 0, 2],
    ]) {
      await go(-1);
      expect([await state(), dialogs.filter((each) => each.open).length, backs.length]).to.eql(
        expected,
      );
    }
    await go(1);
    expect([await state(), backs.length, pushes]).to.eql(['AB #/B', 2, []]);
  });

  it('pushes nothing to pause and resume a game, time after time', async () => {
    const tab = await open();
    Object.assign(tab.$('[name=B]'), { gameplay: true, pause: 'T' });
    await tab.space.add('B');
    const pushes = pushesOf(tab);
    for (const expected of ['ABT #/B', 'AB #/B', 'ABT #/B', 'AB #/B']) {
      await tab.go(-1);
      expect([await tab.state(), storedBy(tab).behind, pushes]).to.eql([expected, 1, []]);
    }
  });

  it('pushes nothing for a question that a guard asks late, or for a screen that follows', async () => {
    const tab = await open();
    const { space, state, go, $ } = tab;
    await space.add('B');
    const pushes = pushesOf(tab);
    const ask = () =>
      frame()
        .then(frame)
        .then(() => space.ask('C'))
        .then(Boolean);
    $('[name=B]').addEventListener('screen-leave', (event) => event.waitUntil(ask()));
    $('[name=A]').addEventListener('screen-focus', () => space.add('item'), { once: true });
    await go(-1);
    await until(() => space.focused?.name === 'C' && storedBy(tab).extra);
    space.current.answer(true);
    expect([await state(), pushes]).to.eql(['Aitem #/item', []]);
    await go(-1);
    expect(await state()).to.equal('A');
  });

  it('pushes nothing for a refusal that comes to an entry of another tab', async () => {
    const tab = await openTabs();
    await tab.inner('home').add('a');
    await tab.space.add('S');
    await tab.go(-2);
    tab.select('find');
    await tab.all();
    await tab.inner('find').add('x');
    const pushes = pushesOf(tab);
    tab.view.addEventListener('screen-leave', (event) => event.preventDefault(), true);
    await tab.go(-1);
    expect([await tab.all(), pushes]).to.eql(['M H [Fx] #/@find/x', []]);
  });

  it('gives a screen that shares an entry its own at the next gesture', async () => {
    const tab = await open();
    Object.assign(tab.$('[name=B]'), { gameplay: true, pause: 'C' });
    await tab.space.add('B');
    await tab.go(-1);
    expect([await tab.state(), storedBy(tab)]).to.eql([
      'ABC #/B/C',
      { version: 3, route: ['B', 'C'], directions: ['forward', 'forward'], behind: 1, extra: 1 },
    ]);
    await mouse.tap({ x: 200, y: 300 });
    await until(() => storedBy(tab).behind === 2);
    expect(storedBy(tab).version).to.equal(1);
    await tab.go(-1);
    expect(await tab.state()).to.equal('AB #/B');
  });

  it('closes one screen of a shared entry, after a reload too', async () => {
    const tab = await open();
    const screenSpace = {
      version: 3,
      route: ['B', 'C'],
      directions: ['up', 'up'],
      behind: 1,
      extra: 1,
    };
    tab.view.history.pushState({ screenSpace }, '', '#/B/C');
    await tab.reload();
    expect(await tab.state()).to.equal('ABC #/B/C');
    await frame();
    for (const expected of ['AB #/B', 'A']) {
      await tab.go(-1);
      expect(await tab.state()).to.equal(expected);
    }
  });

  // No Safari can be run, so these are the events that others have seen on it.
  for (const [name, x, types, animates] of [
    ['a swipe from the edge', 5, ['touchstart', 'touchcancel'], false],
    ['one whose end the page never hears', 395, ['touchstart'], false],
    ['a tap near the edge', 5, ['touchstart', 'touchend', 'click'], true],
    ['a touch elsewhere', 200, ['touchstart', 'touchend'], true],
  ]) {
    it(`is ${animates ? '' : 'not '}animated in an old Safari after ${name}`, async () => {
      const { space, go, view } = await open();
      delete view.PopStateEvent.prototype.hasUAVisualTransition;
      await space.add('B');
      space.style.setProperty('--screen-duration', '300s');
      for (const type of types) {
        view.dispatchEvent(Object.assign(new view.Event(type), { touches: [{ clientX: x }] }));
      }
      await go(-1);
      expect([space.current.name, space.transiting]).to.eql(['A', animates]);
    });
  }
});

describe('a link in a transient drawer', () => {
  async function follow(tab, drawer, href) {
    const screen = tab.$(`[name=${drawer}]`);
    Object.assign(screen, { sheet: '', transient: true, direction: 'left' });
    screen.innerHTML = `<a href="${href}">Go</a>`;
    await tab.space.add(drawer);
    await mouse.tap(screen.firstChild);
    await until(() => !tab.space.screens.includes(screen));
  }

  it('closes it, so that Back and Forward pass it by', async () => {
    const tab = await open();
    await follow(tab, 'T', '#/C');
    expect(await tab.state()).to.equal('AC #/C');
    for (const [delta, expected] of [
      [-1, 'A'],
      [1, 'AC #/C'],
    ]) {
      await tab.go(delta);
      expect(await tab.state()).to.equal(expected);
    }
  });

  it('does so for a link to a tab', async () => {
    const tab = await openTabs();
    await follow(tab, 'S', '#/@find');
    expect(await tab.all()).to.equal('M H [F] #/@find');
    for (const [delta, expected] of [
      [-1, 'M [H] F'],
      [1, 'M H [F] #/@find'],
    ]) {
      await tab.go(delta);
      expect(await tab.all()).to.equal(expected);
    }
  });

  it('leaves no entry behind if it leads to the screen below', async () => {
    const tab = await open();
    await tab.space.add('B');
    await follow(tab, 'T', '#/B');
    expect(await tab.state()).to.equal('AB #/B');
    await tab.go(-1);
    expect(await tab.state()).to.equal('A');
  });
});

it('a fragment that is no route outlasts an initial stack, and a reload', async () => {
  const tab = await open('?initial=A+B#ticket=abc');
  expect(await tab.state()).to.equal('AB #ticket=abc');
  await tab.reload();
  expect(await tab.state()).to.equal('AB #ticket=abc');
  await mouse.tap({ x: 200, y: 300 });
  await tab.space.add('C');
  expect(await tab.state()).to.equal('ABC #/B/C');
  for (const expected of ['AB #ticket=abc', 'A #ticket=abc']) {
    await tab.go(-1);
    expect(await tab.state()).to.equal(expected);
  }
});

it('a pop leaves alone an entry that the page around the frame has added', async () => {
  await makeRoom(5);
  const { space, state } = await open();
  await space.add('B');
  history.pushState('host', '');
  await space.pop();
  expect([await state(), history.state]).to.eql(['A', 'host']);
});
