import { expect } from '@open-wc/testing';
import { isInSight, KEYBOARDS, stubViewport } from '../../../test/helpers/keyboard.js';
import { quickTransitions } from '../../../test/helpers/pace.js';
import {
  BRISK,
  frame,
  many,
  page,
  placeOf,
  record,
  rest,
  stackOf,
  TALL,
  until,
} from '../../../test/helpers/page.js';
import { finger, keys, mouse, needs } from '../../../test/input/index.js';

quickTransitions();

const field = (id, style = '') =>
  `<input id="${id}" style="display:block;box-sizing:border-box;width:200px;height:40px;margin:0;${style}">`;
/** Each takes 50 px. The first is f0. */
const fields = (count) =>
  many(count, (i) => `<div style="height:50px;flex:none">${field(`f${i}`)}</div>`);
const FORM = fields(11);
const LIST = `<h1 style="height:60px;margin:0">Title</h1>
  <flick-scroller id="list">${FORM}</flick-scroller>
  <button id="apply" data-screen-pop style="height:60px">Apply</button>`;
const tabs = (content) => `<screen-tabs>
  <screen-space name="one"><game-screen name="C">${content}</game-screen></screen-space>
  <nav slot="bar"><button data-screen-tab="one">One</button></nav></screen-tabs>`;

/** A space that fills the window, and shows B on top of A. */
const app = (content, onB = '', onSpace = '') =>
  page(`<screen-space initial="A B" ${onSpace}>
    <game-screen name="A"></game-screen><game-screen name="B" ${onB}>${content}</game-screen>
  </screen-space>`);

const PLACES = {
  'a screen that scrolls itself': () => app(FORM),
  'a list': () => app(LIST),
  'a centred overlay': () => app(FORM, 'overlay style="justify-content:center"'),
  'a small overlay': () => app(FORM, 'overlay style="top:60%"'),
  'a tab': () => app(tabs(LIST)),
  'a scaled stage': () => app(LIST, '', 'stage="1600x1200"'),
  'a sheet with stops': () => app(LIST, 'sheet="0.4 1"'),
  'a sheet with one stop': () => app(LIST, 'sheet="0.4"'),
  'a sheet that fits': () => app(FORM, 'sheet style="display:block"'),
  'a sheet in a tab': () =>
    app(
      tabs(`</game-screen><game-screen name="D" sheet="0.5">${LIST}`).replace(
        'name="one"',
        '$& initial="C D"',
      ),
    ),
  'a drawer': () => app(LIST, 'sheet="0.5" direction="left"'),
};

const edgesOf = (element) => [placeOf(element).top, placeOf(element).bottom].map(Math.round);
const sees = (element) => until(() => isInSight(element), `${element.id} is in sight`);
const layoutOf = (root) =>
  [...root.querySelectorAll('game-screen, flick-scroller')].map(edgesOf).join(' ');

for (const [kind, keyboard] of Object.entries(KEYBOARDS)) {
  describe(`a keyboard that ${kind}`, () => {
    beforeEach(function () {
      if (keyboard.ability) needs(this, keyboard.ability);
    });

    for (const [place, build] of Object.entries(PLACES)) {
      it(`leaves each field of ${place} in sight, and changes nothing for good`, async () => {
        const { root, f0, f9, f10 } = await build();
        const layout = layoutOf(root);
        f9.focus();
        await keyboard.open(300);
        await sees(f9);
        await keys.press('Tab');
        await sees(f10);
        f0.focus();
        await sees(f0);
        await keyboard.close();
        await until(() => layoutOf(root) === layout, 'the layout is as it was');
      });
    }

    it('may come before the focus, and before the sheet', async () => {
      const { space, B, f10 } = await app(LIST, 'sheet="0.4 1"');
      await space.pop();
      await keyboard.open(300);
      await space.add('B');
      f10.focus();
      await sees(f10);
      expect(edgesOf(B)).to.eql([60, 300]);
    });

    it('leaves a sheet its height and its stop, and drags reach its last field', async function () {
      needs(this, 'touch');
      const { B, f0, f10 } = await app(LIST, 'sheet="0.4 1"');
      const changes = record(B, 'sheet-change');
      f0.focus();
      await keyboard.open(360);
      await until(() => `${edgesOf(B)}` === '120,360');
      expect([B.sheetIndex, changes.length]).to.eql([0, 0]);
      await finger.drag({ x: 400, y: 290 }, { y: -280, ...BRISK });
      await rest();
      await finger.drag({ x: 400, y: 290 }, { y: -280, ...BRISK });
      await rest();
      expect([edgesOf(B), isInSight(f10)]).to.eql([[0, 360], true]);
    });

    it('takes a sheet that has no room for the field to its largest stop, and back', async () => {
      const { B, f3 } = await app(LIST, 'sheet="0.25 1"');
      f3.focus();
      await keyboard.open(300);
      await sees(f3);
      await keyboard.close();
      await until(() => `${edgesOf(B)}` === '450,600');
      expect(B.sheetIndex).to.equal(0);
    });

    it('slides a screen whose field has a fixed place', async () => {
      const { B, low, high } = await app(
        field('high', 'position:absolute;top:20px') + field('low', 'position:absolute;top:500px'),
      );
      low.focus();
      await keyboard.open(300);
      await sees(low);
      high.focus();
      await sees(high);
      low.focus();
      await keyboard.close();
      await until(() => `${edgesOf(B)} ${edgesOf(low)}` === '0,600 500,540');
    });

    it('keeps a button still under the press that takes the focus from a field', async () => {
      const { space, apply, f0 } = await app(LIST, 'sheet="0.4 1"');
      f0.focus();
      await keyboard.open(300);
      await sees(apply);
      await mouse.tap(apply);
      expect(stackOf(space)).to.equal('A');
    });
  });
}

