// The same content and styles go in a <flick-scroller> and in a plain scroll box, which must then
// agree.
import { expect } from '@open-wc/testing';
import { AXES } from '../dom/axes.js';
import { rangeOf } from '../dom/scrolling.js';
import { engine, finger, mouse, needs } from '../../test/input/index.js';
import { CONTENTS, DISPLAYS, layoutOf, SPACINGS, WRITINGS } from '../../test/helpers/layouts.js';
import {
  $,
  BRISK,
  frame,
  page,
  placeOf,
  record,
  rest,
  rows,
  scroller,
  steady,
  TALL,
  tiles,
  until,
} from '../../test/helpers/page.js';

/** With the scroller's own defaults, which the docs name. */
const BOX =
  'position:relative;box-sizing:border-box;width:380px;height:400px;flex:none;overflow:auto;';
/** The browser's own pan begins only after its slop, and drops that part of the way. */
const SLOP_PX = 45;

function pair(content, style = '', attributes = 'axis="both"') {
  return page(`<div style="display:flex">
    <flick-scroller id="ours" ${attributes} style="${BOX}${style}">${content}</flick-scroller>
    <div id="plain" style="${BOX}${style}">${content}</div></div>`);
}

describe('a scroller lays out as a plain box', () => {
  for (const [name, content] of Object.entries(CONTENTS)) {
    it(`with ${name} content, in every display, writing mode and spacing`, async () => {
      const { ours, plain } = await pair(content);
      for (const display of DISPLAYS) {
        for (const style of WRITINGS.flatMap((writing) =>
          SPACINGS.map((spacing) => `${BOX}${display};${writing};${spacing}`),
        )) {
          // In one place, so that both round alike.
          ours.style.cssText = plain.style.cssText = `${style};position:absolute`;
          const expected = layoutOf(plain);
          expect(layoutOf(ours), style).to.eql(expected);
          // These are the bounds of a drag. WebKit counts padding into a flex box's size that it
          // will not scroll to.
          const slack = engine === 'webkit' && /flex;.*padding/.test(style) ? 80 : 1;
          for (const [index, axis] of AXES.entries()) {
            rangeOf(ours, axis).forEach((bound, end) =>
              expect(bound, `${axis} of ${style}`).to.be.closeTo(
                expected[end].offsets[index],
                slack,
              ),
            );
          }
        }
      }
    });
  }

  it('when its height follows its content up to a limit', async () => {
    for (const display of ['block', 'flex;flex-direction:column', 'grid']) {
      const { root, ours, plain } = await pair(
        rows(9),
        `height:auto;max-height:300px;padding:20px;display:${display}`,
        '',
      );
      expect([ours.offsetHeight, layoutOf(ours)]).to.eql([plain.offsetHeight, layoutOf(plain)]);
      root.remove();
    }
  });

  it('with padding after the last row of a grid', async function () {
    needs(this, 'modern-overflow');
    const list = await scroller('', rows(20), 'display:grid;padding-bottom:80px');
    list.scrollTop = 5000;
    expect(placeOf(list).bottom - placeOf(list.lastChild).bottom).to.equal(80);
  });

  for (const display of [
    'flex;flex-direction:row',
    'flex;flex-direction:row-reverse',
    'grid;grid-auto-flow:column;grid-auto-columns:100%',
  ]) {
    it(`with dots that take no room and stay put, in a ${display}`, async () => {
      const { ours, plain } = await pair(
        tiles(4, 'width:100%;flex:none'),
        `display:${display};gap:10px;scrollbar-width:none`,
        'axis="x" dots',
      );
      const dot = await until(() => ours.shadowRoot.querySelector('[part=dot]'));
      const before = placeOf(dot).toJSON();
      for (const far of [-600, 600]) {
        ours.scrollLeft = plain.scrollLeft = far;
        await frame();
        await frame();
        expect(placeOf(ours.children[1]).x).to.equal(placeOf(plain.children[1]).x - 380);
        expect([placeOf(dot).toJSON(), before.x > 100, before.bottom]).to.eql([before, true, 400]);
      }
    });
  }

  it('unless the page styles its content part, which is then a box', async () => {
    const { list } =
      await page(`<style>#list::part(content) { max-width: 200px; margin: auto; padding: 10px }</style>
      <flick-scroller id="list" style="width:400px;height:400px;scrollbar-width:none">${rows(20)}</flick-scroller>`);
    expect(placeOf(list.firstChild).toJSON()).to.include({ x: 100, y: 10, width: 200 });
    await mouse.down({ x: 200, y: 100 });
    await mouse.moveBy({ y: 100 });
    expect(placeOf(list.shadowRoot.querySelector('[part=content]')).y).to.equal(50);
  });
});

