// `native-touch` on a space.
import { expect } from '@open-wc/testing';
import { quickTransitions } from '../../test/helpers/pace.js';
import {
  BRISK,
  onTop,
  placeOf,
  record,
  rest,
  rows,
  stackOf,
  steady,
  tiles,
  until,
} from '../../test/helpers/page.js';
import { finger, iosFinger, mouse, needs } from '../../test/input/index.js';

quickTransitions();

const LOW = { x: 200, y: 380 };
const listWith = (attributes = '') =>
  `<flick-scroller id="list" ${attributes} style="height:400px">${rows(60)}</flick-scroller>`;
const inNativeSpace = (content, onB = '') =>
  onTop(content, onB, { space: 'initial="A B" native-touch' });

/** Drags a list up, and tells who has scrolled it. */
async function scrolledBy(pointer, list, y = -150) {
  const before = list.scrollTop;
  const ups = record(list, 'pointerup');
  await pointer.drag(LOW, { y, ...BRISK });
  await until(() => Math.abs(list.scrollTop - before) > 20, 'the list had scrolled');
  await rest();
  // A pointer that the browser pans for is cancelled, and never lifts.
  return ups.length ? 'us' : 'browser';
}

describe('native-touch on a space', () => {
  it('reaches a scroller in a nested space, and writes no attribute on it', async () => {
    const { list } = await inNativeSpace(
      `<screen-space><game-screen>${listWith()}</game-screen></screen-space>`,
    );
    expect(await scrolledBy(iosFinger, list)).to.equal('browser');
    expect([list.hasAttribute('native-touch'), list.nativeTouch]).to.eql([false, false]);
  });

  it('reaches a scroller in a shadow root', async () => {
    const { widget } = await inNativeSpace('<div id="widget"></div>');
    widget.attachShadow({ mode: 'open' }).innerHTML = listWith();
    expect(await scrolledBy(iosFinger, widget.shadowRoot.firstChild)).to.equal('browser');
  });

  it('follows changes to the space and to the scroller', async () => {
    const { space, list } = await onTop(listWith());
    space.nativeTouch = true;
    expect(await scrolledBy(iosFinger, list)).to.equal('browser');
    list.friction = 0.003;
    expect(await scrolledBy(iosFinger, list)).to.equal('us');
    list.friction = undefined;
    expect(await scrolledBy(iosFinger, list)).to.equal('browser');
    space.removeAttribute('native-touch');
    expect(await scrolledBy(iosFinger, list)).to.equal('us');
  });

  const OWN = ['friction="0.0015"', 'max-velocity="2"', 'flick-transfer="1"', 'no-rebound'];
  for (const attributes of [...OWN, 'loop snap="start"']) {
    it(`leaves out a scroller with ${attributes}`, async () => {
      const { list } = await inNativeSpace(listWith(attributes));
      expect(await scrolledBy(iosFinger, list)).to.equal('us');
    });
  }

  it('leaves the mouse to the scroller', async () => {
    const { list } = await inNativeSpace(listWith());
    expect([await scrolledBy(mouse, list), Math.round(list.scrollTop)]).to.eql(['us', 150]);
  });
});

for (const [name, pointer] of Object.entries({ 'a finger': finger, 'an iPhone': iosFinger })) {
  describe(`in a space with native-touch, ${name}`, () => {
    beforeEach(function () {
      if (pointer === finger) needs(this, 'native-touch');
    });

    it('has the browser scroll a list, which snaps', async () => {
      const { list } = await inNativeSpace(listWith('snap="start"'));
      const changes = record(list, 'snap-change');
      expect(await scrolledBy(pointer, list, -170)).to.equal('browser');
      await until(() => changes.length && list.scrollTop === list.index * 50);
      expect(changes.pop().index).to.equal(list.index);
    });

    it('pulls to refresh, and otherwise has the browser scroll', async () => {
      const { list } = await inNativeSpace(listWith('refresh'));
      const refreshes = record(list, 'flick-refresh');
      await pointer.drag({ x: 200, y: 50 }, { y: 300, ...BRISK });
      expect(refreshes).to.have.length(1);
      expect(await scrolledBy(pointer, list)).to.equal('browser');
    });

    const contents = {
      'a list': listWith(),
      'a row at its start': `<flick-scroller axis="x">${tiles(20)}</flick-scroller>`,
    };
    for (const [where, content] of Object.entries(contents)) {
      it(`swipes back from ${where}`, async () => {
        const { space } = await inNativeSpace(content);
        await pointer.drag({ x: 50, y: 50 }, { x: 300, ...BRISK });
        await rest();
        expect(stackOf(space)).to.equal('A');
      });
    }

    it('moves nothing that is disabled', async () => {
      const { list } = await inNativeSpace(listWith('disabled'));
      await pointer.drag(LOW, { y: -150, ...BRISK });
      expect(await steady(() => list.scrollTop)).to.equal(0);
    });

    for (const attribute of ['', 'refresh']) {
      it(`hands over between a sheet and its ${attribute || 'plain'} list`, async () => {
        const { B, list } = await inNativeSpace(
          `<flick-scroller id="list" ${attribute}>${rows(60)}</flick-scroller>`,
          'sheet="0.5 0.75"',
        );
        const restingTop = () => rest().then(() => steady(() => Math.round(placeOf(B).top)));
        await pointer.drag(LOW, { y: -150, ...BRISK });
        expect([await restingTop(), list.scrollTop]).to.eql([100, 50]);
        expect(await scrolledBy(pointer, list)).to.equal('browser');
        list.scrollTop = 0;
        await steady(() => list.scrollTop);
        await pointer.drag({ x: 200, y: 200 }, { y: 100, ...BRISK });
        expect(await restingTop()).to.equal(200);
      });
    }
  });
}
