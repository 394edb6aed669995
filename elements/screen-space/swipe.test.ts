import { expect } from '@open-wc/testing';
import { browser, finger, mouse, needs, needsCss } from '../../test/input/index.js';
import {
  CRAWL,
  hurry,
  page,
  placeOf,
  record,
  rest,
  screens,
  seek,
  stackOf,
  until,
} from '../../test/helpers/page.js';

import { quickTransitions } from '../../test/helpers/pace.js';

quickTransitions();

const MIDDLE = { x: 200, y: 200 };
const WAYS = { right: [1, 0], left: [-1, 0], up: [0, -1], down: [0, 1] };
const FULL_BUTTON = '<button id="button" style="height:100%">Press</button>';

for (const pointer of [finger, mouse]) {
  describe(`a back swipe with the ${pointer.name}`, () => {
    for (const direction of Object.keys(WAYS)) {
      it(`takes a screen from ${direction} only the way back, through jitter`, async () => {
        const { space } = await screens({
          space: 'initial="A B"',
          onB: `direction="${direction}"`,
          b: 'Some text',
        });
        for (const way of [
          ...Object.keys(WAYS).filter((other) => other !== direction),
          direction,
        ]) {
          const [x, y] = WAYS[way];
          await pointer.down(MIDDLE);
          await pointer.moveBy({ x: 2 * y, y: 2 * x }, { steps: 1 });
          await pointer.moveBy({ x: 160 * x, y: 160 * y }, { steps: 4 });
          await pointer.up({ restMs: 120 });
          await space.settled();
          expect(stackOf(space), way).to.equal(way === direction ? 'A' : 'AB');
        }
      });
    }

    it('follows the pointer, and springs back from 20% with no click', async () => {
      const { space, A, B, button } = await screens({ space: 'initial="A B"', b: FULL_BUTTON });
      const events = record(space, 'click', 'screen-change', 'screen-sleep', 'screen-focus');
      await pointer.down(MIDDLE);
      await pointer.moveBy({ x: 80 });
      expect([placeOf(B).x, placeOf(A).x, space.progress * 100].map(Math.round)).to.eql([
        80, -320, 20,
      ]);
      await pointer.up({ restMs: 120 });
      await space.settled();
      await pointer.tap(button, { wobble: 3 });
      expect(events.map(({ type, target }) => [type, target])).to.eql([
        ['screen-focus', B],
        ['click', button],
      ]);
    });

    it('reveals the content of a screen that has never been shown', async function () {
      needs(this, 'pixel');
      await screens({
        space: 'initial="A B"',
        a: '<div style="height:100px;background:#00f"></div>',
      });
      await pointer.down(MIDDLE);
      await pointer.moveBy({ x: 80 });
      expect(await browser.pixel({ x: 40, y: 50 })).to.eql([0, 0, 255]);
    });

    it('reveals a canvas that was drawn before its screen was covered', async function () {
      needs(this, 'pixel');
      const { space, A } = await screens({ a: '<canvas width="400" height="400"></canvas>' });
      Object.assign(A.firstChild.getContext('2d'), { fillStyle: '#00f' }).fillRect(0, 0, 400, 400);
      await space.add('B');
      await pointer.down(MIDDLE);
      await pointer.moveBy({ x: 80 });
      expect(await browser.pixel({ x: 40, y: 50 })).to.eql([0, 0, 255]);
    });

    it('goes back from a short, fast flick', async function () {
      needs(this, 'exact-timing');
      const { space } = await screens({ space: 'initial="A B"' });
      await pointer.flick(MIDDLE, { x: 60 });
      await space.settled();
      expect(stackOf(space)).to.equal('A');
    });

    for (const [call, x, stack, result] of [
      ['add', -190, 'AB', true],
      ['add', 100, 'A', false],
      ['pop', -190, 'AB', false],
      ['pop', 100, 'A', true],
    ]) {
      it(`catches ${call} with B 40% in, and ends on ${stack}`, async () => {
        const { space, B } = await screens({
          space: call === 'pop' ? 'initial="A B"' : '',
          style: CRAWL,
          b: FULL_BUTTON,
        });
        const clicks = record(space, 'click');
        const done = space[call]('B');
        seek(space, call === 'add' ? 0.4 : 0.6);
        await pointer.down({ x: 280, y: 200 });
        const caughtAt = placeOf(B).x;
        expect(caughtAt).to.be.closeTo(240, 8);
        await pointer.moveBy({ x });
        expect(placeOf(B).x).to.be.closeTo(caughtAt + x, 1);
        await pointer.up({ restMs: 120 });
        hurry(space);
        expect([await done, stackOf(space), placeOf(space.current).x, clicks]).to.eql([
          result,
          stack,
          0,
          [],
        ]);
      });
    }

    it('lets a caught screen go on if it is not dragged, and takes a tap on one that is nearly in', async () => {
      const { space } = await screens({ style: CRAWL, b: FULL_BUTTON });
      const clicks = record(space, 'click');
      const added = space.add('B');
      seek(space, 0.4);
      await pointer.tap({ x: 300, y: 200 });
      expect(clicks).to.have.length(0);
      seek(space, 0.95);
      await pointer.tap({ x: 300, y: 200 });
      expect(clicks).to.have.length(1);
      hurry(space);
      expect(await added).to.be.true;
    });

    it('counts while the last is still settling', async () => {
      const { space } = await screens({ space: 'initial="A B C"', style: CRAWL });
      for (const stack of ['AB', 'A']) {
        await pointer.drag({ x: 30, y: 200 }, { x: 170 });
        expect([stackOf(space), space.transiting]).to.eql([stack, true]);
      }
      hurry(space);
      await space.settled();
      expect(placeOf(space.current).x).to.equal(0);
    });

    it('starts only where swipe, canUntrans and data-no-drag allow', async () => {
      const { space, B } = await screens({
        space: 'initial="A B" swipe="edge"',
        b: '<div data-no-drag style="height:100px"></div>',
      });
      const swipeAt = async (x, y) => (
        await pointer.drag({ x, y }, { x: 200, steps: 4 }),
        await space.settled(),
        stackOf(space)
      );
      expect(await swipeAt(100, 200)).to.equal('AB');
      expect(await swipeAt(10, 50)).to.equal('AB');
      B.swipe = 'none';
      expect(await swipeAt(10, 200)).to.equal('AB');
      Object.assign(B, { swipe: undefined, canUntrans: () => false });
      expect(await swipeAt(10, 200)).to.equal('AB');
      delete B.canUntrans;
      expect(await swipeAt(10, 200)).to.equal('A');
    });

    it('goes to a nested space first, and then to the one around it', async () => {
      const { space, nested } = await screens({
        space: 'initial="A B"',
        b: '<screen-space id="nested" initial="x y"><game-screen name="x"></game-screen><game-screen name="y"></game-screen></screen-space>',
      });
      for (const stacks of [
        ['AB', 'x'],
        ['A', 'x'],
      ]) {
        await pointer.drag({ x: 50, y: 200 }, { x: 200 });
        await rest();
        expect([stackOf(space), stackOf(nested)]).to.eql(stacks);
      }
    });

    for (const [style, travel] of [
      ['transform:scale(0.5)', { x: 40 }],
      ['zoom:1.4', { x: 112 }],
      ['rotate:90deg', { y: 80 }],
      ['scale:-1 1', { x: -80 }],
    ]) {
      it(`keeps the grabbed point under the pointer within ${style}`, async function () {
        needsCss(this, style);
        const { space, dot } =
          await page(`<div style="width:400px;${style}"><screen-space initial="A B" style="height:400px">
          <game-screen name="A"></game-screen><game-screen name="B"><i id="dot" style="margin:199px;width:2px;height:2px"></i></game-screen>
        </screen-space></div>`);
        await pointer.down(dot);
        await pointer.moveBy(travel);
        expect(space.progress).to.be.closeTo(0.2, 0.005);
      });
    }

    it('turns round when the text direction does, for a screen that is already there', async () => {
      const { space, C } = await screens({ space: 'initial="A B"' });
      space.dir = 'rtl';
      await pointer.drag(MIDDLE, { x: 160 });
      expect(stackOf(space)).to.equal('AB');
      await pointer.drag(MIDDLE, { x: -160 });
      await space.settled();
      space.add('C');
      expect([stackOf(space), placeOf(C).x]).to.eql(['AC', -400]);
    });
  });
}

