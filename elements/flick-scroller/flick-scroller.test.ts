import '@lit-labs/virtualizer';
import { expect } from '@open-wc/testing';
import { html } from 'lit';
import { flickUntilItGlides } from '../../test/helpers/flicks.js';
import { warnedBy } from '../../test/helpers/reports.js';
import { frameManager } from '../index.js';
import { browser, finger, keys, mouse, needs } from '../../test/input/index.js';
import {
  $,
  frame,
  page,
  placeOf,
  record,
  rest,
  rows,
  screens,
  scroller,
  steady,
  tiles,
  until,
} from '../../test/helpers/page.js';

const LOW = { x: 200, y: 350 };
const shownBeyond = (list) =>
  Math.round(placeOf(list.firstElementChild).y - placeOf(list).y + list.scrollTop);
/** A list in a glide that would go on for most of a minute. */
async function gliding(pointer, content = rows(400)) {
  const list = await scroller('friction="0.00001" max-velocity="0.4"', content);
  await flickUntilItGlides(pointer, list, LOW, { y: -200 });
  await until(() => list.scrollTop > 210);
  return list;
}

for (const pointer of [finger, mouse]) {
  describe(`<flick-scroller> with the ${pointer.name}`, () => {
    it('stays put when a fast drag rests before lifting', async () => {
      const list = await scroller();
      const events = record(list, 'flick-start', 'flick-end');
      await pointer.drag(LOW, { y: -300, steps: 4 });
      expect([Math.round(list.scrollTop), list.moving, frameManager.paint.hasConnections()]).to.eql(
        [300, false, false],
      );
      expect(events.map(({ type }) => type)).to.eql(['flick-start', 'flick-end']);
    });

    it('glides as far as its attributes say', async function () {
      needs(this, 'exact-timing');
      for (const [attributes, glide] of [
        ['', 0.9 ** 2 / 0.003],
        ['friction="0.005" flick-transfer="1"', 100],
        ['max-velocity="0.3"', 30],
      ]) {
        const list = await scroller(attributes);
        const events = record(list, 'flick-start', 'flick-end');
        await pointer.flick(LOW, { y: -100, ms: 100 });
        await rest();
        expect(list.scrollTop).to.be.closeTo(100 + glide, 4);
        expect(events).to.have.length(2);
        list.remove();
      }
    });

    it('rebounds at both ends, with its scroll range unchanged', async () => {
      const list = await scroller('', rows(20));
      for (const [offset, y] of [
        [0, 100],
        [600, -100],
      ]) {
        list.scrollTop = offset;
        await pointer.down({ x: 200, y: 200 });
        await pointer.moveBy({ y });
        expect([shownBeyond(list), list.scrollTop]).to.eql([y / 2, offset]);
        await pointer.up({ restMs: 120 });
        await rest();
        expect([shownBeyond(list), list.scrollTop, list.scrollHeight]).to.eql([0, offset, 1000]);
      }
    });

    it('stops a glide with a press that clicks nothing', async () => {
      const list = await gliding(
        pointer,
        '<button style="height:20000px;width:100%">Press</button>',
      );
      const clicks = record(list, 'click');
      await pointer.tap(LOW);
      expect([list.moving, clicks.length]).to.eql([false, 0]);
      await pointer.tap(LOW);
      expect(clicks).to.have.length(1);
    });

    for (const scale of [0.5, 2]) {
      it(`keeps the grabbed point under the pointer at a scale of ${scale}`, async () => {
        const { list } = await page(`<div style="transform:scale(${scale});transform-origin:0 0">
          <flick-scroller id="list" style="width:300px;height:250px">${rows(50)}</flick-scroller></div>`);
        const before = placeOf(list.children[4]).y;
        await pointer.drag({ x: 50, y: before + 5 }, { y: -80 });
        expect(placeOf(list.children[4]).y).to.be.closeTo(before - 80, 1.5);
      });
    }

    it('glides diagonally in a straight line', async function () {
      needs(this, 'exact-timing');
      const list = await scroller('axis="both"', '<div style="width:4000px;height:4000px"></div>');
      await pointer.flick({ x: 300, y: 300 }, { x: -60, y: -120 });
      await until(
        () => (expect(list.scrollTop).to.be.closeTo(2 * list.scrollLeft, 3), !list.moving),
      );
      expect(list.scrollTop).to.be.above(500);
    });

    it('scrolls the other way once the text is right to left', async () => {
      const list = await scroller('axis="x"', tiles(20));
      list.dir = 'rtl';
      await pointer.drag({ x: 100, y: 50 }, { x: 150 });
      expect(list.scrollLeft).to.be.closeTo(-150, 1);
    });

    it('takes no drag while disabled, and drops one when it becomes so', async () => {
      const list = await scroller();
      await pointer.down({ x: 200, y: 100 });
      await pointer.moveBy({ y: 100 });
      list.disabled = true;
      await rest();
      await pointer.moveBy({ y: -150 });
      await pointer.up();
      await pointer.drag(LOW, { y: -200 });
      expect([list.scrollTop, shownBeyond(list), list.moving]).to.eql([0, 0, false]);
    });
  });
}

