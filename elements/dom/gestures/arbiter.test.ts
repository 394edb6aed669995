import { expect } from '@open-wc/testing';
import { engine, finger, mouse, needs, skip } from '../../../test/input/index.js';
import {
  $,
  onTop,
  page,
  placeOf,
  record,
  rest,
  rows,
  screens,
  scroller,
  stackOf,
  tiles,
  until,
} from '../../../test/helpers/page.js';
import { quickTransitions } from '../../../test/helpers/pace.js';

quickTransitions();

const IMAGE = `data:image/svg+xml,<svg xmlns='http://www.w3.org/2000/svg' width='300' height='80'/>`;

for (const pointer of [finger, mouse]) {
  describe(`who gets a drag of the ${pointer.name}`, () => {
    it('gives it to the screen while its list is at the top, else to the list, and never to both', async () => {
      const { space, B, list } = await onTop(
        `<flick-scroller id="list">${rows(50)}</flick-scroller>`,
        'direction="down"',
      );
      for (const [offset, screenAt, listAt] of [
        [0, 100, 0],
        [200, 0, 100],
        [40, 0, 0],
      ]) {
        list.scrollTop = offset;
        await pointer.down({ x: 200, y: 100 });
        await pointer.moveBy({ y: 100 });
        expect([placeOf(B).y, list.scrollTop].map(Math.round)).to.eql([screenAt, listAt]);
        await pointer.up({ restMs: 120 });
        await rest();
      }
      expect(stackOf(space)).to.equal('AB');
    });

    it('gives it to a slider, to a row that can scroll, and only then to the screen', async function () {
      if (pointer === finger) needs(this, 'native-touch');
      const { space, row, slider } =
        await onTop(`<input id="slider" type="range" value="0" style="height:40px">
        <flick-scroller id="row" axis="x">${tiles(20)}</flick-scroller>`);
      await pointer.drag({ x: 10, y: 22 }, { x: 200 });
      expect(+slider.value).to.be.within(40, 60);
      row.scrollLeft = 300;
      await pointer.drag({ x: 50, y: 100 }, { x: 200 });
      expect([Math.round(row.scrollLeft), stackOf(space)]).to.eql([100, 'AB']);
      row.scrollLeft = 0;
      await pointer.drag({ x: 50, y: 100 }, { x: 200 });
      await rest();
      expect(stackOf(space)).to.equal('A');
    });

    it('goes back from over a plain scroll box', async () => {
      const { space } = await onTop(`<div style="height:100%;overflow:auto">${rows(50)}</div>`);
      await pointer.drag({ x: 50, y: 200 }, { x: 200 });
      await rest();
      expect(stackOf(space)).to.equal('A');
    });

    it('passes from an inner scroller at its end to the outer one, through a shadow root', async () => {
      const outer = await scroller('', `<div id="host"></div>${rows(50)}`);
      $('#host').attachShadow({ mode: 'open' }).innerHTML =
        `<flick-scroller style="height:300px">${rows(8)}</flick-scroller>`;
      const inner = $('#host').shadowRoot.firstChild;
      for (const offsets of [
        [100, 0],
        [100, 150],
      ]) {
        await pointer.drag({ x: 200, y: 250 }, { y: -150 });
        await until(() => !inner.moving && !outer.moving);
        expect([inner.scrollTop, outer.scrollTop].map(Math.round)).to.eql(offsets);
      }
    });

    it('passes over a disabled scroller', async () => {
      const outer = await scroller(
        '',
        `<flick-scroller id="inner" disabled style="height:300px">${rows(20)}</flick-scroller>${rows(50)}`,
      );
      await pointer.drag({ x: 200, y: 250 }, { y: -150 });
      expect([$('#inner').scrollTop, outer.scrollTop].map(Math.round)).to.eql([0, 150]);
    });

    for (const control of [
      '<button>Press</button>',
      '<a href="#link">A link with text</a>',
      `<img alt="" src="${IMAGE}">`,
      '<input type="checkbox">',
    ]) {
      it(`neither clicks, selects nor lifts ${control.match(/\w+/)}, and lets a wobbly tap click once`, async () => {
        const list = await scroller('', `${rows(6)}<div id="box">${control}</div>${rows(50)}`);
        const target = $('#box').firstChild;
        const events = record(list, 'click', 'drag');
        list.addEventListener('click', (event) => event.preventDefault());
        await pointer.drag(target, { y: -200 });
        expect([Math.round(list.scrollTop), events, `${getSelection()}`]).to.eql([200, [], '']);
        await pointer.tap(target, { wobble: 3 });
        expect([events.length, Math.round(list.scrollTop)]).to.eql([1, 200]);
      });
    }

    // From the others a finger scrolls, as it does in a plain box. See plain-box.test.ts.
    const keepers = [
      '<canvas style="touch-action:none"',
      ...(pointer === mouse ? ['<div data-no-drag', '<textarea', '<div contenteditable'] : []),
    ];
    for (const keeper of keepers) {
      it(`leaves it to ${keeper}>`, async () => {
        const list = await scroller(
          '',
          `<style>#keeper{width:300px;height:300px}</style>${keeper} id="keeper"></${keeper.match(/\w+/)}>${rows(50)}`,
        );
        await pointer.drag({ x: 100, y: 250 }, { y: -150 });
        expect([list.scrollTop, list.moving]).to.eql([0, false]);
      });
    }

    it('drags on when a virtual list removes the row under it', async () => {
      const list = await scroller();
      await pointer.down({ x: 20, y: 375 });
      await pointer.moveBy({ y: -50 });
      list.children[7].replaceWith(list.children[7].cloneNode(true));
      await pointer.moveBy({ y: -200 });
      expect(list.scrollTop).to.be.closeTo(250, 1);
    });

    it('works within a page that forbids all panning, as games do', async () => {
      const { list } = await page(
        `<div style="touch-action:none"><flick-scroller id="list" style="height:400px">${rows(50)}</flick-scroller></div>`,
      );
      await pointer.drag({ x: 100, y: 300 }, { y: -150 });
      expect(list.scrollTop).to.be.closeTo(150, 1);
    });
  });
}

