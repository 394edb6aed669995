import { expect } from '@open-wc/testing';
import { BRISK, frame, record, rest, scroller, steady, tiles } from '../../test/helpers/page.js';
import { mouse } from '../../test/input/index.js';

const pager = (attributes = '') => scroller(`axis="x" snap="page" ${attributes}`, tiles(5, ''));

describe('a snapping scroller', () => {
  it('keeps its stop, in silence, when it is moved in the page', async () => {
    const list = await pager('index="2"');
    const changes = record(list, 'snap-change');
    list.parentNode.append(list);
    expect([await steady(() => list.scrollLeft), changes.length]).to.eql([800, 0]);
  });

  it('does not go back to the target of an earlier glide that has since moved', async () => {
    const list = await pager();
    list.goTo(1);
    await rest();
    list.insertAdjacentHTML('afterbegin', tiles(1, ''));
    await frame();
    await mouse.drag({ x: 350, y: 50 }, { x: -300, ...BRISK });
    await rest();
    expect(list.index).to.equal(3);
  });
});