describe('<flick-scroller>', () => {
  const interruptions = {
    'a script sets scrollTop': (list) => (list.scrollTop = 5000),
    'focus moves': (list) => list.querySelector('button').focus(),
    'stop() is called': (list) => list.stop(),
    'freeze() is called': (list) => list.freeze(),
    'it is removed': (list) => list.remove(),
  };
  for (const [name, interrupt] of Object.entries(interruptions)) {
    it(`ends a glide when ${name}`, async () => {
      const list = await gliding(mouse, `${rows(400)}<button>Last</button>`);
      interrupt(list);
      // WebKit scrolls to a focused element only with the next frame.
      if (name === 'focus moves') await until(() => list.scrollTop > 19_000);
      const offset = list.scrollTop;
      await rest();
      await frame();
      expect([list.scrollTop, list.moving, frameManager.paint.hasConnections()]).to.eql([
        offset,
        false,
        false,
      ]);
    });
  }

  it('tells once of a short flick that begins between its rows', async () => {
    // It stops dead at its end, so its last scroll event comes after the glide.
    const list = await scroller('no-rebound', '<div style="width:50px;height:550px"></div>');
    const events = record(list, 'flick-start', 'flick-end');
    await mouse.flick(LOW, { y: -100, ms: 50 });
    await rest();
    await steady(() => events.length);
    expect(events.map(({ type }) => type)).to.eql(['flick-start', 'flick-end']);
  });

  it('glides on into content that is added meanwhile', async () => {
    const list = await gliding(mouse, rows(40));
    list.insertAdjacentHTML('beforeend', rows(100));
    list.insertAdjacentHTML('afterbegin', rows(30));
    await until(() => list.scrollTop > 1800);
    expect(list.moving).to.be.true;
  });

  it('comes back from overscroll when the touch is cancelled, and takes the next drag', async function () {
    needs(this, 'touch-cancel');
    const list = await scroller();
    await finger.down({ x: 200, y: 100 });
    await finger.moveBy({ y: 100 });
    await finger.cancel();
    await rest();
    await finger.drag(LOW, { y: -100 });
    expect([shownBeyond(list), Math.round(list.scrollTop)]).to.eql([0, 100]);
  });

  it('stays in overscroll on freeze(), until stop()', async () => {
    const list = await scroller();
    await mouse.down({ x: 200, y: 100 });
    await mouse.moveBy({ y: 100 });
    list.freeze();
    await mouse.up();
    expect([shownBeyond(list), list.moving]).to.eql([50, false]);
    list.stop();
    expect(shownBeyond(list)).to.equal(0);
  });

  for (const [name, attributes, reducedMotion] of [
    ['no-rebound', 'no-rebound'],
    ['reduced motion', '', 'reduce'],
  ]) {
    it(`stops dead at its end with ${name}`, async function () {
      if (reducedMotion) needs(this, 'emulate');
      if (reducedMotion) await browser.emulate({ reducedMotion });
      const list = await scroller(attributes);
      list.scrollTop = 30;
      await mouse.down({ x: 200, y: 100 });
      await mouse.moveBy({ y: 100 });
      expect([list.scrollTop, shownBeyond(list)]).to.eql([0, 0]);
    });
  }

  it('takes the wheel in mid-list, and leaves it to the page at its end and when its content fits', async function () {
    needs(this, 'wheel');
    const { list, short } =
      await page(`<flick-scroller id="list" style="height:250px">${rows(20)}</flick-scroller>
      <flick-scroller id="short" style="height:250px">${rows(2)}</flick-scroller><div style="height:3000px"></div>`);
    const events = record(list, 'flick-start', 'flick-end');
    await mouse.wheel(list, { y: 100 });
    await until(() => events.length === 2);
    expect([list.scrollTop > 0, scrollY]).to.eql([true, 0]);
    list.scrollTop = 750;
    for (const target of [short, list]) {
      const before = scrollY;
      // Browsers keep a run of wheel turns on one box for a while.
      await until(async () => (await mouse.wheel(target, { y: 20 }), scrollY > before));
    }
    expect(list.scrollTop).to.equal(750);
  });

  it('can be reached and scrolled by keys', async () => {
    const list = await scroller();
    list.focus();
    await keys.press('PageDown');
    await until(() => list.scrollTop > 200);
    expect(list.tabIndex).to.equal(0);
  });

  it('leaves fingers, but not the mouse, to the browser with native-touch', async function () {
    needs(this, 'native-touch');
    const list = await scroller('native-touch');
    const events = record(list, 'pointercancel', 'flick-start', 'flick-end');
    await finger.drag(LOW, { y: -200 });
    await until(() => events.length === 3);
    const offset = list.scrollTop;
    await mouse.drag(LOW, { y: -100 });
    expect(offset).to.be.within(150, 200);
    expect(list.scrollTop).to.be.closeTo(offset + 100, 1);
  });

  it("lays out by the page's own grid, gap and padding, and keeps sticky working", async function () {
    const grid = await scroller(
      '',
      `<h2 style="position:sticky;top:0;margin:0;grid-column:1/3">Head</h2>${rows(40)}`,
      'display:grid;grid-template-columns:100px 100px;gap:10px',
    );
    grid.scrollTop = 300;
    expect([placeOf(grid.children[0]).y, placeOf(grid.children[2]).x]).to.eql([0, 110]);
    needs(this, 'modern-overflow');
    const row = await scroller('axis="x"', tiles(10), 'gap:10px;padding:0 20px');
    await until(() => row.scrollWidth === 20 + 1090 + 20 && placeOf(row.firstChild).x === 20);
  });

  it('takes the height that its screen has left, unless it is given one', async () => {
    const { fill, fixed } = await screens({
      a: `<div style="height:50px"></div><flick-scroller id="fill">${rows(50)}</flick-scroller><flick-scroller id="fixed" style="height:100px">${rows(50)}</flick-scroller>`,
    });
    expect([fill.offsetHeight, fixed.offsetHeight]).to.eql([250, 100]);
  });

  it('warns of bad attributes, and falls back', async () => {
    let list;
    const warnings = await warnedBy(
      async () =>
        (list = await scroller(
          'axis="z" snap="yes" friction="-1" max-velocity="fast" index="last"',
        )),
    );
    expect(warnings)
      .to.have.length(5)
      .and.include('<flick-scroller>: axis must be one of y, x, both, not "z"');
    expect([list.axis, list.snap, list.friction, list.maxVelocity, list.index]).to.eql([
      'y',
      'none',
      0.0015,
      4,
      0,
    ]);
    expect(() => list.goTo(NaN)).to.throw('index must be a finite number');
  });

  it('keeps its offset when it is moved in the page', async () => {
    const list = await scroller();
    await mouse.drag(LOW, { y: -200 });
    list.parentNode.append(list);
    expect(list.scrollTop).to.be.closeTo(200, 1);
  });
});

