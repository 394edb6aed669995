// A loop among the other features, and with children that are out of the ordinary.
import { expect } from '@open-wc/testing';
import { quickTransitions } from '../../../test/helpers/pace.js';
import {
  $,
  BRISK,
  frame,
  NOW,
  page,
  placeOf,
  rows,
  screens,
  scroller,
  until,
} from '../../../test/helpers/page.js';
import { finger, keys, mouse } from '../../../test/input/index.js';
import { pager, pages, seen, seenAtRest } from './testing/loops.js';

const TILES = `<flick-scroller loop axis="x" snap="center" style="height:100px">${pages(5, 'width:150px')}</flick-scroller>`;

describe('a loop in a page', () => {
  quickTransitions();

  for (const [kind, a] of Object.entries({
    plain: TILES,
    stamped: `<template>${TILES}</template>`,
  })) {
    it(`keeps its stop while its ${kind} screen sleeps`, async () => {
      const { space } = await screens({ a });
      $('flick-scroller').goTo(4, NOW);
      await frame();
      await space.add('B');
      await space.add('C');
      await space.pop();
      await space.pop();
      await until(() => seen($('flick-scroller')) === '3@-25 4@125 0@275');
    });
  }

  it('counts on round while it is hidden', async () => {
    const list = await pager(3, 'index="2"');
    list.hidden = true;
    await frame();
    await frame();
    list.goTo(list.index + 2);
    expect(list.index).to.equal(1);
    list.hidden = false;
    await until(() => seen(list) === '1@0');
  });

  it('keeps its dots in place across the seam, and takes keys after a click', async () => {
    const list = await scroller('loop dots snap="page"', pages(3));
    const dot = list.shadowRoot.querySelector('[part=dot]');
    const { y } = placeOf(dot);
    await mouse.down({ x: 50, y: 50 });
    await mouse.moveBy({ y: 100 }, BRISK);
    expect([seen(list), placeOf(dot).y]).to.eql(['2@-300 0@100', y]);
    await mouse.up(BRISK);
    await seenAtRest(list);
    await keys.press('PageUp');
    expect(await seenAtRest(list)).to.equal('2@0');
  });

  it('scrolls within a child that is longer than the view', async () => {
    const list = await scroller('loop snap="start"', pages(2, 'height:600px'));
    list.focus();
    for (const [key, view] of [
      ['ArrowUp', '1@-200'],
      ['ArrowUp', '1@-160'],
      ['PageDown', '1@-200'],
      ['PageDown', '0@0'],
    ]) {
      await keys.press(key);
      expect(await seenAtRest(list)).to.equal(view);
    }
  });

  it('follows children that come in a wrapper, or change size', async () => {
    const { list, wrapper } = await page(
      `<flick-scroller id="list" loop axis="x" snap="start" style="width:400px"><span id="wrapper" style="display:contents"></span></flick-scroller>`,
    );
    wrapper.innerHTML = pages(3, 'flex:none;width:300px');
    await frame();
    await finger.drag({ x: 20, y: 10 }, { x: 250, ...BRISK });
    expect(await seenAtRest(list)).to.equal('2@0 0@300');
    wrapper.children[1].style.width = '350px';
    await frame();
    expect(await seenAtRest(list)).to.equal('2@0 0@300');
  });

  it('turns while the feed around it glides', async () => {
    const feed = await scroller('refresh', TILES + rows(60), 'scrollbar-width:none');
    const list = feed.firstElementChild;
    feed.goTo(20);
    list.goTo(-1);
    expect([await seenAtRest(list), feed.index]).to.eql(['3@-25 4@125 0@275', 20]);
  });
});
