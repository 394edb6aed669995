import { expect } from '@open-wc/testing';
import { deferred } from '../../src/screens/testing/world.js';
import { rejectionOf } from '../../test/helpers/reports.js';
import { browser, finger, keys, mouse, needs } from '../../test/input/index.js';
import {
  $,
  CRAWL,
  frame,
  hurry,
  many,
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

describe('a guard', () => {
  const routes = {
    pop: ({ space }) => space.pop(),
    popTo: ({ space }) => space.popTo('A'),
    replace: ({ space }) => space.replace('C'),
    'a button': ({ back }) => mouse.tap(back),
    'a swipe': () => finger.drag({ x: 50, y: 200 }, { x: 200 }),
    Escape: ({ back }) => (back.focus(), keys.press('Escape')),
  };
  for (const [name, route] of Object.entries(routes)) {
    it(`is asked once by ${name}, and its refusal leaves the screen usable`, async () => {
      const found = await screens({
        space: 'initial="A B" controls',
        b: '<button id="back" data-screen-pop>Back</button>',
      });
      const { space, B } = found;
      const asked = record(B, 'screen-leave');
      B.addEventListener('screen-leave', (event) =>
        event.waitUntil(Promise.resolve(asked.length > 1)),
      );
      await route(found);
      await space.settled();
      expect([asked.length, space.focused, B.inert, placeOf(B).x]).to.eql([1, B, false, 0]);
      await route(found);
      await space.settled();
      expect([asked.length, B.awake]).to.eql([2, false]);
    });
  }

  it('is not asked when its screen is only covered', async () => {
    const { space, A } = await screens();
    A.addEventListener('screen-leave', (event) => event.preventDefault());
    expect(await space.add('B')).to.be.true;
  });

  it('refuses by throwing or rejecting, which is reported', async () => {
    const { space, B } = await screens({ space: 'initial="A B"' });
    const { onerror } = window;
    const { error } = console;
    // The test runner logs every uncaught error.
    console.error = () => {};
    const messages = [];
    window.onerror = (message) => messages.push(message) > 0;
    const fail = () => {
      throw new Error('guard failed');
    };
    for (const guard of [fail, (event) => event.waitUntil(Promise.resolve().then(fail))]) {
      B.addEventListener('screen-leave', guard, { once: true });
      expect(await space.pop()).to.be.false;
    }
    window.onerror = onerror;
    console.error = error;
    expect(messages.map((message) => message.includes('guard failed'))).to.eql([true, true]);
  });

  it('is told that waitUntil comes too late after an await', async () => {
    const { space, B } = await screens({ space: 'initial="A B"' });
    const events = record(B, 'screen-leave');
    await space.pop();
    expect(() => events[0].waitUntil(Promise.resolve())).to.throw('before any await');
  });
});

describe('a screen that loads', () => {
  async function loading() {
    const found = await screens({ a: '<button id="other" data-screen-add="C">C</button>' });
    const assets = deferred();
    found.B.addEventListener('screen-wake', (event) => event.waitUntil(assets.promise));
    return {
      ...found,
      assets,
      added: found.space.add('B'),
      busy: () => found.space.shadowRoot.querySelector('[part=busy]'),
    };
  }

  it('holds the transition, and fades a busy indicator in and out', async () => {
    const { space, A, B, assets, added, busy } = await loading();
    expect([busy(), space.hasAttribute('aria-busy')]).to.eql([null, false]);
    await until(() => busy()?.getAnimations().length);
    expect([space.getAttribute('aria-busy'), space.focused, space.transiting, B.inert]).to.eql([
      'true',
      A,
      false,
      true,
    ]);
    assets.resolve(false);
    expect([await added, space.focused, space.hasAttribute('aria-busy')]).to.eql([true, B, false]);
    await until(() => !busy());
  });

  it('rejects the call if it fails, and the old screen stays usable', async () => {
    const { space, assets, added, other } = await loading();
    assets.reject(new Error('offline'));
    expect(await rejectionOf(added)).to.equal('offline');
    await mouse.tap(other);
    expect(stackOf(space)).to.equal('AC');
  });

  for (const [name, act, stack] of [
    ['a swipe', () => finger.drag({ x: 50, y: 200 }, { x: 200 }), 'A'],
    ['another button', ({ other }) => mouse.tap(other), 'AC'],
  ]) {
    it(`is cancelled by ${name}`, async () => {
      const found = await loading();
      await act(found);
      expect([await found.added, stackOf(found.space)]).to.eql([false, stack]);
    });
  }
});

describe('an overlay', () => {
  it('shows the screen below, inert and without frames, until Escape', async function () {
    needs(this, 'pixel');
    const { space, A, B } = await screens({
      onB: 'overlay',
      a: '<div style="height:400px;background:#f00"></div>',
    });
    let paints = 0;
    A.onPaint(() => paints++);
    await space.add('B');
    const before = paints;
    expect([
      await browser.pixel({ x: 200, y: 200 }),
      A.inert,
      B.getAttribute('role'),
      paints,
    ]).to.eql([[255, 0, 0], true, 'dialog', before]);
    await keys.press('Escape');
    await space.settled();
    await until(() => paints > before);
  });

  it('is not closed by the Escape that opened it, and no other screen is without controls', async () => {
    const { space, C } = await screens({ onB: 'overlay' });
    await space.add('C');
    await keys.press('Escape');
    C.addEventListener('keydown', () => space.add('B'));
    await keys.press('Escape');
    expect(stackOf(space)).to.equal('ACB');
  });
});

describe('focus', () => {
  it('is taken on load only by a space that is the page', async () => {
    const embedded = await screens();
    expect(document.activeElement).to.equal(document.body);
    embedded.root.remove();
    const { A } = await page('<screen-space><game-screen name="A"></game-screen></screen-space>');
    expect(document.activeElement).to.equal(A);
  });

  it('goes on to a screen that was added while the first was loading', async () => {
    const { root } = await page('');
    root.innerHTML = `<screen-space>
      <game-screen name="A"></game-screen><game-screen name="B"><input autofocus></game-screen>
    </screen-space>`;
    const loads = { A: frame(), B: frame().then(frame) };
    root.addEventListener(
      'screen-wake',
      (event) => event.waitUntil(loads[event.target.name]),
      true,
    );
    await $('screen-space').add('B');
    expect(document.activeElement.localName).to.equal('input');
  });

  it('moves to autofocus or else the screen, and returns', async () => {
    const { space, go, C } = await screens({
      a: '<button>Other</button><button id="go" data-screen-add="B">B</button>',
      b: '<template><button>First</button><input autofocus></template>',
    });
    await finger.tap(go);
    await space.settled();
    expect(document.activeElement).to.equal($('input'));
    await space.add('C');
    expect(document.activeElement).to.equal(C);
    await space.popTo('A');
    expect(document.activeElement).to.equal(go);
  });

  it('reaches nothing of a covered screen by Tab or by assistive technology', async function () {
    const { space, root } = await screens({
      a: '<button>Hidden treasure</button>',
      onB: 'overlay',
      b: '<button id="one">Resume</button><a href="#">Quit</a>',
    });
    root.insertAdjacentHTML('afterbegin', '<button>Before</button>');
    await space.add('B');
    const reached = record(root, 'focusin');
    for (const key of ['Tab', 'Tab', 'Shift+Tab', 'Shift+Tab', 'Tab']) await keys.press(key);
    expect(reached.map(({ target }) => target.textContent)).to.eql([
      'Resume',
      'Quit',
      'Resume',
      'Before',
      'Resume',
    ]);
    await expect(root).to.be.accessible();
    needs(this, 'accessibility');
    expect(await browser.accessibleNames())
      .to.include.members(['B', 'Resume'])
      .and.not.include('Hidden treasure');
  });

  it('lets Tab walk into a screen and through it, with no stop on the screen itself', async () => {
    const { space, root } = await screens({
      b: '<button id="one">One</button><button id="two">Two</button>',
    });
    root.insertAdjacentHTML('afterbegin', '<button id="before">Before</button>');
    await space.add('B');
    const reached = [];
    for (const key of ['Tab', 'Shift+Tab', 'Tab', 'Tab'])
      reached.push((await keys.press(key), document.activeElement.id));
    expect(reached).to.eql(['one', 'before', 'one', 'two']);
    await mouse.tap({ x: 200, y: 300 });
    expect(document.activeElement).to.equal(space.current);
  });

  for (const [name, covers] of [
    ['covered', ['B']],
    ['stamped again', ['B', 'C']],
  ]) {
    it(`returns to a tile far down a list that was ${name}, or else to its neighbour`, async () => {
      const list = `<flick-scroller>${many(60, (i) => `<p><button id="t${i}" data-screen-add="B">${i}</button></p>`)}</flick-scroller>`;
      const { space, A } = await screens({
        a: `<template>${list}<div style="height:50px;overflow:auto">${rows(9)}</div></template>`,
      });
      $('#t40').scrollIntoView({ block: 'center' });
      A.lastChild.scrollTop = 120;
      const { y } = placeOf($('#t40'));
      for (const expected of ['t40', 't41']) {
        await mouse.tap($('#t40'));
        for (const cover of covers) await space.add(cover);
        if (expected === 't41')
          (A.awake ? A : A.firstChild.content).querySelector('#t40').parentNode.remove();
        await space.popTo('A', { animate: true });
        expect([document.activeElement.id, A.lastChild.scrollTop]).to.eql([expected, 120]);
        expect(placeOf(document.activeElement).y).to.be.closeTo(y, 1);
      }
    });
  }

  it('scrolls back a list that a script fills a while after waking', async () => {
    const { space, B } = await screens({
      b: '<template><flick-scroller></flick-scroller></template>',
    });
    B.addEventListener('screen-wake', () =>
      frame()
        .then(frame)
        .then(() => ($('flick-scroller').innerHTML = rows(50))),
    );
    await space.add('B');
    await until(() => $('flick-scroller').children.length);
    $('flick-scroller').scrollTop = 700;
    for (const cover of ['C', document.createElement('game-screen')]) await space.add(cover, NOW);
    await space.popTo('B');
    await until(() => $('flick-scroller').scrollTop === 700);
  });
});

describe('a shared element', () => {
  const hero = (style) =>
    `<b data-screen-shared="hero" class="hero" style="display:block;${style}"></b>`;
  const setUp = (space, style) =>
    screens({
      space,
      style,
      a: `<style>.hero{background:#00f}</style>${hero('margin:20px;width:40px;height:40px')}`,
      b: `<template>${hero('margin:220px 0 0 220px;width:140px;height:140px')}</template>`,
    });
  const ghostsOf = (space) => [...space.shadowRoot.querySelector('#ghosts').children];
  const boxOf = (ghost) => ['x', 'y', 'width'].map((side) => Math.round(placeOf(ghost)[side]));

  it('travels from its place on one screen to its place on the next', async function () {
    const { space, B } = await setUp('', CRAWL);
    const added = space.add('B');
    seek(space, 0.5);
    expect(ghostsOf(space).map(boxOf)).to.eql([
      [120, 120, 90],
      [120, 120, 90],
    ]);
    expect(getComputedStyle(B.lastChild).opacity).to.equal('0');
    needs(this, 'pixel');
    expect(await browser.pixel({ x: 165, y: 165 })).to.eql([0, 0, 255]);
    hurry(space);
    await added;
    expect([ghostsOf(space), getComputedStyle(B.lastChild).opacity]).to.eql([[], '1']);
  });

  it('follows the finger on a back swipe', async () => {
    const { space } = await setUp('initial="A B"');
    await finger.down({ x: 50, y: 100 });
    await finger.moveBy({ x: 100 });
    expect(boxOf(ghostsOf(space)[0])).to.eql([170, 170, 115]);
  });
});
