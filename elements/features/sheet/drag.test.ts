import { expect } from '@open-wc/testing';
import { quickTransitions } from '../../../test/helpers/pace.js';
import {
  BRISK,
  CRAWL,
  hurry,
  seek,
  placeOf,
  record,
  rest,
  rows,
  stackOf,
  steady,
  until,
} from '../../../test/helpers/page.js';
import { finger, mouse, needs } from '../../../test/input/index.js';
import { edgesOf, LIST, openSheet, restingTopOf, topOf } from './testing/sheets.js';

quickTransitions();

const STOPS = 'sheet="0.5 0.75"';
const LOW = { x: 200, y: 380 };
const CONTENTS = {
  'a scroller': LIST,
  'a plain box': `<div id="list" style="overflow:auto;flex:1;min-height:0">${rows(60)}</div>`,
  'its own content': rows(60),
};

for (const [kind, content] of Object.entries(CONTENTS)) {
  describe(`a sheet with ${kind}`, () => {
    async function open() {
      const found = await openSheet(STOPS, content);
      return { ...found, list: found.list ?? found.sheet.shadowRoot.querySelector('slot') };
    }

    it('hands one drag over to the list and back, as often as the finger turns', async function () {
      if (content !== LIST) needs(this, 'touch');
      const { sheet, list } = await open();
      await finger.down({ x: 200, y: 330 });
      for (const [y, top, offset] of [
        [-60, 140, 0],
        [-160, 100, 120],
        [80, 100, 40],
        [180, 240, 0],
        [-190, 100, 50],
      ]) {
        await finger.moveBy({ y }, { steps: 4 });
        expect(topOf(sheet), `top after ${y}`).to.be.closeTo(top, 2);
        expect(list.scrollTop, `offset after ${y}`).to.be.closeTo(offset, 2);
      }
      await finger.up({ restMs: 150 });
      expect([await restingTopOf(sheet), sheet.sheetIndex]).to.eql([100, 1]);
      expect(list.scrollTop).to.be.closeTo(50, 2);
    });

    it('lets the list glide from a flick that ends in it, until a press that is no click', async function () {
      if (content !== LIST) needs(this, 'touch');
      const { sheet, list } = await open();
      const clicks = record(sheet, 'click');
      await finger.flick(LOW, { y: -300, ms: 130 });
      await until(() => list.scrollTop > 300);
      await finger.tap(sheet);
      const stoppedAt = await steady(() => list.scrollTop);
      expect(stoppedAt).to.be.below(list.scrollHeight - list.clientHeight);
      expect([topOf(sheet), clicks]).to.eql([100, []]);
    });

    it('shows the end of the content at its smallest stop', async function () {
      needs(this, 'wheel');
      const { sheet, list } = await open();
      await mouse.wheel(sheet, { y: 100 });
      await until(() => list.scrollTop > 0);
      await steady(() => list.scrollTop);
      list.scrollTop = 9999;
      const last = [...sheet.querySelectorAll('div')].pop();
      expect(placeOf(last).bottom).to.be.closeTo(400, 1);
    });
  });
}

