import { expect } from '@open-wc/testing';
import { deferred } from '../../../src/screens/testing/world.js';
import { CRAWL, isSeen, page, record, stackOf, until } from '../../../test/helpers/page.js';
import { rejectionOf } from '../../../test/helpers/reports.js';
import { finger, keys, mouse } from '../../../test/input/index.js';

const MARKUP = `
  <game-screen name="A"><button id="open" data-screen-add="B">B</button></game-screen>
  <game-screen name="B"><button id="close" data-screen-pop>Back</button></game-screen>
  <game-screen name="C"></game-screen>
  <game-screen name="P" multiple></game-screen>
  <game-screen name="O" overlay></game-screen>`;

const app = (attributes = '', style = '--screen-duration:60ms') =>
  page(
    `<screen-space ${attributes} style="width:400px;height:400px;${style}">${MARKUP}</screen-space>`,
  );
const P = (id) => ({ screen: 'P', params: { id } });
const namesOf = (events) => events.map(({ type, target }) => `${type.slice(7)} ${target.name}`);

describe('setStack', () => {
  it('keeps what is the same at the bottom, and fires one screen-change', async () => {
    const { space } = await app();
    await space.setStack(['A', P(1), P(2)]);
    const [, first] = space.screens;
    const life = record(space, 'screen-init', 'screen-dispose');
    const changes = record(space, 'screen-change');
    expect(await space.setStack(['A', P('1'), 'B', P(3)])).to.be.true;
    await space.settled();
    expect([stackOf(space), space.screens[2], space.current.params]).to.eql([
      'APBP',
      first,
      { id: '3' },
    ]);
    expect(namesOf(life)).to.eql(['init B', 'init P', 'dispose P']);
    expect(changes.map(({ trigger }) => trigger)).to.eql(['script']);
    expect(await space.setStack(['A', P(1), 'B', P(3)])).to.be.true;
    expect([life.length, changes.length]).to.eql([3, 1]);
  });

  it('slides the new top screen over the old one, and shows none between', async () => {
    const { space, A, B, C } = await app('', CRAWL);
    space.setStack(['A', 'B', 'C']);
    expect([space.transiting, space.target, ...[A, B, C].map(isSeen)]).to.eql([
      true,
      C,
      true,
      false,
      true,
    ]);
  });

  it('goes back by a transition, or with none if asked', async () => {
    const { space, A } = await app('initial="A B C"');
    const done = space.setStack(['A']);
    expect([stackOf(space), space.target]).to.eql(['A', A]);
    await done;
    space.setStack(['C', 'B'], { animate: false });
    expect([stackOf(space), space.transiting]).to.eql(['CB', false]);
  });

  it('starts a screen afresh for other params or another place', async () => {
    const { space, A, B } = await app('initial="A B"');
    const life = record(space, 'screen-init', 'screen-dispose');
    await space.setStack(['A', { screen: 'B', params: 'n=2' }]);
    expect([namesOf(life), B.params]).to.eql([['dispose B', 'init B'], { n: '2' }]);
    await space.setStack([B, A]);
    expect([stackOf(space), space.focused]).to.eql(['BA', A]);
  });

  it('changes nothing if any guard refuses, at once or later', async () => {
    const { space, B } = await app('initial="A B C"');
    for (const [target, type] of [
      [B, 'screen-leave'],
      [space, 'screen-open'],
    ]) {
      for (const refuse of [
        (event) => event.preventDefault(),
        (event) => event.waitUntil(Promise.resolve(false)),
      ]) {
        const guard = (event) => event.name === 'P' || refuse(event);
        target.addEventListener(type, guard);
        expect([await space.setStack(['A', P(1), 'O']), stackOf(space)]).to.eql([false, 'ABC']);
        target.removeEventListener(type, guard);
      }
    }
  });

  it('leaves a screen under the finger if the stack is the same', async () => {
    const { space } = await app('initial="A B"');
    await finger.down({ x: 30, y: 200 });
    await finger.moveBy({ x: 250 });
    expect(await space.setStack(['A', 'B'])).to.be.true;
    await finger.up();
    await until(() => stackOf(space) === 'A');
  });

  it('ends at a redirect', async () => {
    const { space } = await app();
    space.addEventListener('screen-open', (event) => event.name === 'B' && event.redirect('C'));
    expect([await space.setStack(['A', P(1), 'B', P(2)]), stackOf(space)]).to.eql([false, 'APC']);
  });

  it('lets a later call win over one that waits for a guard', async () => {
    const { space } = await app();
    const answer = deferred();
    space.addEventListener(
      'screen-open',
      (event) => event.name === 'B' && event.waitUntil(answer.promise),
    );
    const first = space.setStack(['A', 'B']);
    await space.setStack(['A']);
    answer.resolve();
    expect([await first, stackOf(space)]).to.eql([false, 'A']);
  });

  it('leaves the stack as it was if the one new screen fails to load', async () => {
    const { space, C } = await app('initial="A B"');
    C.addEventListener('screen-wake', (event) => event.waitUntil(Promise.reject(new Error('no'))));
    expect(await rejectionOf(space.setStack(['A', 'C']))).to.equal('no');
    await space.settled();
    expect(stackOf(space)).to.equal('AB');
  });

  it('is the first stack if it comes before the start', async () => {
    const { root } = await page('');
    const life = record(root, 'screen-init');
    root.innerHTML = `<screen-space>${MARKUP}</screen-space>`;
    const space = root.firstChild;
    const done = space.setStack(['B', P(7)]);
    expect([space.transiting, await done, namesOf(life)]).to.eql([
      false,
      true,
      ['init B', 'init P'],
    ]);
  });

  it('rejects bad input, with the cause, and leaves the stack alone', async () => {
    const { space } = await app('initial="A B"');
    for (const [items, message] of [
      ['A', 'setStack takes a list of screens, not A'],
      [[], 'needs at least one screen'],
      [['A', 'Z'], 'No screen is named "Z"'],
      [['A', 'C', 'C'], '"C" is listed twice'],
      [['A', { name: 'C' }], "Expected a screen's name"],
    ]) {
      expect(await rejectionOf(space.setStack(items))).to.contain(message);
    }
    expect(stackOf(space)).to.equal('AB');
  });
});

