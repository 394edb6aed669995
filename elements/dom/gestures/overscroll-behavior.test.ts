import { expect } from '@open-wc/testing';
import { quickTransitions } from '../../../test/helpers/pace.js';
import {
  BRISK,
  onTop,
  page,
  placeOf,
  record,
  rest,
  rows,
  stackOf,
  steady,
  TALL,
  until,
} from '../../../test/helpers/page.js';
import { finger, iosFinger, mouse, needs, needsCss } from '../../../test/input/index.js';

quickTransitions();

const MIDDLE = { x: 200, y: 200 };
const WIDE = '<p style="width:2000px;flex:none"></p>';
const box = (tag, style, content = rows(30)) =>
  `<${tag} id="box" style="overflow:auto;height:150px;flex:none;${style}">${content}</${tag.split(' ')[0]}>`;

describe('a box with overscroll-behavior', () => {
  beforeEach(function () {
    needsCss(this, 'overscroll-behavior: contain');
  });

  for (const [name, pointer] of Object.entries({
    'a finger': finger,
    'a finger on iOS': iosFinger,
  })) {
    for (const [tag, value] of [
      ['div', 'contain'],
      ['flick-scroller', 'none'],
    ]) {
      it(`turns for ${name} at every stop of a sheet, which stays: <${tag}>, ${value}`, async function () {
        if (pointer === finger) needs(this, 'native-touch');
        const found = await onTop(box(tag, `overscroll-behavior:${value}`), 'sheet="0.5 0.75"');
        const { space, B: sheet, box: picker } = found;
        for (const [index, top] of [200, 100].entries()) {
          sheet.sheetIndex = index;
          picker.scrollTop = 0;
          await until(() => Math.round(placeOf(sheet).top) === top);
          await pointer.drag({ x: 200, y: top + 40 }, { y: 150, ...BRISK });
          await rest();
          await pointer.drag(picker, { y: -80, ...BRISK });
          await until(() => picker.scrollTop > 30);
          await steady(() => picker.scrollTop);
          expect([stackOf(space), Math.round(placeOf(sheet).top)]).to.eql(['AB', top]);
        }
      });
    }
  }

  for (const [name, attributes] of Object.entries({
    'a back swipe': '',
    'a drawer': 'sheet="1" direction="right"',
  })) {
    for (const pointer of [finger, mouse]) {
      it(`keeps the ${pointer.name} from ${name}, but only along an axis that it scrolls on`, async () => {
        const { space, box: row } = await onTop(
          box('flick-scroller axis="x"', 'overscroll-behavior:contain', WIDE),
          attributes,
        );
        await pointer.drag({ x: 50, y: 60 }, { x: 300, ...BRISK });
        await rest();
        expect(stackOf(space)).to.equal('AB');
        row.firstChild.style.cssText = 'width:100px;height:900px';
        await pointer.drag({ x: 50, y: 60 }, { x: 300, ...BRISK });
        await rest();
        expect(stackOf(space)).to.equal('A');
      });
    }
  }

  it('keeps a drag from the list around it, on the axis that it names', async function () {
    needs(this, 'touch');
    const { list, box: inner } = await onTop(
      `<flick-scroller id="list">${box('div', 'overscroll-behavior-y:contain')}${TALL}</flick-scroller>`,
    );
    inner.scrollTop = 9999;
    await finger.drag({ x: 200, y: 130 }, { y: -100, ...BRISK });
    expect(list.scrollTop).to.equal(0);
    inner.style.overscrollBehavior = 'contain auto';
    await finger.drag({ x: 200, y: 130 }, { y: -100, ...BRISK });
    expect(list.scrollTop).to.be.closeTo(100, 5);
  });

  it('does not keep a screen from being swiped if it is that screen', async () => {
    const { space } = await onTop(TALL, 'direction="down" style="overscroll-behavior:contain"');
    await finger.drag({ x: 200, y: 50 }, { y: 300, ...BRISK });
    await rest();
    expect(stackOf(space)).to.equal('A');
  });

  it('keeps the wheel from a loop around it', async function () {
    needs(this, 'wheel');
    const { loop } = await page(`<flick-scroller id="loop" snap="page" loop style="height:400px">
      ${box('div', 'height:400px;overscroll-behavior:contain')}<div></div><div></div></flick-scroller>`);
    const wheels = record(loop, 'wheel');
    await mouse.wheel(MIDDLE, { y: -100 });
    await until(() => wheels.length);
    await rest();
    expect([loop.index, wheels[0].defaultPrevented]).to.eql([0, false]);
  });
});
