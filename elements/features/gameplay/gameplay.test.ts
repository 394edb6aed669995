import { expect } from '@open-wc/testing';
import { plugGamepad } from '../../../test/helpers/gamepad.js';
import {
  CRAWL,
  frame,
  hurry,
  isSeen,
  NOW,
  page,
  placeOf,
  record,
  rest,
  rows,
  screens,
  stackOf,
  until,
} from '../../../test/helpers/page.js';
import { browser, finger, keys, mouse, needs } from '../../../test/input/index.js';
import { CANVAS, game, heardBy, on, PAUSE_BUTTON } from './testing/game.js';

const typesOf = (events) => [...new Set(events.map(({ type }) => type))];

describe('drags on a gameplay screen', () => {
  for (const [name, pointer] of Object.entries({ finger, mouse })) {
    it(`by a ${name} are the game's to their end, whichever way they go`, async () => {
      const { space, field } = await game();
      const events = record(field, 'pointerup', 'pointercancel');
      await pointer.drag({ x: 20, y: 200 }, { x: 300, restMs: 0 });
      await pointer.drag({ x: 200, y: 350 }, { y: -200, restMs: 0 });
      expect([stackOf(space), events.map(({ type }) => type)]).to.eql([
        'TG',
        ['pointerup', 'pointerup'],
      ]);
    });
  }

  it('go back from the edge alone if its own swipe asks', async () => {
    const { space, field } = await game({ onGame: 'swipe="edge"' });
    const events = record(field, 'pointerup', 'pointercancel');
    await finger.drag({ x: 100, y: 200 }, { x: 250, restMs: 0 });
    await finger.drag({ x: 200, y: 350 }, { y: -200, restMs: 0 });
    expect([stackOf(space), typesOf(events)]).to.eql(['TG', ['pointerup']]);
    await finger.drag({ x: 10, y: 200 }, { x: 300 });
    expect(stackOf(space)).to.equal('T');
  });

  it('do not swipe a space around its own', async () => {
    const { space } = await screens({
      space: 'initial="A B"',
      b: `<screen-space><game-screen gameplay>${CANVAS}</game-screen></screen-space>`,
    });
    await finger.drag({ x: 20, y: 200 }, { x: 300 });
    expect(stackOf(space)).to.equal('AB');
  });

  it('still scroll a list in it', async () => {
    const { list } = await game({
      content: `<flick-scroller id="list">${rows(50)}</flick-scroller>`,
    });
    await finger.drag(list, { y: -150 });
    expect(list.scrollTop).to.be.closeTo(150, 12);
  });
});

describe('keys on a gameplay screen', () => {
  it('move no focus, press no button and scroll nothing', async () => {
    const { space, G, list } = await game({
      content: `${PAUSE_BUTTON}<flick-scroller id="list">${rows(50)}</flick-scroller><p style="height:900px"></p>`,
    });
    await space.restart();
    const keydowns = record(window, 'keydown');
    for (const key of ['ArrowUp', 'Enter', 'ArrowDown', 'Space']) await keys.press(key);
    expect([stackOf(space), document.activeElement === G, G.scrollTop, list.scrollTop]).to.eql([
      'TG',
      true,
      0,
      0,
    ]);
    expect(keydowns.map(({ defaultPrevented }) => defaultPrevented)).to.eql([
      false,
      false,
      false,
      false,
    ]);
  });

  it('never go to the button that paused it', async () => {
    const { space, G, pause, resume } = await game();
    for (const button of [pause, resume]) await mouse.tap(button).then(rest);
    await keys.press('Space');
    expect([stackOf(space), document.activeElement === G]).to.eql(['TG', true]);
  });

  it('go to its autofocus element, after a pause too', async () => {
    const { field, pause, resume } = await game({
      content: `${PAUSE_BUTTON}<canvas id="field" tabindex="0" autofocus></canvas>`,
    });
    for (const button of [pause, resume]) await mouse.tap(button).then(rest);
    expect(document.activeElement === field).to.be.true;
  });

  it('come from a gamepad with their numbers, but for B, which does nothing', async () => {
    const { space } = await game({ onGame: '' });
    const heard = [];
    on(window, 'keydown', ({ key, keyCode, which }) => heard.push([key, keyCode, which]));
    const pad = plugGamepad();
    for (const button of ['B', 'Up', 'A']) await pad.press(button);
    pad.unplug();
    expect([stackOf(space), ...heard]).to.eql(['TG', ['ArrowUp', 38, 38], ['Enter', 13, 13]]);
  });

  for (const [kind, sandbox] of [
    ['the same origin', ''],
    ['another origin', 'sandbox="allow-scripts"'],
  ]) {
    it(`reach a game in a frame of ${kind}, on arrival and after a pause`, async () => {
      const { space, G } = await game({
        content: `<template>${PAUSE_BUTTON}<iframe ${sandbox} src="/elements/features/gameplay/testing/framed.html"></iframe></template>`,
      });
      await space.pop();
      const heard = [];
      on(window, 'message', ({ data }) => heard.push(data));
      await space.add('G');
      await until(() => heard.includes('ready'));
      // Focus takes a moment to cross to another process.
      const arrives = (key) => until(async () => (await keys.press(key), heard.includes(key)));
      await arrives('a');
      expect(stackOf(space), 'the focus in its frame is no reason to pause').to.equal('TG');
      await mouse.tap(G.querySelector('button')).then(rest);
      await keys.press('Enter').then(rest);
      await arrives('b');
      expect(stackOf(space)).to.equal('TG');
    });
  }
});

