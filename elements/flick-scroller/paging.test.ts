import { expect } from '@open-wc/testing';
import { BRISK, frame, record, rest, scroller, steady, tiles } from '../../test/helpers/page.js';
import { finger, mouse } from '../../test/input/index.js';

const pager = (attributes = '') => scroller(`axis="x" snap="page" ${attributes}`, tiles(5, ''));

describe('a snapping scroller', () => {
  it('keeps its stop, in silence, when it is moved in the page', async () => {
    const list = await pager('index="2"');
    const changes = record(list, 'snap-change');
    list.parentNode.append(list);
    expect([await steady(() => list.scrollLeft), changes.length]).to.eql([800, 0]);
  });

  for (const pointer of [finger, mouse]) {
    it(`takes a ${pointer.name}'s tap within 5 px of rest as a click, and an earlier one as a stop`, async () => {
      const list = await pager();
      const clicks = record(list, 'click');
      for (const [left, count] of [
        [100, 0],
        [5, 1],
      ]) {
        // No driver can hit that moment, so the glide is put there as the press comes.
        const glide = () => {
          list.style.scrollSnapType = 'none';
          list.scrollLeft = 400 - left;
          list.goTo(1);
        };
        addEventListener('pointerdown', glide, { capture: true, once: true });
        await pointer.tap({ x: 200, y: 50 }).then(rest);
        expect([clicks.length, list.scrollLeft]).to.eql([count, 400]);
      }
    });
  }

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