describe('<lit-virtualizer> in a <flick-scroller>', () => {
  const items = Array.from({ length: 100_000 }, (_, i) => i);
  const row = (height) => (i) => html`<div style="height:${height(i)}px;width:100%">${i}</div>`;
  const { error } = console;
  let onerror;
  before(() => {
    // The virtualizer resizes itself from its own observer, which browsers report though no harm is
    // done.
    ({ onerror } = window);
    window.onerror = (message, ...more) =>
      message.includes('ResizeObserver') || onerror?.(message, ...more);
    // The test runner logs the `error` of such a report, which has none.
    console.error = (first, ...more) => {
      if (first != null) error(first, ...more);
    };
  });
  after(() => {
    window.onerror = onerror;
    console.error = error;
  });

  it('glides on while the list corrects its guesses at uneven rows', async () => {
    const list = await scroller(
      'friction="0.00001" max-velocity="1.5"',
      '<lit-virtualizer></lit-virtualizer>',
    );
    Object.assign(list.firstChild, { items, renderItem: row((i) => 20 + ((i * 37) % 90)) });
    // A list that is still measuring its first rows undoes a jump.
    await until(
      async () => (
        (list.scrollTop = 500_000),
        await frame(),
        await frame(),
        parseInt(list.firstChild.lastElementChild?.textContent) > 1000
      ),
    );
    await flickUntilItGlides(mouse, list, { x: 200, y: 50 }, { y: 300 });
    const from = list.scrollTop;
    await until(() => !list.moving || Math.abs(from - list.scrollTop) > 3000);
    expect(list.moving).to.be.true;
  });

  for (const direction of ['right', 'down']) {
    it(`keeps its place among 100,000 rows when it is flicked, covered from ${direction} and shown again`, async () => {
      const { space, B } = await screens({
        onB: `direction="${direction}"`,
        b: '<template><flick-scroller><lit-virtualizer></lit-virtualizer></flick-scroller></template>',
      });
      B.addEventListener('screen-wake', () =>
        Object.assign($('lit-virtualizer'), { items, renderItem: row(() => 50) }),
      );
      const rowAt = (y) =>
        parseInt(document.elementFromPoint(100, y).closest('lit-virtualizer > div')?.textContent);
      await space.add('B');
      await until(() => rowAt(390) === 7);
      await mouse.flick(LOW, { y: -300 });
      await rest();
      const offset = $('flick-scroller').scrollTop;
      const shown = await until(() => rowAt(390));
      expect(offset).to.be.above(400);
      for (const covers of [['C'], ['C', document.createElement('game-screen')]]) {
        for (const cover of covers) await space.add(cover, { direction });
        await space.popTo('B', { animate: true });
        // After a jump, the virtualizer places its rows up to one off.
        await until(
          () => Math.abs(rowAt(390) - shown) <= 1 && rowAt(10) < shown,
          `row ${shown} shows under ${covers.length}`,
        );
        expect($('flick-scroller').scrollTop).to.be.closeTo(offset, 1);
        expect($('lit-virtualizer').children.length).to.be.below(100);
      }
    });
  }
});