describe('a dragged sheet', () => {
  it('goes a stop at a flick, and out from the last, without moving a list at its start', async () => {
    const { sheet, space } = await openSheet('sheet="0.5 1"', LIST);
    const events = record(sheet, 'flick-start', 'sheet-change', 'screen-blur');
    await finger.flick(LOW, { y: -60 });
    expect(await restingTopOf(sheet)).to.equal(0);
    await finger.flick(sheet, { y: 60 });
    expect(await restingTopOf(sheet)).to.equal(200);
    await finger.flick(sheet, { y: 60 });
    await rest();
    expect(stackOf(space)).to.equal('A');
    expect(events.map(({ type }) => type)).to.eql(['sheet-change', 'sheet-change', 'screen-blur']);
  });

  it('stays for a flick that has only just run out of list', async () => {
    const { sheet, list } = await openSheet('sheet="0.75"', LIST);
    list.scrollTop = 140;
    await finger.flick({ x: 200, y: 200 }, { y: 160 });
    expect([await restingTopOf(sheet), list.scrollTop]).to.eql([100, 0]);
  });

  it('follows a finger from a field, but no mouse, and nothing from data-no-drag', async function () {
    needs(this, 'touch');
    const { sheet, field, map } = await openSheet(
      STOPS,
      '<input id="field"><div id="map" data-no-drag style="height:100px"></div>',
    );
    await mouse.drag(field, { y: -90, ...BRISK });
    await finger.drag(map, { y: -90, ...BRISK });
    expect(await restingTopOf(sheet)).to.equal(200);
    await finger.drag(field, { y: -90, ...BRISK });
    expect(await restingTopOf(sheet)).to.equal(100);
  });

  it('comes back to a stop when it is caught on its way out', async () => {
    const { sheet, space } = await openSheet(STOPS, '', { style: CRAWL });
    const popped = space.pop();
    seek(space, 0.5);
    await finger.down({ x: 200, y: 350 });
    await finger.moveBy({ y: -80 });
    await finger.up({ restMs: 150 });
    hurry(space);
    expect([await popped, await restingTopOf(sheet)]).to.eql([false, 200]);
  });

  it('grows before a native-touch scroller moves, and then leaves that to the browser', async function () {
    needs(this, 'native-touch');
    const { sheet, list } = await openSheet(STOPS, LIST.replace('id=', 'native-touch id='));
    await finger.drag(LOW, { y: -150, ...BRISK });
    expect([await restingTopOf(sheet), list.scrollTop]).to.eql([100, 50]);
    const cancels = record(list, 'pointercancel');
    await finger.drag(LOW, { y: -150 });
    await until(() => list.scrollTop > 100);
    expect(cancels.map(({ isTrusted }) => isTrusted)).to.eql([true]);
  });

  it('springs back to its stop when its guard refuses', async () => {
    const { sheet, space } = await openSheet('sheet="0.75 0.25"');
    const asked = record(sheet, 'screen-leave');
    sheet.addEventListener('screen-leave', (event) => event.preventDefault());
    await mouse.drag({ x: 200, y: 110 }, { y: 280, ...BRISK });
    expect([await restingTopOf(sheet), stackOf(space), asked.length]).to.eql([100, 'AB', 1]);
    expect(space.focused).to.equal(sheet);
  });

  it('returns to its stop when a call on the space ends the drag', async () => {
    const { sheet, space } = await openSheet(STOPS, LIST);
    await finger.down(LOW);
    await finger.moveBy({ y: -70 });
    await space.add('C');
    await finger.moveBy({ y: -70 });
    await finger.up();
    await space.pop();
    expect([await restingTopOf(sheet), sheet.sheetIndex]).to.eql([200, 0]);
  });

  it('closes sideways as a drawer, whatever the space says of swipes, and lets its list scroll', async () => {
    const { sheet, space, list } = await openSheet('sheet="0.75" direction="backward"', LIST, {
      style: 'direction:rtl',
    });
    space.swipe = 'none';
    await finger.drag(list, { y: -100, ...BRISK });
    expect([list.scrollTop, edgesOf(sheet)]).to.eql([100, [100, 0, 400, 400]]);
    await finger.down({ x: 150, y: 200 });
    await finger.moveBy({ x: 200 });
    expect(placeOf(sheet).left).to.be.closeTo(300, 1);
    await finger.up({ restMs: 150 });
    await rest();
    expect(stackOf(space)).to.equal('A');
  });

  it('leaves a back swipe to a space inside it', async () => {
    const { space, inner } = await openSheet(
      'sheet="1" direction="right"',
      `<screen-space id="inner" initial="X Y">
        <game-screen name="X"></game-screen><game-screen name="Y"></game-screen>
      </screen-space>`,
    );
    await finger.drag({ x: 50, y: 200 }, { x: 250, ...BRISK });
    await rest();
    expect([stackOf(space), stackOf(inner)]).to.eql(['AB', 'X']);
  });
});