describe('what the browser keeps', () => {
  it('selects text in an input, also in a shadow root', async () => {
    const list = await scroller(
      'axis="both"',
      `<div id="host" style="width:900px"></div>${rows(50)}`,
    );
    $('#host').attachShadow({ mode: 'open' }).innerHTML =
      '<input value="some words to select" style="width:300px">';
    const input = $('#host').shadowRoot.firstChild;
    await mouse.drag({ x: 250, y: 10 }, { x: -247 });
    expect([input.selectionStart, input.selectionEnd, list.scrollLeft]).to.eql([0, 20, 0]);
  });

  it('selects nothing with a drag that begins beside the rows, or in a shadow root', async () => {
    for (const style of ['margin:0 80px', '']) {
      const list = await scroller('', `<div style="${style}"></div>`);
      list.firstChild.attachShadow({ mode: 'open' }).innerHTML = rows(50);
      await mouse.drag({ x: 30, y: 310 }, { y: -200 });
      expect([
        Math.round(list.scrollTop),
        getSelection().type === 'Range',
        `${getSelection()}`,
      ]).to.eql([200, false, '']);
      list.remove();
    }
  });

  it('selects text where a drag has no other use', async () => {
    await screens({ a: 'Some words to select, which run on for a while' });
    await mouse.drag({ x: 2, y: 8 }, { x: 200, steps: 20 });
    expect(`${getSelection()}`).to.contain('words');
  });

  it('scrolls a plain box on its own axis, and hands over to our list at its end', async function () {
    needs(this, 'native-touch');
    const { list, box } = await onTop(
      `<flick-scroller id="list"><div id="box" style="height:300px;overflow:auto">${rows(8)}</div>${rows(50)}</flick-scroller>`,
    );
    await finger.drag({ x: 200, y: 280 }, { y: -200 });
    await until(() => box.scrollTop === 100);
    // Firefox hands a few pixels of its own pan on.
    const before = list.scrollTop;
    await finger.drag({ x: 200, y: 250 }, { y: -200 });
    if (engine === 'firefox') expect(before).to.be.below(10);
    else expect(before).to.equal(0);
    expect(list.scrollTop).to.be.closeTo(before + 200, engine === 'firefox' ? 5 : 1);
  });

  it('scrolls the page from a row, and from a list at its end', async function () {
    needs(this, 'native-touch');
    const { list } = await page(`<flick-scroller axis="x">${tiles(20)}</flick-scroller>
      <flick-scroller id="list" style="height:400px">${rows(10)}</flick-scroller><div style="height:2000px"></div>`);
    list.scrollTop = 100;
    for (const y of [90, 300]) {
      scrollTo(0, 0);
      await finger.drag({ x: 100, y }, { y: -80 });
      await until(() => scrollY > 40);
    }
    expect(list.scrollTop).to.equal(100);
  });

  it('zooms by a pinch, and then pans the zoomed page before it swipes', async function () {
    needs(this, 'native-touch');
    if (engine === 'chromium87') skip(this, 'a pinch zooms from the corner, in a plain page too');
    const { space } = await onTop(`<flick-scroller>${rows(50)}</flick-scroller>`);
    await finger.pinch({ x: 250, y: 200 }, 2.5);
    await until(() => visualViewport.scale > 1.5);
    const { offsetLeft } = visualViewport;
    await finger.drag({ x: 50, y: 100 }, { x: 100 });
    await until(() => visualViewport.offsetLeft < offsetLeft);
    expect([stackOf(space), space.transiting]).to.eql(['AB', false]);
  });
});
