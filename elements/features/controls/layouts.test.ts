import { expect } from '@open-wc/testing';
import { many } from '../../../test/helpers/page.js';
import { button, buttons, row, shelf, tv, walk, walkFrom } from './testing/tv.js';

const at = (id, x, y, more = '') => button(id, `position:absolute;left:${x}px;top:${y}px;${more}`);
const MENU = `<nav>${buttons('m', 3, 'display:block;height:60px')}</nav>`;
const THREE_ROWS = [buttons('a', 5), buttons('b', 2), buttons('c', 5)];

/** Each has a page, and walks on it: the start, the arrows, and where they lead. */
const LAYOUTS: Record<string, [string, ...[string, string, string][]]> = {
  'plain rows, of which one is short': [
    THREE_ROWS.map((tiles) => row(tiles)).join(''),
    ['a3', 'Down Right Down', 'b1 b1 c1'],
    ['c4', 'Up', 'b1'],
  ],
  'lines in one container, of which one is short': [
    `<div>${THREE_ROWS.join('<br>')}</div>`,
    ['a3', 'Down Right Down', 'b1 b1 c1'],
  ],
  'a wrapped grid with a short last row': [
    `<div class="wrap">${buttons('a', 12)}</div>${button('foot', 'margin-left:900px')}`,
    ['a9', 'Right Down Right Down', 'a9 a11 a11 foot'],
  ],
  'a side menu': [
    row(`${MENU}<div>${row(buttons('a', 3)) + row(buttons('b', 3)) + row(buttons('c', 3))}</div>`),
    ['m0', 'Down Down Down Right', 'm1 m2 m2 b0'],
    ['c0', 'Left', 'm2'],
  ],
  'two columns whose rows do not match': [
    `${button('top')}${row(`<div class="list">${buttons('l', 2, 'margin-top:150px')}</div><div class="list">${buttons('r', 4)}</div>`)}${button('foot')}`,
    ['top', 'Down Down Down', 'l0 l1 foot'],
  ],
  'tiles of mixed sizes': [
    `<div style="display:grid;grid:auto-flow 120px/repeat(4,220px)">${button('big', 'grid-area:span 2/span 2;width:420px;height:220px')}${buttons('a', 8)}</div>`,
    ['a2', 'Left Down Right Up Up', 'big a4 a5 big big'],
    ['a0', 'Down Down', 'a2 a6'],
  ],
  'panels that lie aslant': [
    at('a', 0, 0) + at('b', 400, 200),
    ['a', 'Right Left Down Up', 'b a b a'],
  ],
  'tiles that touch, and grow with focus': [
    `<style>main button:focus { transform: scale(1.3) }</style>${[5, 2, 5].map((count, i) => row(buttons('abc'[i], count, 'margin:0'))).join('')}`,
    ['a0', 'Right Down Right Down Left Up', 'a1 b1 b1 c1 c0 b0'],
  ],
  'cards in a fan': [
    row(buttons('a', 4, 'margin-right:-160px')),
    ['a0', 'Right Right Down Left', 'a1 a2 a2 a1'],
  ],
  'a card with a button in it': [
    row(
      `<div id="card" tabindex="0" style="padding:0 0 0 300px">${button('like')}</div>${button('next')}`,
    ),
    ['card', 'Right Right Left', 'like next card'],
  ],
  'controls that cannot be used': [
    row(
      button('a') +
        ['hidden', 'disabled', 'tabindex="-1"', 'aria-hidden="true"']
          .map((attribute) => button('', 'width:50px', attribute))
          .join('') +
        '<a href="#" style="width:0;height:0"></a>' +
        `<div style="width:0;overflow:hidden">${button('folded')}</div>` +
        `<details><summary tabindex="-1"></summary>${button('closed')}</details>` +
        button('b', '', 'aria-disabled="true"'),
    ),
    ['a', 'Right Left', 'b a'],
  ],
  'right-to-left rows': [
    `<div dir="rtl">${shelf(buttons('a', 9)) + shelf(buttons('b', 2))}</div>`,
    ['a4', 'Left Left Down Left Right', 'a5 a6 b1 b1 b0'],
  ],
  'a row that a transform has moved': [
    `${button('top')}<div style="overflow:hidden">${row(buttons('a', 20), 'style="transform:translateX(-2200px)"')}</div>`,
    ['top', 'Down Right', 'a10 a11'],
  ],
  'a control that is positioned out of its parent': [
    `<div style="height:20px">${at('stray', 0, 400)}</div>${button('a')}`,
    ['a', 'Down Up', 'stray a'],
  ],
  'a sticky header': [
    `<div class="list" style="height:500px">${row(button('head'), 'style="position:sticky;top:0"')}${buttons('a', 20)}</div>`,
    ['a10', 'Up Up Up Up', 'a9 a8 a7 a6'],
    ['a1', 'Up Up', 'a0 head'],
  ],
  'a fixed bar': [
    `${buttons('a', 8)}${button('bar', 'position:fixed;bottom:0;height:30px')}`,
    ['a4', 'Down Down Down Down', 'a5 a6 a7 bar'],
  ],
  'a nested space': [
    `${button('top')}<screen-space initial="one two" style="height:300px"><game-screen name="one">${button('covered')}</game-screen><game-screen name="two">${button('inner')}</game-screen></screen-space>${button('foot')}`,
    ['top', 'Down Down Up Up', 'inner foot inner top'],
  ],
  'a wrapped grid of thousands, beside a menu': [
    row(
      `${MENU}<div class="list wrap" style="height:720px;width:920px">${buttons('a', 3002)}</div>`,
    ),
    ['a1501', 'Down Right Up Left Left', 'a1505 a1506 a1502 a1501 a1500'],
    ['a2999', 'Down Right Down', 'a3001 a3001 a3001'],
  ],
  'hundreds of rows in another order than that of the page': [
    `<div class="list" style="height:720px;position:relative">${many(200, (i) => at(`a${(i * 77) % 200}`, 0, ((i * 77) % 200) * 120))}</div>`,
    ['a100', 'Down Down Up', 'a101 a102 a101'],
  ],
};

