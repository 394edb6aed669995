import { expect } from '@open-wc/testing';
import { quickTransitions } from '../../../test/helpers/pace.js';
import { CRAWL, hurry, placeOf, rest, rows, seek, until } from '../../../test/helpers/page.js';
import { browser, finger } from '../../../test/input/index.js';
import { closedSheet, edgesOf, LIST, openSheet, restingTopOf, topOf } from './testing/sheets.js';

quickTransitions();

const STOPS = 'sheet="0.5 1"';
const HEADER = '<h2 id="header" style="height:40px;margin:0">Places</h2>';
const BUTTON = '<button id="button" style="height:40px;margin:0">Apply</button>';
const FILLS = 'flex:1;min-height:0';

/** Takes a sheet from its lower stop half-way to the upper one, and keeps the finger down. */
async function dragHalfWay() {
  await finger.down({ x: 200, y: 212 });
  await finger.moveBy({ y: -100 }, { steps: 4 });
}

/** A sheet in the middle of a glide to its upper stop, which takes minutes. */
async function gliding(content) {
  const found = await closedSheet(STOPS, content, { style: CRAWL });
  await found.open();
  found.sheet.sheetIndex = 1;
  await found.sheet.updateComplete;
  seek(found.space, 0.5);
  expect(topOf(found.sheet)).to.be.closeTo(100, 1);
  return found;
}

describe('a sheet between its stops', () => {
  for (const [kind, content] of Object.entries({
    'a scroller': LIST,
    'a plain box': `<div style="overflow:auto;${FILLS}">${rows(60)}</div>`,
    'its own content': rows(60),
  })) {
    it(`keeps one layout for a header and ${kind}, and has its true size at rest`, async () => {
      const { sheet, header } = await openSheet(STOPS, HEADER + content);
      await dragHalfWay();
      expect([topOf(sheet), topOf(header), sheet.offsetHeight]).to.eql([100, 124, 400]);
      await finger.moveBy({ y: 80 });
      await finger.up({ restMs: 150 });
      await rest();
      expect([edgesOf(sheet), sheet.getAnimations()]).to.eql([[0, 200, 400, 400], []]);
    });
  }

  for (const [kind, [content, style]] of Object.entries({
    'a footer': [LIST + BUTTON],
    'a sticky footer': [`${rows(60)}<p style="position:sticky;bottom:0">Total</p>`],
    'a fixed button': [`<div>${rows(60)}<b style="position:fixed;bottom:0">+</b></div>`],
    'centred text': [`<div style="display:grid;place-items:center;${FILLS}">Empty</div>`],
    'a canvas that fills it': [`<canvas style="${FILLS}"></canvas>`],
    'a list that starts at its end': [rows(60), 'flex-direction:column-reverse'],
    'a fade at its bottom': [
      `<style>#list::after{content:'';position:absolute;bottom:0}</style>${LIST}`,
    ],
    'a gradient': [LIST, 'background:linear-gradient(red,blue)'],
    padding: [LIST, 'padding:10px'],
    'round corners': [LIST, 'border-radius:20px'],
    'a greatest height': [LIST, 'max-height:350px'],
  })) {
    it(`changes its size as it moves, if it has ${kind}`, async () => {
      const { sheet } = await openSheet(`${STOPS} style="${style ?? ''}"`, content);
      await dragHalfWay();
      expect(edgesOf(sheet)).to.eql([0, 100, 400, 400]);
    });
  }

  it('keeps the gap that the page has left below it', async () => {
    const { sheet } = await openSheet(`${STOPS} style="margin-bottom:4px"`, LIST);
    await dragHalfWay();
    expect(edgesOf(sheet)).to.eql([0, 96, 400, 396]);
  });

  it('keeps the end of a scrolled list at its bottom edge', async () => {
    const { list } = await openSheet(STOPS, LIST);
    list.scrollTop = 9999;
    await dragHalfWay();
    expect(placeOf(list.lastElementChild).bottom).to.be.closeTo(400, 1);
  });

  it('shows its scrim above and its content down to the edge', async () => {
    const blue = '<div style="height:900px;background:rgb(0,0,255)"></div>';
    await openSheet(STOPS, `${blue}<style>game-screen::part(scrim){background:red}</style>`);
    await dragHalfWay();
    expect(await browser.pixel({ x: 100, y: 1 })).to.eql([255, 0, 0]);
    expect(await browser.pixel({ x: 100, y: 398 })).to.eql([0, 0, 255]);
  });
});

describe('a gliding sheet', () => {
  it('can be caught where it is, and follows the finger from there', async () => {
    const { sheet, space } = await gliding(LIST);
    await finger.down({ x: 200, y: 250 });
    await finger.moveBy({ y: 60 });
    expect(topOf(sheet)).to.be.closeTo(160, 3);
    hurry(space);
    await finger.up({ restMs: 150 });
    expect([await restingTopOf(sheet), sheet.sheetIndex]).to.eql([200, 0]);
  });

  it('leaves from where it is when it is closed', async () => {
    const { sheet, space } = await gliding(LIST);
    space.pop();
    expect(topOf(sheet)).to.be.closeTo(100, 3);
    expect(sheet.offsetHeight).to.be.closeTo(300, 3);
  });

  it('shows a control that takes the focus', async () => {
    const { button } = await gliding(`<div style="height:320px"></div>${BUTTON}${rows(9)}`);
    button.focus();
    await until(() => placeOf(button).bottom < 401);
  });

  it('arrives when the page cancels its animations', async () => {
    const { sheet } = await gliding(LIST);
    for (const animation of document.getAnimations()) animation.cancel();
    await rest();
    expect(edgesOf(sheet)).to.eql([0, 0, 400, 400]);
  });
});

it('leaves a focused control out of sight if the sheet hid it before it shrank', async () => {
  const content = `<div style="height:320px"></div>${BUTTON}${rows(9)}`;
  const { sheet, button } = await openSheet('sheet="0.5 1 0.25"', content);
  button.focus({ preventScroll: true });
  sheet.sheetIndex = 2;
  await rest();
  expect([topOf(sheet), topOf(button)]).to.eql([300, 644]);
});
