// Drags that belong to other code, or that other code must hear the end of.
import { expect } from '@open-wc/testing';
import { engine, finger, mouse, needs, needsCss, pen } from '../../../test/input/index.js';
import {
  $,
  BRISK,
  onTop,
  placeOf,
  record,
  rest,
  rows,
  stackOf,
  steady,
  TALL,
  tiles,
  until,
} from '../../../test/helpers/page.js';
import { stall } from '../../../test/helpers/stall.js';

const AT = { x: 100, y: 250 };
const RIGHT = { x: 200, ...BRISK };
const UP = { y: -150, ...BRISK };
const QUICK = { style: '--screen-duration:30ms' };
const widget = (style = '') => `<div id="widget" style="height:300px;${style}"></div>`;

for (const pointer of [finger, mouse]) {
  describe(`with the ${pointer.name}`, () => {
    const ways = [
      ['pan-y', false, true],
      ['pan-x', true, false],
      ['pan-y pinch-zoom', false, true],
      ['pinch-zoom', false, false],
    ];
    if (CSS.supports('touch-action', 'pan-left'))
      ways.push(['pan-left pan-up', true, false], ['pan-right pan-down', false, true]);
    for (const [action, swipes, scrolls] of ways) {
      it(`goes by touch-action: ${action}, axis by axis`, async () => {
        const { space, list } = await onTop(
          `<flick-scroller id="list">${widget(`touch-action:${action}`)}${TALL}</flick-scroller>`,
          '',
          QUICK,
        );
        await pointer.drag(AT, UP);
        expect(Math.round(list.scrollTop)).to.equal(scrolls ? 150 : 0);
        await pointer.drag({ x: 100, y: 50 }, RIGHT);
        await rest();
        expect(stackOf(space)).to.equal(swipes ? 'A' : 'AB');
      });
    }

    for (const [name, drag] of Object.entries({ 'a back swipe': RIGHT, 'a scroll': UP })) {
      it(`cancels the pointer, once, for the element on which ${name} began`, async () => {
        await onTop(`<flick-scroller>${widget()}${TALL}</flick-scroller>`, '', QUICK);
        const events = record($('#widget'), 'pointerdown', 'pointerup', 'pointercancel', 'click');
        await pointer.drag(AT, drag);
        expect(events.map(({ type }) => type)).to.eql(['pointerdown', 'pointercancel']);
        expect(events[1]).to.include({
          pointerId: events[0].pointerId,
          pointerType: events[0].pointerType,
        });
      });
    }

    const layers = {
      'a modal dialog': ['dialog', (layer) => layer.showModal()],
      'a popover': ['div popover', (layer) => layer.showPopover()],
    };
    for (const [name, [tag, open]] of Object.entries(layers)) {
      it(`moves nothing behind ${name}, and scrolls a list in it`, async function () {
        if (tag.includes('popover')) needsCss(this, 'selector(:popover-open)');
        const { space, B, list, layer, inner } = await onTop(`<flick-scroller id="list">
          <${tag} id="layer" style="position:fixed;top:20px;right:auto;bottom:auto;left:20px;margin:0;padding:0;width:360px;height:360px">
            <flick-scroller id="inner" style="height:150px">${rows(20)}</flick-scroller>
          </${tag.split(' ')[0]}>${TALL}</flick-scroller>`);
        open(layer);
        const blurs = record(B, 'screen-blur');
        for (const drag of [RIGHT, UP]) await pointer.drag(AT, drag);
        await pointer.drag({ x: 100, y: 150 }, { y: -100, ...BRISK });
        expect([stackOf(space), blurs, list.scrollTop, Math.round(inner.scrollTop)]).to.eql([
          'AB',
          [],
          0,
          100,
        ]);
      });

      if (pointer !== finger) continue;
      it(`keeps the browser from a drag in ${name} while script is busy`, async function () {
        needs(this, 'native-touch');
        if (tag.includes('popover')) needsCss(this, 'selector(:popover-open)');
        const { list, layer } = await onTop(`<flick-scroller id="list">
          <${tag} id="layer" style="margin:0;width:360px;height:360px">
            <button>Close</button>
          </${tag.split(' ')[0]}>${TALL}</flick-scroller>`);
        open(layer);
        layer.addEventListener('pointerdown', () => stall(100));
        const ends = record(layer, 'pointerup', 'pointercancel');
        const waitsForScript = [];
        // Any but a passive listener would itself make the browser wait.
        layer.addEventListener('touchstart', (event) => waitsForScript.push(event.cancelable), {
          passive: true,
        });
        for (const drag of [RIGHT, UP]) await pointer.drag(AT, drag);
        if (engine !== 'firefox') expect(waitsForScript).to.eql([true, true]);
        expect([ends.map(({ type }) => type), list.scrollTop]).to.eql([
          ['pointerup', 'pointerup'],
          0,
        ]);
      });
    }

    it("moves nothing from a modal dialog's backdrop", async () => {
      const { space, B } = await onTop('<dialog style="margin:0">Sure?</dialog>');
      $('dialog').showModal();
      await pointer.drag(AT, RIGHT);
      expect([stackOf(space), placeOf(B).x]).to.eql(['AB', 0]);
    });

    it('starts no back swipe from a field', async () => {
      const { space } = await onTop('<textarea style="height:300px"></textarea>');
      await pointer.drag(AT, RIGHT);
      expect([stackOf(space), space.transiting]).to.eql(['AB', false]);
    });
  });
}

