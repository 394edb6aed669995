import { expect } from '@open-wc/testing';
import { quickTransitions } from '../../../test/helpers/pace.js';
import {
  CRAWL,
  hurry,
  many,
  NOW,
  page,
  placeOf,
  record,
  rest,
  rows,
  seek,
  stackOf,
  until,
} from '../../../test/helpers/page.js';
import { warnedBy } from '../../../test/helpers/reports.js';
import { browser, finger, keys, mouse, needs } from '../../../test/input/index.js';
import { closedSheet, edgesOf, LIST, openSheet, restingTopOf, topOf } from './testing/sheets.js';

quickTransitions();

const SCRIM = { x: 200, y: 30 };

describe('a sheet', () => {
  it('opens at its first stop, as a dialog over the screen below, and follows sheetIndex', async () => {
    const { sheet, space, A, open } = await closedSheet('sheet="0.4 1"', LIST);
    const changes = record(sheet, 'sheet-change');
    await open();
    expect(edgesOf(sheet)).to.eql([0, 240, 400, 400]);
    expect([sheet.getAttribute('role'), A.inert, space.focused]).to.eql(['dialog', true, sheet]);

    sheet.sheetIndex = 1;
    await space.settled();
    expect(edgesOf(sheet)).to.eql([0, 0, 400, 400]);
    expect(changes.map(({ index }) => index)).to.eql([1]);
    await space.pop();
    await open();
    expect([sheet.sheetIndex, topOf(sheet), changes.length]).to.eql([0, 240, 1]);
  });

  it('fits its content as that changes, and leaves some scrim', async () => {
    const { sheet, box } = await openSheet(
      'sheet style="padding:10px"',
      '<div id="box" style="height:56px"></div>',
    );
    expect([edgesOf(sheet), edgesOf(box)]).to.eql([
      [0, 300, 400, 400],
      [10, 334, 390, 390],
    ]);
    box.style.height = '156px';
    expect(topOf(sheet)).to.equal(200);
    for (const display of ['flex', 'grid', 'block']) {
      sheet.style.display = display;
      box.style.height = '900px';
      box.scrollIntoView({ block: 'end' });
      expect(topOf(sheet), display).to.equal(40);
      expect(placeOf(box).bottom, display).to.be.within(389, 401);
    }
  });

  it('lies against any side, and against the other in right-to-left text', async () => {
    for (const [direction, style, edges] of [
      ['up', '', [0, 0, 400, 300]],
      ['left', '', [0, 0, 300, 400]],
      ['forward', '', [100, 0, 400, 400]],
      ['forward', 'direction:rtl', [0, 0, 300, 400]],
    ]) {
      const { sheet, root } = await openSheet(`sheet="0.75" direction="${direction}"`, '', {
        style,
      });
      expect(edgesOf(sheet), `${direction} ${style}`).to.eql(edges);
      root.remove();
    }
  });

  it('keeps its share through a resize, and on a stage', async () => {
    const { sheet, space } = await openSheet('sheet="0.5 1"');
    space.style.height = '300px';
    expect(topOf(sheet)).to.equal(150);
    space.stage = '1600x1200';
    await until(() => space.stageScale === 0.25);
    await finger.down({ x: 200, y: 200 });
    await finger.moveBy({ y: -100 });
    expect(topOf(sheet)).to.be.closeTo(50, 1);
  });

  it("shows the page's background and layout over a scrim that the page can style", async () => {
    const { sheet, first, second } = await openSheet(
      'sheet="0.5" style="background:rgb(0,0,255);display:grid;grid:auto/1fr 1fr;padding:20px"',
      '<b id="first"></b><b id="second"></b><style>game-screen::part(scrim){background:red}</style>',
    );
    expect([placeOf(first).left, placeOf(second).left]).to.eql([20, 200]);
    expect(await browser.pixel(sheet)).to.eql([0, 0, 255]);
    expect(await browser.pixel({ x: 1, y: 201 }), 'a corner').to.eql([255, 0, 0]);
    expect(await browser.pixel({ x: 399, y: 1 })).to.eql([255, 0, 0]);
  });

  it('fades its scrim as it slides, and can be caught and pulled on to its last stop', async () => {
    const { sheet, space } = await closedSheet('sheet="0.5 1"', '', { style: CRAWL });
    const added = space.add('B');
    seek(space, 0.5);
    await finger.down({ x: 200, y: 350 });
    await finger.moveBy({ y: -50 });
    expect(topOf(sheet)).to.be.closeTo(250, 3);
    const scrim = sheet.shadowRoot.querySelector('[part=scrim]');
    expect(Number(getComputedStyle(scrim).opacity)).to.be.closeTo(0.75, 0.02);
    await finger.moveBy({ y: -200 });
    expect(topOf(sheet)).to.be.closeTo(50, 3);
    hurry(space);
    await finger.up({ restMs: 150 });
    expect([await added, sheet.sheetIndex, await restingTopOf(sheet)]).to.eql([true, 1, 0]);
  });

  it('closes for a press on the scrim, but not for one on its own empty part', async () => {
    const { sheet, space } = await closedSheet('sheet="0.5" closedby="any"');
    const asked = space.ask('B');
    await rest();
    await finger.tap(sheet);
    expect(stackOf(space)).to.equal('AB');
    await finger.tap(SCRIM);
    expect([await asked, stackOf(space)]).to.eql([undefined, 'A']);
  });

  it('heeds closedby for the scrim, a drag and Escape', async () => {
    const { sheet, space } = await openSheet('sheet="0.5 1" closedby="none"');
    await mouse.tap(SCRIM);
    await keys.press('Escape');
    await finger.flick({ x: 200, y: 220 }, { y: 170 });
    expect([await restingTopOf(sheet), stackOf(space)]).to.eql([200, 'AB']);
    await finger.flick(sheet, { y: -150 });
    expect(await restingTopOf(sheet)).to.equal(0);

    sheet.closedBy = 'closerequest';
    sheet.sheetIndex = 0;
    await rest();
    await mouse.tap(SCRIM);
    expect(stackOf(space)).to.equal('AB');
    await keys.press('Escape');
    expect(stackOf(space)).to.equal('A');
  });

  it('warns once of a bad stop or index, and stays usable', async () => {
    const warnings = await warnedBy(async () => {
      const { sheet } = await openSheet('sheet="40% 0.5 2"');
      sheet.sheetIndex = 3;
      await rest();
      expect([topOf(sheet), sheet.sheetIndex]).to.eql([200, 0]);
      sheet.sheet = 'tall';
      await rest();
      expect(topOf(sheet)).to.equal(376);
    });
    expect(warnings.map((text) => text.match(/: (\w+) must .*not "(.*)"/).slice(1))).to.eql([
      ['sheet', '40% 0.5 2'],
      ['sheetIndex', '3'],
      ['sheet', 'tall'],
    ]);
  });

  it('is a plain screen again without the attribute, and a copy of a multiple one is a sheet', async () => {
    const { sheet, space } = await closedSheet('multiple');
    sheet.sheet = '0.25';
    await space.add('B', NOW);
    const copy = space.current;
    expect(topOf(copy)).to.equal(300);
    copy.sheet = false;
    await copy.updateComplete;
    expect([topOf(copy), copy.shadowRoot.querySelector('[part]')]).to.eql([0, null]);
  });

  it('keeps its stop and its offset while it sleeps under other screens', async () => {
    const { sheet, space } = await page(`<screen-space initial="A B" style="height:400px">
      <game-screen name="A"></game-screen>
      <game-screen name="B" id="sheet" sheet="0.25 0.5"><template>${rows(30)}</template></game-screen>
      <game-screen name="C" multiple></game-screen>
    </screen-space>`);
    sheet.sheetIndex = 1;
    await rest();
    sheet.lastElementChild.scrollIntoView({ block: 'end' });
    await space.add('C');
    await space.add('C');
    expect(sheet.awake).to.equal(false);
    await space.popTo('B', { animate: true });
    expect(topOf(sheet)).to.equal(200);
    await until(() => placeOf(sheet.lastElementChild).bottom < 401);
  });

  it('changes stop at once under reduced motion, and can still be dragged shut', async function () {
    needs(this, 'emulate');
    await browser.emulate({ reducedMotion: true });
    const { sheet, space } = await openSheet('sheet="0.5 1"', '', { style: CRAWL });
    sheet.sheetIndex = 1;
    await sheet.updateComplete;
    expect(topOf(sheet)).to.equal(0);
    await finger.drag(SCRIM, { y: 350 });
    await rest();
    expect(stackOf(space)).to.equal('A');
  });

  it('passes axe, with controls or with long text alone', async () => {
    for (const content of [many(20, (i) => `<button>Choice ${i}</button>`), rows(20)]) {
      const { root } = await page(`<screen-space initial="home filter" style="height:400px">
        <game-screen name="home"></game-screen>
        <game-screen name="filter" sheet="0.5 1">${content}</game-screen>
      </screen-space>`);
      await expect(root).to.be.accessible();
      root.remove();
    }
  });
});
