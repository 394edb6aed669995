import { expect } from '@open-wc/testing';
import { mouse } from '../../test/input/index.js';
import {
  $,
  frame,
  onTop,
  placeOf,
  rest,
  rows,
  scroller,
  TALL,
  tiles,
  until,
} from '../../test/helpers/page.js';

const boxOf = (target) =>
  ['x', 'y', 'width', 'height'].map((side) => Math.round(placeOf(target)[side]));

/** Pulls 100 px beyond an end, and gives how the box of each target has changed. */
async function pull(targets, { x = 0, y = 0 }) {
  const before = targets.map(boxOf);
  await mouse.down({ x: 200, y: 200 });
  await mouse.moveBy({ x, y }, { steps: 3 });
  return targets.map((target, index) =>
    boxOf(target).map((now, side) => now - before[index][side]),
  );
}

const STILL = [0, 0, 0, 0];
const UP = [0, -50, 0, 0];

describe('overscroll', () => {
  const FIXED =
    '<button id="fixed" style="position:fixed;left:20px;right:20px;bottom:10px">Buy</button>';
  const holders = {
    'a child': FIXED + TALL,
    'inside a child': `<section>${FIXED}${TALL}</section>`,
    'inside a positioned child': `<section style="position:relative;top:5px">${FIXED}${TALL}</section>`,
    'beside bare text': `Text${FIXED}${TALL}`,
  };
  for (const [name, content] of Object.entries(holders)) {
    it(`leaves a fixed element where it is, and on top, as ${name}`, async () => {
      const { list, fixed } = await onTop(
        `<flick-scroller id="list">${content}<p id="last" style="margin:0;height:60px">Last</p></flick-scroller>`,
      );
      list.scrollTop = 5000;
      const offset = list.scrollTop;
      expect(await pull([fixed, $('#last')], { y: -100 })).to.eql([STILL, UP]);
      expect([document.elementFromPoint(40, 380), list.scrollTop]).to.eql([fixed, offset]);
    });
  }

  it('moves every kind of child as one, and leaves no trace', async () => {
    const list = await scroller(
      '',
      `<h2 style="position:sticky;top:0;height:30px;margin:0">Head</h2>${rows(10)}<a href="#">Inline</a>
      <div style="translate:5px 5px;scale:0.5">Turned</div><span style="display:contents"><p>Wrapped</p></span>
      <div><b style="position:absolute;top:300px;left:10%;width:50%">Anchored</b>Plain</div>`,
    );
    list.scrollTop = 5000;
    const targets = [...list.querySelectorAll(':not(span)')];
    const [markup, before] = [list.innerHTML, targets.map(boxOf)];
    expect(await pull(targets, { y: -100 })).to.eql(targets.map(() => UP));
    await mouse.up({ restMs: 120 });
    await rest();
    expect([list.innerHTML, targets.map(boxOf), list.getAnimations({ subtree: true })]).to.eql([
      markup,
      before,
      [],
    ]);
  });

  for (const [name, style] of [
    ['a block', ''],
    ['a grid', 'display:grid;padding-bottom:80px'],
    ['a column that squeezes them', 'display:flex;flex-direction:column'],
  ]) {
    it(`moves many rows, and keeps their sizes and the offset, in ${name}`, async () => {
      const list = await scroller('', rows(40), style);
      list.scrollTop = 5000;
      const [offset, targets] = [list.scrollTop, [...list.children].slice(-5)];
      expect([await pull(targets, { y: -100 }), list.scrollTop]).to.eql([
        targets.map(() => UP),
        offset,
      ]);
      await mouse.up({ restMs: 120 });
      await rest();
      expect(list.scrollTop).to.equal(offset);
    });
  }

  it('moves bare text', async () => {
    const list = await scroller('', 'Some words. '.repeat(400));
    const range = new Range();
    range.selectNodeContents(list);
    expect(await pull([range], { y: 100 })).to.eql([[0, 50, 0, 0]]);
  });

  it('keeps the offset at the far end of content that runs backward', async () => {
    const list = await scroller(
      '',
      tiles(10, 'flex:none'),
      'display:flex;flex-direction:column-reverse',
    );
    list.scrollTop = -600;
    expect([await pull([list.lastChild], { y: 100 }), list.scrollTop]).to.eql([
      [[0, 50, 0, 0]],
      -600,
    ]);
  });

  it('moves the rows in view of a long list, and a row that comes meanwhile', async () => {
    const list = await scroller('', rows(2000));
    expect(await pull([list.children[0], list.children[7]], { y: 100 })).to.eql([
      [0, 50, 0, 0],
      [0, 50, 0, 0],
    ]);
    expect(list.getAnimations({ subtree: true }).length).to.be.below(30);
    list.firstChild.replaceWith(list.firstChild.cloneNode(true));
    await frame();
    await until(() => placeOf(list.firstChild).y === 50);
  });
});
