import { expect } from '@open-wc/testing';
import { clicksIn, crawling } from '../../../test/helpers/hurry.js';
import { page, record, rest, screens, seek, stackOf } from '../../../test/helpers/page.js';
import { finger, mouse, needs } from '../../../test/input/index.js';

const FILLS = 'style="flex:1;width:100%;margin:0"';
const OPEN = `<button id="open" data-screen-add="B" ${FILLS}>Open</button>`;
const BUY = `<button id="buy" ${FILLS}>Buy</button>`;
const SPOT = { x: 300, y: 300 };
const AT_ONCE = '--screen-duration:0ms';

for (const pointer of [finger, mouse]) {
  describe(`a double tap by ${pointer.name}`, () => {
    beforeEach(function () {
      needs(this, 'exact-timing');
    });

    for (const gapMs of [90, 220, 350]) {
      it(`${gapMs} ms apart presses nothing on the screen that it opens or uncovers`, async () => {
        const { space, buy } = await screens({
          a: OPEN,
          b: BUY,
          c: `<button id="back" data-screen-pop ${FILLS}>Back</button>`,
        });
        const clicks = clicksIn(space);
        await pointer.tapFast(SPOT, { gapMs }).then(rest);
        await space.add('C');
        await pointer.tapFast(SPOT, { gapMs }).then(rest);
        expect([stackOf(space), clicks]).to.eql(['AB', ['open', 'back']]);
        await pointer.tap(buy);
        expect(clicks).to.eql(['open', 'back', 'buy']);
      });
    }

    for (const [kind, b] of Object.entries({
      checkbox: `<input type="checkbox" ${FILLS}>`,
      slider: `<input type="range" value="0" ${FILLS}>`,
      field: `<input ${FILLS}>`,
      'button that acts on going down': BUY,
    })) {
      it(`leaves a ${kind} alone, also with no transition`, async () => {
        const { B } = await screens({ a: OPEN, b, style: AT_ONCE });
        const heard = [];
        for (const type of 'pointerdown pointerup touchstart touchend mousedown click input focus'.split(
          ' ',
        ))
          B.firstChild.addEventListener(type, () => heard.push(type));
        await pointer.tapFast(SPOT);
        expect(heard).to.eql([]);
      });
    }

    for (const onB of ['sheet="0.2"', 'overlay closedby="any" style="bottom:80%"']) {
      it(`does not close again what it opens: ${onB}`, async () => {
        const { space } = await screens({ a: OPEN, onB, style: AT_ONCE });
        await pointer.tapFast(SPOT).then(rest);
        expect(stackOf(space)).to.equal('AB');
      });
    }

    it('presses nothing in the tab that it selects', async () => {
      const { root } = await page(`<screen-tabs style="width:400px;height:400px">
        <screen-space name="one"><game-screen><button id="on" data-screen-tab="two" ${FILLS}></button></game-screen></screen-space>
        <screen-space name="two"><game-screen>${BUY}</game-screen></screen-space></screen-tabs>`);
      const clicks = clicksIn(root);
      await pointer.tapFast(SPOT);
      expect(clicks).to.eql(['on']);
    });

    it('presses twice what stays where it is', async () => {
      const { space } = await screens({ a: BUY });
      const clicks = clicksIn(space);
      await pointer.tapFast(SPOT);
      expect(clicks).to.eql(['buy', 'buy']);
    });

    it('reaches the game that it starts, and so do the taps after it', async () => {
      const { space, B } = await screens({
        a: OPEN,
        b: `<canvas ${FILLS}></canvas>`,
        onB: 'gameplay',
        style: AT_ONCE,
      });
      const downs = record(B.firstChild, 'pointerdown');
      const events = record(space, 'pointerdown', 'click');
      await pointer.tapFast(SPOT, { times: 5, gapMs: 60 });
      // A busy browser may send the second finger down before the first one's click.
      const types = events.map(({ type }) => type);
      const later = types.slice(types.indexOf('click')).filter((type) => type === 'pointerdown');
      expect(later).not.to.be.empty;
      expect(downs).to.have.length(later.length);
    });

    it('is none if the second goes elsewhere, or becomes a swipe', async () => {
      const { space } = await screens({ a: OPEN, b: BUY, style: AT_ONCE });
      const clicks = clicksIn(space);
      await pointer.tap({ x: 50, y: 50 });
      await pointer.drag({ x: 50, y: 50 }, { x: 250 }).then(rest);
      expect(stackOf(space)).to.equal('A');
      await pointer.tap(SPOT);
      await pointer.tap({ x: 300, y: 100 });
      expect(clicks).to.eql(['open', 'open', 'buy']);
    });
  });
}

it('a finger that changes the screen by going down clicks nothing on the new one', async function () {
  needs(this, 'touch');
  const { space, A } = await screens({ b: BUY, style: AT_ONCE });
  const clicks = clicksIn(space);
  A.onpointerdown = () => space.add('B');
  await finger.tap(SPOT);
  expect([stackOf(space), clicks]).to.eql(['AB', []]);
});

it('a tap beside a sheet closes it before it has come to rest', async () => {
  const { space } = await crawling({ A: '', 'B sheet="0.3"': '' });
  space.add('B');
  seek(space, 0.99);
  await finger.tap({ x: 200, y: 50 });
  expect(stackOf(space)).to.equal('A');
});
