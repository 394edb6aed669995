import { expect } from '@open-wc/testing';
import { rejectionOf, reportedBy, warnedBy } from '../../test/helpers/reports.js';
import { Dir, frameManager, GameScreenElement } from '../index.js';
import { browser, finger, mouse, needs } from '../../test/input/index.js';
import {
  $,
  CRAWL,
  frame,
  isSeen,
  NOW,
  page,
  placeOf,
  record,
  rows,
  screens,
  seek,
  stackOf,
  until,
} from '../../test/helpers/page.js';

const LIFE = ['init', 'wake', 'focus', 'blur', 'sleep', 'dispose'].map((step) => `screen-${step}`);
const story = (events) =>
  events
    .splice(0)
    .map(({ target, type }) => `${target.name}.${type.slice(7)}`)
    .join(' ');

describe('<screen-space>', () => {
  it('fills the viewport of a page that has no styles, and only then takes its margin', async () => {
    const { space, root } = await page(
      '<screen-space><game-screen name="A"></game-screen></screen-space>',
    );
    document.body.style.margin = '';
    expect(placeOf(space).toJSON()).to.include({
      x: 0,
      y: 0,
      width: innerWidth,
      height: innerHeight,
    });
    root.remove();
    await screens();
    document.body.style.margin = '';
    expect(getComputedStyle(document.body).marginTop).to.equal('8px');
  });

  for (const pointer of [finger, mouse]) {
    it(`navigates by its buttons, with the ${pointer.name}`, async () => {
      const { space, B } = await screens({
        a: '<a href="#nowhere" data-screen-add="B" data-screen-params="id=7&tab=a%20b"><b id="add">B</b></a>',
        b: '<template><button id="replace" data-screen-replace="C">C</button></template>',
        c: '<button id="pop" data-screen-pop>Back</button>',
      });
      const changes = record(space, 'screen-change');
      for (const [button, stack] of [
        ['#add', 'AB'],
        ['#replace', 'AC'],
        ['#pop', 'A'],
      ]) {
        await pointer.tap($(button));
        await until(() => stackOf(space) === stack);
        await space.settled();
      }
      expect(B.params).to.eql({ id: '7', tab: 'a b' });
      expect(changes.map(({ from, to }) => from.name + to.name)).to.eql(['AB', 'BC', 'CA']);
      expect(location.hash).to.equal('');
    });

    it(`adds once for a double click of the ${pointer.name}`, async () => {
      const { space, B, go } = await screens({
        a: '<button id="go" data-screen-add="B">B</button>',
      });
      const inits = record(B, 'screen-init');
      const { x, y } = placeOf(go);
      for (let i = 0; i < 2; i++) await pointer.tap({ x: x + 20, y: y + 5 });
      go.click();
      await space.settled();
      expect([stackOf(space), inits.length]).to.eql(['AB', 1]);
      await space.pop();
      expect(stackOf(space)).to.equal('A');
    });
  }

  it('goes back to a named screen by button, and leaves the last screen to scripts', async () => {
    const { space, home, back } = await screens({
      space: 'initial="A B C"',
      a: '<button id="back" data-screen-pop>Back</button>',
      c: '<button id="home" data-screen-pop="A">Home</button>',
    });
    await mouse.tap(home);
    await space.settled();
    await mouse.tap(back);
    expect(stackOf(space)).to.equal('A');
    expect([await space.pop(), space.current]).to.eql([true, null]);
  });

  it('stamps a template on wake, removes it on sleep, and tells each step', async () => {
    const { space, A, B, C } = await screens({ a: '<template><p>Hello</p></template>' });
    const events = record(space, ...LIFE);
    const closed = [];
    A.closeOnSleep(() => closed.push('A'));
    const added = space.add('B');
    expect([
      space.current,
      space.target,
      space.focused,
      space.bottom,
      space.transiting,
      B.transiting,
    ]).to.eql([B, B, null, A, true, true]);
    await added;
    await space.add(C);
    expect(story(events)).to.equal(
      'B.init B.wake A.blur B.focus C.init C.wake B.blur A.sleep C.focus',
    );
    expect([A.querySelector('p'), A.awake, closed]).to.eql([null, false, ['A']]);
    A.addEventListener('screen-wake', () => closed.push(A.textContent));
    await space.popTo('A');
    expect([closed, B.isConnected, A.size]).to.eql([
      ['A', 'Hello'],
      true,
      { width: 400, height: 400 },
    ]);
  });

  it('gives two clear errors, then works', async () => {
    customElements.define(
      'broken-screen',
      class extends GameScreenElement {
        init() {
          throw new Error('broken init');
        }
      },
    );
    const { space, C } = await screens();
    expect(await rejectionOf(space.add('shpo'))).to.equal(
      'No screen is named "shpo". Known: "A", "B", "C"',
    );
    expect(await reportedBy(() => space.add(document.createElement('broken-screen')))).to.eql([
      'broken init',
    ]);
    expect([await space.add('C'), space.focused]).to.eql([true, C]);
  });

  it('rejects bad calls and leaves the stack as it was', async () => {
    const { space } = await screens({ space: 'initial="A B"' });
    expect(await rejectionOf(space.add('A'))).to.match(
      /"A" is already in the stack.*popTo.*multiple/,
    );
    expect(await rejectionOf(space.popTo('C'))).to.contain('not in the stack');
    expect(await rejectionOf(space.add('C', { direction: 'north' }))).to.contain(
      'forward, backward, up',
    );
    expect(await rejectionOf(space.add(document.body))).to.contain('<game-screen>');
    expect(
      await rejectionOf(
        space.add(Object.assign(document.createElement('game-screen'), { name: 'C' })),
      ),
    ).to.contain('Another screen');
    space.insertAdjacentHTML('beforeend', '<game-screen name="C"></game-screen>');
    expect(await rejectionOf(space.add('C'))).to.contain('2 screens are named "C"');
    expect([await space.add('B'), stackOf(space)]).to.eql([true, 'AB']);
  });

  it('warns once of each bad value, and falls back', async () => {
    let found;
    const warnings = await warnedBy(async () => {
      found = await screens({
        space: 'initial="nope" swipe="all"',
        onB: 'direction="north"',
        style: '--screen-duration:soon;--screen-easing:wobbly',
      });
      await found.space.add('B');
      await found.space.pop();
    });
    expect(warnings.map((text) => text.match(/^<[\w-]+>: \S+/)[0]).sort()).to.eql([
      '<game-screen>: direction',
      '<screen-space>: --screen-duration',
      '<screen-space>: --screen-easing',
      '<screen-space>: No',
      '<screen-space>: swipe',
    ]);
    expect([found.space.swipe, found.B.direction, stackOf(found.space)]).to.eql([
      'any',
      'forward',
      'A',
    ]);
  });

  for (const type of ['screen-init', 'screen-wake']) {
    it(`puts a screen added inside ${type} on top`, async () => {
      const space = Object.assign(document.createElement('screen-space'), {
        innerHTML: '<game-screen name="A"></game-screen><game-screen name="B"></game-screen>',
      });
      space.firstChild.addEventListener(type, () => space.add('B'));
      (await page('')).root.append(space);
      await space.settled();
      expect([stackOf(space), space.focused.name]).to.eql(['AB', 'B']);
    });
  }

  for (const [how, drop] of [
    ['popped', ({ space }) => space.pop('B')],
    ['removed from the page', ({ B }) => B.remove()],
  ]) {
    it(`reveals the right screen after the middle one was ${how}`, async () => {
      const found = await screens({
        space: 'initial="A B C"',
        a: '<template><p id="hello">Hello</p></template>',
      });
      await drop(found);
      await finger.down({ x: 50, y: 200 });
      await finger.moveBy({ x: 200 });
      expect([found.space.target, placeOf($('#hello')).x]).to.eql([found.A, -200]);
      await finger.up({ restMs: 120 });
      await found.space.settled();
      expect(stackOf(found.space)).to.equal('A');
    });
  }

  it('makes covered screens inert, and renders none that are out of sight', async () => {
    const { space, A, B, C } = await screens({
      space: 'initial="A B C"',
      a: '<p>A</p>',
      b: '<p>B</p>',
      c: '<p>C</p>',
    });
    expect([A, B, C].map((screen) => [screen.inert, isSeen(screen.firstChild)])).to.eql([
      [true, false],
      [true, false],
      [false, true],
    ]);
    expect(space.getAnimations({ subtree: true })).to.eql([]);
  });

  it('makes a new copy of a multiple screen for each add, and removes it afterward', async () => {
    const { space, B } = await screens({ onB: 'multiple', b: '<template><p></p></template>' });
    space.addEventListener(
      'screen-wake',
      ({ target }) => target.params.id && target.querySelector('p').append(target.params.id),
      true,
    );
    for (const id of [1, 2]) await space.add('B', { params: { id }, animate: false });
    expect(space.screens.map((screen) => screen.textContent)).to.eql(['2', '1', '']);
    await space.pop('B');
    expect(space.current.params).to.eql({ id: '1' });
    await space.popTo('A');
    expect([...space.querySelectorAll('[name=B]')]).to.eql([B]);
  });

  it('gives a screen that is added again as it leaves its new params', async () => {
    const { space, B } = await screens();
    const seen = [];
    for (const type of ['screen-wake', 'screen-dispose'])
      B.addEventListener(type, () => seen.push(B.params.id));
    await space.add('B', { params: 'id=1' });
    await Promise.all([space.pop(), space.add('B', { params: 'id=2' })]);
    expect(seen).to.eql(['1', '1', '2']);
  });

  it('returns to the nodes, listeners and frames it began with after 200 screens', async function () {
    needs(this, 'counters');
    // Collecting garbage is slow on a busy machine.
    this.timeout(60_000);
    const { space } = await screens();
    const visit = async () => {
      const screen = Object.assign(document.createElement('game-screen'), {
        innerHTML: `<template><flick-scroller>${rows(20)}</flick-scroller></template>`,
      });
      screen.onPaint(() => {});
      await space.add(screen, NOW);
      screen.querySelector('flick-scroller').goTo(5);
      await space.pop(screen, NOW);
    };
    const measure = async () => (await frame(), await frame(), browser.counters());
    await visit();
    const before = await measure();
    for (let i = 0; i < 200; i++) await visit();
    const after = await measure();
    expect(
      [after.nodes <= before.nodes, after.listeners <= before.listeners],
      JSON.stringify([before, after]),
    ).to.eql([true, true]);
    expect(frameManager.paint.hasConnections()).to.be.false;
  });

  it('runs frame listeners only while their screen shows, also in a nested space', async () => {
    const { space, inner } = await screens({
      a: '<screen-space><game-screen name="inner"></game-screen></screen-space>',
    });
    let updates = 0;
    inner.onUpdate(() => updates++);
    await until(() => updates > 1);
    await space.add('B');
    expect(frameManager.update.hasConnections()).to.be.false;
    await space.pop();
    expect(frameManager.update.hasConnections()).to.be.true;
  });

  it("passes a nested space's button on when that cannot act on it", async () => {
    const { space, nested, out } = await screens({
      space: 'initial="A B"',
      b: `<screen-space id="nested" initial="x y"><game-screen name="x"></game-screen><game-screen name="y"></game-screen>
        <button id="out" data-screen-pop style="position:relative;z-index:9">Back</button></screen-space>`,
    });
    await mouse.tap(out);
    await nested.settled();
    expect([stackOf(space), stackOf(nested)]).to.eql(['AB', 'x']);
    await mouse.tap(out);
    expect(stackOf(space)).to.equal('A');
  });

  it('starts when its screens arrive late, inside a wrapper', async () => {
    const { space } = await page('<screen-space initial="B"></screen-space>');
    space.innerHTML =
      '<div style="display:contents"><game-screen name="A"></game-screen><game-screen name="B"></game-screen></div>';
    await until(() => space.focused?.name === 'B');
    expect(stackOf(space)).to.equal('B');
  });

  for (const detached of [false, true]) {
    it(`starts afresh when all its screens are swapped for others${detached ? ' while it is out of the page' : ''}`, async () => {
      const { space, root } = await screens({ space: 'initial="A B"' });
      if (detached) await (space.remove(), frame());
      space.innerHTML = '<game-screen name="B"></game-screen><game-screen name="A"></game-screen>';
      root.append(space);
      await space.settled();
      expect([space.screens, space.focused]).to.eql([[...space.children], space.firstChild]);
    });
  }

  it('survives a move, settles all on removal, and comes back as it was', async () => {
    const { space, root } = await screens({ space: 'initial="A B"', style: CRAWL });
    const events = record(space, ...LIFE);
    root.append(space);
    await frame();
    expect(events).to.eql([]);
    const added = space.add('C', { params: { id: 3 } });
    const disposed = [];
    space.addEventListener('screen-dispose', ({ target }) => disposed.push(target.name), true);
    space.remove();
    expect(await added).to.be.false;
    expect(disposed).to.eql(['C', 'B', 'A']);
    root.append(space);
    await space.settled();
    expect([stackOf(space), space.focused.params]).to.eql(['ABC', { id: '3' }]);
  });
});

