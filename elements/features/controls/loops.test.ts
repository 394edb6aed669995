import { expect } from '@open-wc/testing';
import { $, frame, many, placeOf, rest } from '../../../test/helpers/page.js';
import { browser, keys } from '../../../test/input/index.js';
import { button, buttons, shelf, tv, walk, walkFrom } from './testing/tv.js';

const leftOf = async (id: string) => {
  await frame();
  await rest();
  return Math.round(placeOf($(`#${id}`)).x);
};

describe('a remote in a loop', () => {
  beforeEach(() => browser.viewport({ width: 1280, height: 720 }));

  for (const count of [8, 200]) {
    it(`goes round a shelf of ${count}, and leaves it across`, async () => {
      const last = count - 1;
      const { list } = await tv(
        shelf(buttons('a', count), 'id="list" loop snap="start"') + button('below'),
      );
      expect(await walkFrom('a0', 'Left Left')).to.equal(`a${last} a${last - 1}`);
      expect(await leftOf(`a${last - 1}`)).to.equal(0);
      expect(await walk('Right Right Right')).to.equal(`a${last} a0 a1`);
      expect(await leftOf('a1')).to.equal(660);
      const offsets = new Set<number>();
      list.addEventListener('scroll', () => offsets.add(list.scrollLeft));
      expect(await walk('Right Right Right Right Down')).to.equal('a2 a3 a4 a5 below');
      expect(await leftOf('a5')).to.equal(880);
      const isFarOff = (offset: number) => offset > 2 * 220 && offset < (count - 2) * 220;
      expect([...offsets].filter(isFarOff)).to.eql([]);
    });
  }

  it('goes round two pages either way', async () => {
    const content = many(2, (i) => `<div>${button(`p${i}`)}</div>`);
    const { list } = await tv(shelf(content, 'id="list" loop snap="page"'));
    expect(await walkFrom('p0', 'Left')).to.equal('p1');
    expect(await leftOf('p1')).to.equal(10);
    expect(await walk('Right Right Right')).to.equal('p0 p1 p0');
    expect([await leftOf('p0'), list.index]).to.eql([10, 0]);
  });

  it('turns pages that hold no control', async () => {
    const content = many(3, (i) => `<div id="p${i}">${i}</div>`);
    const { list } = await tv(shelf(content, 'id="list" loop snap="page"'));
    await walkFrom('list', 'Left');
    expect([await leftOf('p2'), list.index]).to.eql([0, 2]);
    await walk('Right Right');
    expect([await leftOf('p1'), list.index]).to.eql([0, 1]);
  });

  it('turns a loop that is its screen’s main list, with no controls', async () => {
    const content = many(3, (i) => `<div id="p${i}">${i}</div>`);
    const { space, home } = await tv(shelf(content, 'loop snap="page"'));
    space.controls = false;
    home.focus();
    await keys.press('ArrowLeft');
    expect(await leftOf('p2')).to.equal(0);
  });
});