describe('the visual viewport', () => {
  it('lets a drag bring out the last field of a form that had no need to scroll', async function () {
    needs(this, 'touch');
    const { B, f0, f10 } = await app(FORM);
    f0.focus();
    stubViewport({ height: 400 });
    await finger.drag({ x: 400, y: 380 }, { y: -300, ...BRISK });
    await sees(f10);
    expect(edgesOf(B)).to.eql([0, 400]);
  });

  it('is followed when the browser pans it', async () => {
    const { B, f0, f10 } = await app(FORM);
    f10.focus();
    stubViewport({ height: 300 });
    stubViewport({ offsetTop: 200 }, 'scroll');
    expect([edgesOf(B), isInSight(f10)]).to.eql([[200, 500], true]);
    f0.focus();
    await sees(f0);
  });

  it('leaves the screen under a sheet its size and its offset', async () => {
    const { A, B, f0 } = await app(LIST, 'sheet="0.4 1"');
    A.innerHTML = TALL;
    A.scrollTop = 700;
    f0.focus();
    stubViewport({ height: 300, offsetTop: 100 });
    await frame();
    expect([edgesOf(A), edgesOf(B), A.scrollTop]).to.eql([[0, 600], [160, 400], 700]);
  });

  it("leaves a sheet's index alone when its stops all fill the room", async () => {
    const { B, f0 } = await app(LIST, 'sheet="0.6 1"');
    B.sheetIndex = 1;
    await rest();
    f0.focus();
    stubViewport({ height: 300 });
    await finger.drag({ x: 400, y: 12 }, { y: 40, ...BRISK });
    await rest();
    expect([B.sheetIndex, edgesOf(B)]).to.eql([1, [0, 300]]);
  });

  it('keeps a stage at its scale', async () => {
    const { space, B, f0 } = await app(LIST, '', 'stage="1600x1200"');
    f0.focus();
    stubViewport({ height: 300 });
    await frame();
    expect([space.stageScale, edgesOf(B)]).to.eql([0.5, [0, 300]]);
  });

  it('is no keyboard when a pinch has made it small', async () => {
    const { B, f10 } = await app(FORM);
    f10.focus();
    stubViewport({ height: 300, offsetTop: 100, scale: 2 });
    await frame();
    expect(edgesOf(B)).to.eql([0, 600]);
  });

  it('leaves a space alone that is one part of a scrolling page', async () => {
    const { A, f0 } = await page(`<div style="height:200px"></div>
      <screen-space style="height:300px"><game-screen name="A">${FORM}</game-screen></screen-space>${TALL}`);
    f0.focus();
    stubViewport({ height: 300 });
    await frame();
    expect([edgesOf(A), scrollY]).to.eql([[200, 500], 0]);
  });

  it('leaves a space alone while a field outside it has the keyboard', async () => {
    const { A, outside, f0 } = await page(`${field('outside')}
      <screen-space style="height:560px"><game-screen name="A">${FORM}</game-screen></screen-space>`);
    f0.focus();
    stubViewport({ height: 300 });
    expect(edgesOf(A)).to.eql([40, 300]);
    outside.focus();
    expect(edgesOf(A)).to.eql([40, 600]);
  });
});