describe('a gameplay screen', () => {
  it('keeps its template under a menu and its settings, and a size that follows the space', async () => {
    const { space, G } = await game({ content: `<template>${CANVAS}</template>` });
    const canvas = G.querySelector('canvas');
    let observed;
    new ResizeObserver(([{ contentRect }]) => (observed = contentRect.width)).observe(canvas);
    let measured;
    on(window, 'resize', () => (measured = G.clientWidth));
    for (const name of 'PSU') await space.add(name, NOW);
    space.style.width = '300px';
    await until(() => observed === 300 && measured === 300);
    expect([G.size.width, G.inert, isSeen(G)]).to.eql([300, true, false]);
    await space.popTo('G');
    expect(G.querySelector('canvas') === canvas).to.be.true;
  });

  it('is updated only while it has focus, and painted while it shows', async () => {
    const { space, G } = await game();
    await space.pop();
    const calls = new Set();
    G.onUpdate(() => calls.add('update'));
    G.onPaint(() => calls.add('paint'));
    const callsNow = async () => {
      calls.clear();
      for (let i = 0; i < 4; i++) await frame();
      return [...calls].sort().join(' ');
    };
    space.style.cssText += CRAWL;
    space.add('G');
    expect(await callsNow(), 'in a transition').to.equal('paint');
    hurry(space);
    await rest();
    expect(await callsNow(), 'in focus').to.equal('paint update');
    await space.add('P');
    expect(await callsNow(), 'under an overlay').to.equal('paint');
    await space.add('S');
    expect(await callsNow(), 'out of sight').to.equal('');
  });

  it('has an engine that was made while it slept find its size before it shows', async () => {
    const { space, G } = await game();
    await space.pop();
    let width = G.clientWidth;
    on(window, 'resize', () => (width = G.clientWidth));
    expect(width).to.equal(0);
    space.add('G');
    expect(width).to.equal(400);
  });

  it('has an engine that measures on resize find its true place before screen-focus is over', async () => {
    const { space, G, field } = await game();
    await space.pop();
    let left;
    on(window, 'resize', () => (left = placeOf(field).x));
    G.onPaint(() => G.transiting && (left = 'taken in the transition'));
    await space.add('G');
    expect(left).to.equal(0);
  });

  it('is an ordinary one again without the attribute', async () => {
    const { space, G } = await game({ onGame: '' });
    G.gameplay = false;
    const heard = heardBy(window);
    await space.add('P');
    await keys.press('Escape').then(rest);
    await finger.drag({ x: 20, y: 200 }, { x: 300 });
    expect([stackOf(space), heard[0]]).to.eql(['T', 'keydown Escape']);
  });
});

describe('a backdrop', () => {
  const more = '<canvas id="world" slot="backdrop" style="background:#f00"></canvas>';
  const withBackdrop = (options) => game({ content: PAUSE_BUTTON, more, ...options });
  const EMPTY = { x: 300, y: 300 };

  it('fills the space, shows through every screen and never moves', async function () {
    needs(this, 'pixel');
    const { space, world } = await withBackdrop();
    await space.add('S');
    await finger.down({ x: 50, y: 300 });
    await finger.moveBy({ x: 150 });
    expect(space.transiting).to.be.true;
    const { x, y, width, height } = placeOf(world);
    expect([x, y, width, height]).to.eql([0, 0, 400, 400]);
    for (const x of [20, 380]) expect(await browser.pixel({ x, y: 300 })).to.eql([255, 0, 0]);
  });

  for (const [name, pointer] of Object.entries({ finger, mouse })) {
    it(`gets a ${name} through the empty parts of a game, and only then`, async () => {
      const { space, G, world, pause } = await withBackdrop({ onMenu: 'style="bottom:50%"' });
      await space.restart();
      const events = record(world, 'pointerdown', 'pointerup', 'pointercancel');
      await pointer.drag({ x: 20, y: 300 }, { x: 300, restMs: 0 });
      await pointer.tap(EMPTY);
      expect([stackOf(space), typesOf(events.splice(0))]).to.eql([
        'TG',
        ['pointerdown', 'pointerup'],
      ]);
      expect(document.activeElement === G, 'the game keeps its keys').to.be.true;

      await pointer.tap(pause).then(rest);
      await pointer.tap(EMPTY);
      expect(stackOf(space)).to.equal('TGP');
      await space.popTo('T');
      await pointer.tap(EMPTY);
      expect(events).to.eql([]);
    });
  }

  it("lets a game's own swipe start on it", async () => {
    const { space } = await withBackdrop({ onGame: 'swipe="any"' });
    await finger.drag({ x: 50, y: 300 }, { x: 300 });
    expect(stackOf(space)).to.equal('T');
  });

  it('gives the screens their background back when it goes', async () => {
    const { space, home, world } = await page(
      `<screen-space>${more}<game-screen name="home"></game-screen></screen-space>`,
    );
    const isClear = () => getComputedStyle(home).backgroundColor === 'rgba(0, 0, 0, 0)';
    expect(isClear()).to.be.true;
    world.remove();
    await until(() => !isClear());
    space.append(world);
    await until(isClear);
  });
});
