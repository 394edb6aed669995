import { expect } from '@open-wc/testing';
import { plugGamepad } from '../../../test/helpers/gamepad.js';
import { quickTransitions } from '../../../test/helpers/pace.js';
import { many, placeOf, rest, rows, stackOf, until } from '../../../test/helpers/page.js';
import { finger, keys, needs } from '../../../test/input/index.js';
import { focusedElement } from '../../dom/tree.js';
import { closedSheet, openSheet, restingTopOf } from './testing/sheets.js';

quickTransitions();

const BUTTONS = many(7, (i) => `<button id="b${i}" style="height:50px;margin:0">${i}</button>`);

describe("a sheet's handle", () => {
  it('is a Tab stop whose keys reach every stop, in the order of their sizes', async () => {
    const { sheet, open } = await closedSheet('sheet="0.5 1 0.25"');
    await open();
    await keys.press('Tab');
    const handle = focusedElement();
    for (const [key, top] of [
      ['ArrowUp', 0],
      ['ArrowUp', 0],
      ['ArrowDown', 200],
      ['ArrowDown', 300],
      ['End', 0],
      ['Enter', 300],
      ['Space', 200],
    ]) {
      await keys.press(key);
      expect(await restingTopOf(sheet), key).to.equal(top);
    }
    expect(handle.getAttribute('aria-valuenow')).to.equal('50');
    await finger.tap(handle);
    expect(await restingTopOf(sheet)).to.equal(0);
  });

  it('lets a gamepad reach every stop, and the content again', async () => {
    const { sheet, space, b0, open } = await closedSheet('sheet="0.5 1"', BUTTONS, {
      space: 'controls',
    });
    const pad = plugGamepad();
    try {
      await open();
      await pad.press('Down');
      expect(focusedElement()).to.equal(b0);
      await pad.press('Up');
      await pad.press('Up');
      expect(await restingTopOf(sheet)).to.equal(0);
      await pad.press('A');
      expect(await restingTopOf(sheet)).to.equal(200);
      for (let presses = 0; presses < 7; presses++) await pad.press('Down');
      expect(focusedElement().id).to.equal('b6');
      await until(() => placeOf(focusedElement()).bottom < 401);
      await pad.press('B');
      expect(stackOf(space)).to.equal('A');
    } finally {
      pad.unplug();
    }
  });
});

describe('the focus in a sheet', () => {
  it('stays in sight when the sheet shrinks, by script or by a drag', async function () {
    const { sheet, b6 } = await openSheet('sheet="1 0.5"', BUTTONS);
    b6.focus();
    sheet.sheetIndex = 1;
    await rest();
    expect(placeOf(b6).bottom).to.be.closeTo(400, 1);
    // A mouse's press would take the focus.
    needs(this, 'touch');
    sheet.sheetIndex = 0;
    await rest();
    await finger.drag({ x: 200, y: 60 }, { y: 190 });
    expect(await restingTopOf(sheet)).to.equal(200);
    expect(placeOf(b6).bottom).to.be.closeTo(400, 1);
  });

  it('lets keys scroll long text', async () => {
    const { sheet, open } = await closedSheet('sheet="0.5"', rows(8));
    await open();
    await keys.press('End');
    await until(() => placeOf(sheet.lastElementChild).bottom < 401);
  });
});