describe('arrows go where a viewer expects', () => {
  for (const [name, [content, ...walks]] of Object.entries(LAYOUTS)) {
    it(`among ${name}`, async () => {
      await tv(content);
      for (const [start, arrows, ids] of walks) expect(await walkFrom(start, arrows)).to.equal(ids);
    });
  }

  it('on a stage', async () => {
    await tv(THREE_ROWS.map((tiles) => shelf(tiles)).join(''), 'stage="2560x1440"');
    expect(await walkFrom('a3', 'Down Right Down')).to.equal('b1 b1 c1');
  });

  it('and stay in a modal dialog', async () => {
    const { dialog } = await tv(
      `${buttons('a', 6)}<dialog id="dialog">${buttons('d', 2)}</dialog>`,
    );
    dialog.showModal();
    expect(await walk('Right Right Down Left Left')).to.equal('d1 d1 d1 d0 d0');
  });

  it('into the part of a long list that is in sight', async () => {
    const { list } = await tv(
      row(`${MENU}<div id="list" class="list" style="height:720px">${buttons('a', 1000)}</div>`),
    );
    list.scrollTop = 500 * 110;
    expect(await walkFrom('m0', 'Right')).to.equal('a500');
  });

  it('after the content has changed', async () => {
    const { a1 } = await tv(`<div class="list">${buttons('a', 200)}</div>`);
    expect(await walkFrom('a0', 'Down')).to.equal('a1');
    a1.insertAdjacentHTML('afterend', button('new'));
    expect(await walk('Down Down')).to.equal('new a2');
  });
});

it('passes the controls in a closed <details>', async () => {
  const folded = `<details><summary id="more">More</summary>${button('inside')}</details>`;
  await tv(row(button('first')) + folded + row(button('last')));
  expect(await walkFrom('first', 'Down Down')).to.equal('more last');
});
