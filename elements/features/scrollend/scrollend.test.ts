import { expect } from '@open-wc/testing';
import { flickUntilItGlides } from '../../../test/helpers/flicks.js';
import { BRISK, record, rest, rows, scroller, steady, until } from '../../../test/helpers/page.js';
import { finger, mouse, needs, skip } from '../../../test/input/index.js';

const LOW = { x: 200, y: 350 };
const STICKY = '<h2 style="position:sticky;top:0">Head</h2>';

describe('scrollend', () => {
  beforeEach(function () {
    if (!('onscrollend' in window)) skip(this, 'this engine has no scrollend');
  });

  /** The offset at each `scrollend` that a listener around the box hears. */
  async function endsOf(box, action) {
    const offsets = [];
    box.parentNode.addEventListener('scrollend', () => offsets.push(box.scrollTop), true);
    await action(box);
    await rest();
    await until(() => offsets.length);
    await steady(() => `${offsets.length} ${box.scrollTop}`);
    return offsets;
  }

  it('comes once for a flick of a plain box', async function () {
    needs(this, 'native-touch');
    const list = await scroller('native-touch');
    const ends = await endsOf(list, () => finger.flick(LOW, { y: -200 }));
    expect(ends).to.eql([list.scrollTop]);
  });

  const movements = {
    'a flick': (list) => flickUntilItGlides(mouse, list, LOW, { y: -200 }),
    'a drag that is held before it ends': () => mouse.drag(LOW, { y: -200, ...BRISK }),
    'a drag past the start, and the rebound': async (list) => {
      await mouse.down({ x: 200, y: 200 });
      await mouse.moveBy({ y: -50 });
      await until(() => list.scrollTop);
      await mouse.moveBy({ y: 200 });
      await mouse.up({ restMs: 120 });
    },
    goTo: (list) => list.goTo(30),
  };
  for (const [content, markup] of Object.entries({ rows: '', 'a sticky header': STICKY })) {
    for (const [name, move] of Object.entries(movements)) {
      it(`comes once, at rest, for ${name}, with ${content}`, async () => {
        const list = await scroller('', markup + rows(200));
        expect(await endsOf(list, move)).to.eql([list.scrollTop]);
      });
    }
  }

  it("still comes for a script's scroll after a glide", async () => {
    const list = await scroller();
    await endsOf(list, movements.goTo);
    const ends = record(list, 'scrollend');
    list.scrollTop = 10;
    await until(() => ends.length);
    expect(ends.map(({ isTrusted }) => isTrusted)).to.eql([true]);
  });
});