describe('a transition', () => {
  const midway = async (direction, prepare = () => {}) => {
    const found = await screens({ style: CRAWL });
    await prepare();
    found.space.add('B', { direction });
    seek(found.space, 0.75);
    return found;
  };

  for (const [direction, x, y] of [
    ['right', 1, 0],
    ['left', -1, 0],
    ['up', 0, -1],
    ['down', 0, 1],
    ['forward', 1, 0],
    ['backward', -1, 0],
  ]) {
    it(`slides ${direction}`, async () => {
      const { space, A, B } = await midway(direction);
      expect(
        [B, A].flatMap((screen) =>
          [placeOf(screen).x, placeOf(screen).y].map((n) => Math.round(n) + 0),
        ),
      ).to.eql([100 * x, 100 * y, -300 * x + 0, -300 * y + 0]);
      expect(space.progress).to.be.closeTo(0.75, 0.01);
    });
  }

  for (const [direction, width] of [
    ['in', 350],
    ['out', 450],
  ]) {
    it(`scales and fades ${direction}`, async () => {
      const { B } = await midway(direction);
      expect(placeOf(B).width).to.be.closeTo(width, 1);
      expect(+getComputedStyle(B).opacity).to.be.closeTo(0.75, 0.01);
    });
  }

  it('turns in 3D for flip', async () => {
    const { A, B } = await midway('flip');
    expect(new DOMMatrix(getComputedStyle(B).transform).m11).to.be.closeTo(Math.SQRT1_2, 0.01);
    expect([placeOf(B).height > 410, getComputedStyle(A).opacity]).to.eql([true, '0']);
  });

  it('follows a custom Dir, with transform and opacity alone', async () => {
    const { B } = await midway(new Dir({ enter: (p) => ({ y: (1 - p) / 10, alpha: p }) }));
    expect(placeOf(B).y).to.be.closeTo(10, 0.5);
    expect(B.getAnimations()[0].effect.getKeyframes()[0]).to.have.keys(
      'transform',
      'opacity',
      'offset',
      'computedOffset',
      'easing',
      'composite',
    );
  });

  it('is a fade under reduced motion', async function () {
    needs(this, 'emulate');
    const { A, B } = await midway('right', () => browser.emulate({ reducedMotion: 'reduce' }));
    expect([placeOf(A).x, placeOf(B).x, B.getAnimations()[0].effect.getTiming().duration]).to.eql([
      0, 0, 150,
    ]);
    expect(+getComputedStyle(B).opacity).to.be.closeTo(0.75, 0.01);
  });

  it('does not jump for a call in mid-flight', async () => {
    const { space, A, B } = await midway('right');
    await frame();
    for (const call of [
      () => space.add('C', { direction: 'down' }),
      () => space.pop(),
      () => space.pop(),
    ]) {
      const before = [A, B].map((screen) => placeOf(screen).x);
      call();
      [A, B].forEach((screen, i) => expect(placeOf(screen).x).to.be.closeTo(before[i], 1));
    }
  });

  it('is not shifted by focus() inside the screen that is coming in', async () => {
    const { space, field, B } = await screens({
      style: CRAWL,
      b: '<input id="field" style="margin-left:300px">',
    });
    space.add('B');
    seek(space, 0.25);
    field.focus();
    expect([document.activeElement, Math.round(placeOf(B).x), space.scrollLeft]).to.eql([
      field,
      300,
      0,
    ]);
  });

  it('ends aligned when the space is resized meanwhile', async () => {
    const { space, B } = await screens();
    const added = space.add('B');
    await frame();
    space.style.width = '700px';
    expect(await added).to.be.true;
    await until(() => B.size.width === 700);
    expect(placeOf(B).toJSON()).to.eql(placeOf(space).toJSON());
  });

  it('ends when the tab is hidden meanwhile, and takes no time while it is', async function () {
    needs(this, 'hide');
    const { space, C } = await screens({ style: CRAWL });
    const added = space.add('B');
    await browser.hide();
    expect([await added, await space.add('C')]).to.eql([true, true]);
    expect(placeOf(C).x).to.equal(0);
  });
});