describe('a swipe that is disturbed', () => {
  const disturbances = {
    'the system cancels the touch': [finger, ['touch-cancel'], () => finger.cancel()],
    'a second finger lands': [finger, ['multi-touch'], () => finger.second({ x: 100, y: 50 })],
    'another button is pressed': [
      mouse,
      ['mouse-buttons'],
      () => mouse.down({ x: 250, y: 200 }, { button: 2 }),
    ],
    'the capture is taken away': [
      mouse,
      [],
      (space, id) => (space.releasePointerCapture(id), mouse.moveBy({ x: 5 })),
    ],
    'the window loses focus': [mouse, [], () => dispatchEvent(new Event('blur'))],
  };
  for (const [name, [pointer, abilities, disturb]] of Object.entries(disturbances)) {
    it(`springs back when ${name}, and the next one works`, async function () {
      needs(this, ...abilities);
      const { space, B } = await screens({ space: 'initial="A B"', b: FULL_BUTTON });
      const [downs, clicks] = [record(space, 'pointerdown'), record(space, 'click')];
      space.addEventListener('contextmenu', (event) => event.preventDefault());
      await pointer.down({ x: 50, y: 200 });
      await pointer.moveBy({ x: 200 });
      await disturb(space, downs[0].pointerId);
      await until(() => space.focused === B);
      await pointer.reset();
      expect([stackOf(space), placeOf(B).x, clicks]).to.eql(['AB', 0, []]);
      await pointer.drag({ x: 50, y: 200 }, { x: 200 });
      await space.settled();
      expect(stackOf(space)).to.equal('A');
    });
  }

  it('ends when the mouse is let go outside the window', async function () {
    needs(this, 'outside-window');
    const { space } = await screens({ space: 'initial="A B"' });
    await mouse.drag(MIDDLE, { x: 900 });
    await space.settled();
    expect(stackOf(space)).to.equal('A');
  });

  it("never becomes the browser's own history swipe", async function () {
    needs(this, 'history-swipe');
    const box =
      '<div style="height:200px;overflow:auto"><div style="height:900px"></div></div><input><div data-no-drag style="height:99px"></div>';
    const { space } = await screens({
      space: 'initial="A B"',
      a: box,
      b: box,
      style: 'width:800px',
    });
    history.pushState(null, '');
    const pops = record(window, 'popstate');
    for (const y of [100, 100, 210, 270, 380]) {
      await finger.drag({ x: 20, y }, { x: 700, steps: 14, restMs: 0 });
      await space.settled();
    }
    expect([stackOf(space), pops]).to.eql(['A', []]);
  });
});
