// Features that know nothing of each other, in one another.
import { expect } from '@open-wc/testing';
import { page, placeOf, record, rest, rows, stackOf, tiles } from '../helpers/page.js';
import { finger } from '../input/index.js';

const inSpace = (screens, attributes = '') =>
  page(`<screen-space ${attributes} style="width:400px;height:400px;--screen-duration:60ms">
    ${screens}
  </screen-space>`);

const inSheet = (content) =>
  inSpace(
    `<game-screen name="A"></game-screen><game-screen name="S" sheet="1 0.5">${content}</game-screen>`,
    'initial="A S"',
  );

const tabsOf = (first) => `<screen-tabs id="tabs">
  <screen-space id="one" name="one">${first}</screen-space>
  <screen-space name="two"><game-screen name="T"></game-screen></screen-space>
  <button slot="bar" data-screen-tab="one" style="height:40px">One</button>
  <button id="toTwo" slot="bar" data-screen-tab="two">Two</button>
</screen-tabs>`;

describe('features together', () => {
  it('a pull down on a list that refreshes moves the sheet around it', async () => {
    const { S, list } = await inSheet(
      `<flick-scroller id="list" refresh>${rows(30)}</flick-scroller>`,
    );
    const refreshes = record(list, 'flick-refresh');
    list.scrollTop = 60;
    await finger.drag({ x: 200, y: 80 }, { y: 260 });
    await rest();
    expect([S.sheetIndex, list.scrollTop, refreshes]).to.eql([1, 0, []]);
  });

  it('a loop in a drawer keeps its drag', async () => {
    const { space, ring } = await inSpace(
      `<game-screen name="A"></game-screen>
      <game-screen name="D" sheet="0.9" direction="right">
        <flick-scroller id="ring" axis="x" snap="page" loop>${tiles(3, '')}</flick-scroller>
      </game-screen>`,
      'initial="A D"',
    );
    await finger.drag({ x: 80, y: 60 }, { x: 260 });
    await rest();
    expect([stackOf(space), ring.index]).to.eql(['AD', 2]);
  });

  it('tabs fill a sheet at each stop, and a list in one hands its drag over', async () => {
    const list = `<game-screen name="L"><flick-scroller id="list">${rows(30)}</flick-scroller></game-screen>`;
    const { S, toTwo, list: box } = await inSheet(tabsOf(list));
    await finger.drag({ x: 200, y: 80 }, { y: 190 });
    await rest();
    expect([S.sheetIndex, placeOf(toTwo).bottom, placeOf(box).bottom]).to.eql([1, 400, 360]);
    await finger.drag({ x: 200, y: 340 }, { y: -320 });
    await rest();
    expect(S.sheetIndex).to.equal(0);
    expect(box.scrollTop).to.be.within(90, 125);
  });

  it('a sheet that is coming in as its tab is hidden is at its stop when that shows again', async () => {
    const screens =
      '<game-screen name="B"></game-screen><game-screen name="S" sheet="0.5"></game-screen>';
    const { tabs, one, S } = await inSpace(
      `<game-screen name="A">${tabsOf(screens)}</game-screen>`,
    );
    const added = one.add('S');
    tabs.selected = 'two';
    expect(await added).to.equal(true);
    tabs.selected = 'one';
    await rest();
    expect([placeOf(S).top, one.focused]).to.eql([180, S]);
  });
});