describe('other code', () => {
  it('keeps a mouse that it has captured', async () => {
    const { space, widget: knob } = await onTop(widget());
    knob.onpointerdown = ({ pointerId }) => knob.setPointerCapture(pointerId);
    const events = record(knob, 'pointerup', 'pointercancel');
    await mouse.drag(AT, RIGHT);
    expect([stackOf(space), events.map(({ type }) => type)]).to.eql(['AB', ['pointerup']]);
  });

  it('keeps a finger whose moves it prevents, even if it stops the event there', async function () {
    needs(this, 'touch');
    const { space, B, widget: pad } = await onTop(widget(), '', QUICK);
    pad.addEventListener('touchmove', (event) => (event.preventDefault(), event.stopPropagation()));
    const ends = record(pad, 'pointerup', 'pointercancel');
    await finger.drag(AT, RIGHT);
    await rest();
    expect([stackOf(space), placeOf(B).x, ends.map(({ type }) => type)]).to.eql([
      'AB',
      0,
      ['pointerup'],
    ]);
  });

  for (const passive of [false, true]) {
    const kind = passive ? 'passive' : 'blocking';
    it(`does not stop our drags by stopping touchmove in a ${kind} listener`, async function () {
      needs(this, 'touch');
      const { space, list, wrapper } = await onTop(
        `<flick-scroller id="list"><div id="wrapper">${rows(50)}</div></flick-scroller>`,
        '',
        QUICK,
      );
      wrapper.addEventListener('touchmove', (event) => event.stopPropagation(), { passive });
      await finger.drag(AT, UP);
      expect(list.scrollTop).to.be.closeTo(150, 1);
      await finger.drag(AT, RIGHT);
      await rest();
      expect(stackOf(space)).to.equal('A');
    });
  }

  it('does not end our drag by removing the row under the finger', async function () {
    needs(this, 'native-touch');
    const { list } = await onTop(`<flick-scroller id="list">${rows(50)}</flick-scroller>`);
    await finger.down({ x: 20, y: 375 });
    await finger.moveBy({ y: -50 });
    list.children[7].replaceWith(list.children[7].cloneNode(true));
    await finger.moveBy({ y: -200 });
    expect(list.scrollTop).to.be.closeTo(250, 1);
  });

  it('does not stop our drags by preventing every touchmove of the page, as games do', async function () {
    needs(this, 'touch');
    const { root, list } = await onTop(`<flick-scroller id="list">${TALL}</flick-scroller>`);
    root.addEventListener('touchmove', (event) => event.preventDefault());
    await finger.drag(AT, UP);
    expect(list.scrollTop).to.be.closeTo(150, 1);
  });

  it('is resized by its corner', async () => {
    const { list, widget: box } = await onTop(
      `<flick-scroller id="list">${widget('width:200px;resize:vertical;overflow:hidden')}${TALL}</flick-scroller>`,
    );
    await mouse.drag({ x: 195, y: 295 }, UP);
    expect([box.offsetHeight < 200, list.scrollTop]).to.eql([true, 0]);
  });
});

describe('a touch that we decline', () => {
  it('scrolls a row sideways from data-no-drag', async function () {
    needs(this, 'native-touch');
    const { row } = await onTop(
      `<flick-scroller id="row" axis="x"><p data-no-drag style="width:390px"></p>${tiles(9)}</flick-scroller>`,
    );
    await finger.drag({ x: 300, y: 200 }, { x: -200 });
    expect(await steady(() => row.scrollLeft)).to.be.within(150, 200);
  });

  it("scrolls along an axis that only the page's overflow allows", async function () {
    needs(this, 'native-touch');
    const { list } = await onTop(
      '<flick-scroller id="list" style="overflow-x:auto"><div style="width:900px;height:900px"></div></flick-scroller>',
    );
    await finger.drag({ x: 300, y: 200 }, { x: -200 });
    await until(() => list.scrollLeft > 150);
  });
});

describe('a pen', () => {
  it('selects no text as it swipes back or scrolls', async function () {
    needs(this, 'pen');
    const { space, list } = await onTop(
      `<flick-scroller id="list"><p>${'Some words. '.repeat(400)}</p></flick-scroller>`,
      '',
      QUICK,
    );
    await pen.drag(AT, UP);
    expect([Math.round(list.scrollTop), `${getSelection()}`]).to.eql([150, '']);
    await pen.down(AT);
    await pen.moveBy({ x: 200, y: 40 });
    expect([space.transiting, `${getSelection()}`]).to.eql([true, '']);
  });
});