describe("screen-change's trigger", () => {
  const swipe = () => finger.drag({ x: 30, y: 200 }, { x: 300 });

  it('tells a button, a swipe, Back and a script apart', async () => {
    const { space, open, close } = await app('controls');
    const changes = record(space, 'screen-change');
    const steps = [
      () => mouse.tap(open),
      swipe,
      () => space.add('B'),
      () => keys.press('Escape'),
      () => space.add('B'),
      () => mouse.tap(close),
    ];
    for (const [index, step] of steps.entries()) {
      await step();
      await until(() => changes.length > index);
    }
    expect(changes.map(({ trigger }) => trigger).join(' ')).to.equal(
      'button swipe script back script button',
    );
  });

  it("outlasts a guard's question", async () => {
    const { space, B, O, open } = await app();
    space.addEventListener('screen-open', (event) => event.waitUntil(Promise.resolve()));
    const changes = record(space, 'screen-change');
    await mouse.tap(open);
    await until(() => changes.length);
    B.addEventListener('screen-leave', (event) => event.waitUntil(space.ask('O')));
    await swipe();
    await until(() => space.focused === O);
    O.answer(true);
    await until(() => space.focused?.name === 'A');
    expect([changes[0].trigger, changes.pop().trigger]).to.eql(['button', 'swipe']);
  });
});

describe('canGoBack', () => {
  it('tells whether Back would close a screen', async () => {
    const { space, B } = await app();
    expect(space.canGoBack).to.be.false;
    space.add('B');
    expect(space.canGoBack).to.be.true;
    B.closedBy = 'none';
    expect(space.canGoBack).to.be.false;
  });

  it('counts the tab that shows', async () => {
    const { space, tabs, one } =
      await page(`<screen-space><game-screen name="M"><screen-tabs id="tabs">
      <screen-space id="one" name="one">${MARKUP}</screen-space>
      <screen-space name="two"><game-screen></game-screen></screen-space>
    </screen-tabs></game-screen></screen-space>`);
    await one.add('B');
    expect(space.canGoBack).to.be.true;
    tabs.selected = 'two';
    expect(space.canGoBack).to.be.false;
  });
});
