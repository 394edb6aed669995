import { expect } from '@open-wc/testing';
import { quickTransitions } from '../../../test/helpers/pace.js';
import { placeOf, rest, rows, until } from '../../../test/helpers/page.js';
import { mouse } from '../../../test/input/index.js';
import { closedSheet, edgesOf, openSheet, topOf } from './testing/sheets.js';

quickTransitions();

const box = (height) => `<div style="height:${height}px"></div>`;
const steps = (attributes = '') => `<screen-space id="steps" name="steps" ${attributes}>
  <game-screen name="one"><button id="next" data-screen-add="two" style="height:76px;margin:0">Next</button></game-screen>
  <game-screen name="two">${box(176)}</game-screen>
  <game-screen name="long">${rows(20)}</game-screen>
  <game-screen name="listed"><flick-scroller id="list">${rows(20)}</flick-scroller>${box(40)}</game-screen>
  <game-screen name="question" overlay>${box(300)}</game-screen>
</screen-space>`;

describe('a sheet that fits its content', () => {
  it('is as tall as the screen of a space in it, as that changes', async () => {
    const { sheet, open, one, two, next, steps: space } = await closedSheet('sheet', steps());
    await open();
    expect([topOf(sheet), edgesOf(one)]).to.eql([300, [0, 324, 400, 400]]);
    await mouse.tap(next);
    await rest();
    expect([topOf(sheet), edgesOf(two)]).to.eql([200, [0, 224, 400, 400]]);
    await space.add('question');
    expect(topOf(sheet), 'an overlay takes no room').to.equal(200);
    await space.popTo('one');
    expect(topOf(sheet)).to.equal(300);
  });

  it('lets a long screen in it scroll, or its list', async () => {
    const { sheet, long, list, steps: space } = await openSheet('sheet', steps());
    await space.add('long');
    expect([topOf(sheet), edgesOf(long)]).to.eql([40, [0, 64, 400, 400]]);
    expect([getComputedStyle(long).overflowY, long.scrollHeight]).to.eql(['auto', 1000]);
    await space.add('listed');
    expect(edgesOf(list)).to.eql([0, 64, 400, 360]);
  });

  it('leaves a space the height that the page gives it, or gives the sheet', async () => {
    for (const [onSheet, onSpace] of [
      ['sheet', 'style="height:176px"'],
      ['sheet style="height:200px"', ''],
      ['sheet="0.5"', ''],
    ]) {
      const { root, one } = await openSheet(onSheet, steps(onSpace));
      expect(edgesOf(one), onSheet + onSpace).to.eql([0, 224, 400, 400]);
      root.remove();
    }
  });

  it('fits a space once it loses its stops', async () => {
    const { sheet } = await openSheet('sheet="0.5"', steps());
    sheet.sheet = true;
    await until(() => topOf(sheet) === 300);
  });

  it('is as wide as that screen, as a drawer', async () => {
    const { sheet, next } = await openSheet('sheet direction="left"', steps());
    next.style.width = '150px';
    expect([edgesOf(sheet), placeOf(next).right]).to.eql([[0, 0, 150, 400], 150]);
  });

  it('shows the selected tab of tabs in it', async () => {
    const { sheet, small, large, toLarge } = await openSheet(
      'sheet',
      `<screen-tabs>
        <screen-space name="a"><game-screen name="small">${box(46)}</game-screen></screen-space>
        <screen-space name="b"><game-screen name="large">${rows(20)}</game-screen></screen-space>
        <button slot="bar" id="toLarge" data-screen-tab="b" style="height:30px;margin:0">B</button>
      </screen-tabs>`,
    );
    expect([topOf(sheet), edgesOf(small)]).to.eql([300, [0, 324, 400, 370]]);
    await mouse.tap(toLarge);
    await rest();
    expect([topOf(sheet), edgesOf(large)]).to.eql([40, [0, 64, 400, 370]]);
  });

  it('is as tall as a list or a pager in it', async () => {
    for (const [content, top] of [
      [`<flick-scroller>${rows(2)}</flick-scroller>`, 276],
      [`<flick-scroller>${rows(20)}</flick-scroller>`, 40],
      [
        `<flick-scroller axis="x" snap="page" dots><div>${box(76)}</div><div></div></flick-scroller>`,
        300,
      ],
    ]) {
      const { root, sheet } = await openSheet('sheet', content);
      expect([topOf(sheet), edgesOf(sheet.firstChild)[3]]).to.eql([top, 400]);
      root.remove();
    }
  });
});