describe('a drag goes as far as in a plain box', () => {
  const BIG = '<div style="width:3000px;height:3000px;flex:none"></div>';
  const backward = [
    ['display:flex;flex-direction:column-reverse', { y: 300 }],
    ['display:flex;flex-direction:row-reverse', { x: 300 }],
    ['display:flex;flex-direction:row-reverse;direction:rtl', { x: -300 }],
    ['display:flex;flex-wrap:wrap-reverse', { y: 300 }],
    ['writing-mode:vertical-rl', { x: 300 }],
    ['writing-mode:vertical-lr;direction:rtl', { y: 300 }],
  ];
  for (const [style, { x = 0, y = 0 }] of backward) {
    it(`in ${style}`, async function () {
      if (style.includes('wrap-reverse')) needs(this, 'modern-overflow');
      const { ours, plain } = await pair(BIG, style);
      plain.scrollTo(-x, -y);
      for (const pointer of [finger, mouse]) {
        ours.scrollTo(0, 0);
        await pointer.drag({ x: 190 - x / 2, y: 190 - y / 2 }, { x, y, ...BRISK });
        expect([ours.scrollLeft, ours.scrollTop].map(Math.round)).to.eql([
          plain.scrollLeft,
          plain.scrollTop,
        ]);
      }
      expect(Math.abs(plain.scrollLeft + plain.scrollTop)).to.equal(300);
    });
  }

  const SIZE = 'display:block;box-sizing:border-box;width:300px;height:60px;';
  const starts = {
    'a text field': [`<input style="${SIZE}" value="Some text">`, true],
    'a number field': [`<input type="number" style="${SIZE}">`, true],
    'a date field': [`<input type="date" style="${SIZE}">`, true],
    'a text area': [`<textarea style="${SIZE}">Some text</textarea>`, true],
    'a select': [`<select style="${SIZE}"><option>One</select>`, true],
    'editable text': [`<div contenteditable style="${SIZE}">Some text</div>`, true],
    'a label': [`<label style="${SIZE}"><input type="checkbox">Tick</label>`, true],
    'data-no-drag': [`<p data-no-drag style="${SIZE}margin:0">Prose</p>`, true],
    'a draggable': [`<div draggable="true" style="${SIZE}">Lift</div>`, true],
    'touch-action: pan-y': [`<div style="${SIZE}touch-action:pan-y"></div>`, true],
    'touch-action: pan-x': [`<div style="${SIZE}touch-action:pan-x"></div>`, false],
    'touch-action: pinch-zoom': [`<div style="${SIZE}touch-action:pinch-zoom"></div>`, false],
    'a pad that prevents touchstart': [
      `<div style="${SIZE}" data-prevents="touchstart"></div>`,
      false,
    ],
    'a pad that prevents touchmove': [
      `<div style="${SIZE}" data-prevents="touchmove"></div>`,
      false,
    ],
    'a text area with more to show': [
      `<textarea style="${SIZE}">${'Line\n'.repeat(99)}</textarea>`,
      false,
    ],
  };

  // Firefox's own controls swallow a finger, so its plain box is no measure here.
  if (engine !== 'firefox') starts['a video'] = [`<video controls style="${SIZE}"></video>`, true];

  /** Drags a finger up from the same place in each box, and gives how far each has scrolled. */
  async function dragBoth({ ours, plain }, x = 0) {
    const offsets = [];
    for (const box of [ours, plain]) {
      await finger.drag({ x: placeOf(box).x + 40, y: 350 }, { x, y: -200, ...BRISK, steps: 8 });
      offsets.push(await steady(() => box.scrollTop));
    }
    return offsets;
  }

  for (const [name, [control, scrolls]] of Object.entries(starts)) {
    it(`from ${name}`, async function () {
      needs(this, 'native-touch');
      const found = await pair(`<div style="height:320px"></div>${control}${TALL}`, '', '');
      for (const pad of found.root.querySelectorAll('[data-prevents]'))
        pad.addEventListener(pad.dataset.prevents, (event) => event.preventDefault());
      const [ours, plain] = await dragBoth(found);
      if (!scrolls) return expect([ours, plain]).to.eql([0, 0]);
      expect(plain).to.be.closeTo(200, SLOP_PX);
      expect(ours).to.be.closeTo(plain, SLOP_PX);
    });
  }

  for (const [name, control] of Object.entries({
    'a slider': `<input type="range" style="${SIZE}">`,
    'touch-action: pan-down': `<div style="${SIZE}touch-action:pan-down"></div>`,
    'touch-action: pan-up': `<div style="${SIZE}touch-action:pan-up"></div>`,
    'a fixed bar': '<div style="position:fixed;top:320px;width:300px;height:60px"></div>',
  })) {
    it(`from ${name}, whatever this browser makes of that`, async function () {
      needs(this, 'native-touch');
      const [ours, plain] = await dragBoth(
        await pair(`<div style="height:320px"></div>${control}${TALL}`, '', ''),
      );
      expect(ours).to.be.closeTo(plain, SLOP_PX);
    });
  }

  it('when it slants a little more sideways than up', async function () {
    needs(this, 'native-touch');
    const [ours, plain] = await dragBoth(await pair(TALL, '', ''), 220);
    expect(ours).to.be.closeTo(plain, SLOP_PX);
  });

  it('and a tap still edits a field', async () => {
    const list = await scroller(
      '',
      `<div style="height:320px"></div><input style="${SIZE}">${TALL}`,
    );
    const field = $('input');
    const focuses = record(field, 'focus');
    await finger.tap(field, { wobble: 3 });
    await rest();
    expect([document.activeElement, focuses.length, list.scrollTop]).to.eql([field, 1, 0]);
  });
});
