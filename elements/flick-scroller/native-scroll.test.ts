import { expect } from '@open-wc/testing';
import { keys, mouse, needs } from '../../test/input/index.js';
import { record, scroller, tiles, until } from '../../test/helpers/page.js';
import { stall } from '../../test/helpers/stall.js';

/** Holds up the page at the next such event, once the scroller has heard it. */
function stallAt(list, type) {
  list.addEventListener(type, () => stall(400), { once: true, passive: false });
}

describe('scrolling by the browser, in a page that stalls', () => {
  const inputs = {
    wheel: (list) => mouse.wheel(list, { y: 100 }),
    keydown: (list) => (list.focus(), keys.press('PageDown')),
  };
  for (const [type, act] of Object.entries(inputs)) {
    it(`is announced after a ${type} event`, async function () {
      if (type === 'wheel') needs(this, 'wheel');
      const list = await scroller();
      const events = record(list, 'flick-start', 'flick-end');
      stallAt(list, type);
      await act(list);
      await until(() => events.length >= 2);
      expect([list.scrollTop > 0, events[0].type, events[1].type]).to.eql([
        true,
        'flick-start',
        'flick-end',
      ]);
    });
  }

  it('still ends on a page', async function () {
    needs(this, 'wheel');
    const list = await scroller('axis="x" snap="page"', tiles(5, ''));
    const changes = record(list, 'snap-change');
    stallAt(list, 'wheel');
    await mouse.wheel({ x: 350, y: 50 }, { x: 300 });
    await until(() => list.scrollLeft === 400 && changes.length);
    expect(changes.map(({ index }) => index)).to.eql([1]);
  });
});
