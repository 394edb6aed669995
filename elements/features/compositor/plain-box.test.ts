// A scroller whose content changes in mid-glide, beside a plain box that gets the same changes.
import { expect } from '@open-wc/testing';
import fc from 'fast-check';
import { flickUntilItGlides } from '../../../test/helpers/flicks.js';
import { frame, many, page, placeOf, rest, rows, until } from '../../../test/helpers/page.js';
import { mouse, needsCss } from '../../../test/input/index.js';
import { ENDLESS, isFlying, LOW, needsFlight } from './testing/glides.js';

const BOX = 'position:relative;width:380px;height:400px;overflow:hidden auto';

async function pair(content, { attributes = ENDLESS, css = '' } = {}) {
  const { ours, plain, root } = await page(`<style>${css}</style><div style="display:flex">
    <flick-scroller id="ours" class="box" ${attributes} style="${BOX}">${content}</flick-scroller>
    <div id="plain" class="box" style="${BOX}">${content}</div></div>`);
  return { ours, plain, root, both: (change) => [ours, plain].forEach(change) };
}

async function glideFrom(list, offset) {
  list.scrollTop = offset;
  await frame();
  await flickUntilItGlides(mouse, list, LOW, { y: -200 });
  await frame();
  await frame();
}

/** Makes a change in both boxes at one offset, and compares what they then show. */
async function expectSameAfter(change, { ours, plain, both }, what = '') {
  plain.scrollTop = ours.scrollTop;
  both((box) => change(box.querySelector('.rows') ?? box));
  await Promise.resolve();
  const lastTop = (box) => placeOf(box.lastElementChild).bottom;
  expect(lastTop(ours), `the place of the content ${what}`).to.be.closeTo(lastTop(plain), 1.5);
  expect(ours.scrollTop, `the offset ${what}`).to.be.closeTo(plain.scrollTop, 1);
  expect(ours.scrollHeight, `the length ${what}`).to.equal(plain.scrollHeight);
}

async function expectToGlideOn(list, what = '') {
  const { scrollTop } = list;
  const start = document.timeline.currentTime;
  await until(() => list.scrollTop > scrollTop + 10 || !list.moving);
  const furthest = scrollTop + 50 + list.maxVelocity * (document.timeline.currentTime - start);
  expect(list.scrollTop, `the glide ${what}`).to.be.within(scrollTop + 10, furthest);
}

const remove = (list, from, count) =>
  [...list.children].slice(from, from + count).forEach((row) => row.remove());

const HIDDEN = `<div hidden>${'<i></i>'.repeat(3000)}</div>`;
const card = (i) =>
  `<div><div style="height:120px">Picture</div><div style="height:60px">Card ${i}</div></div>`;
const LISTS = {
  'a short list': [rows(300)],
  'a long list': [rows(800)],
  'a list that stays a layer': [`${rows(300)}${HIDDEN}${rows(1)}`],
  'a list in a wrapper': [`<h2>Head</h2><div class="rows">${rows(800)}</div>${rows(1)}`],
  cards: [many(200, card)],
  'a grid': [rows(400), '.box { display: grid; gap: 4px; padding: 10px }'],
  'a list under a sticky header': [
    `<h2 style="position:sticky;top:0">Head</h2><div class="rows">${rows(300)}</div>${rows(1)}`,
  ],
};

describe('as in a plain box, a glide', () => {
  for (const [name, [content, css]] of Object.entries(LISTS)) {
    it(`of ${name} goes on when 40 rows go above the view and 40 come below`, async function () {
      needsCss(this, 'overflow-anchor:auto');
      const boxes = await pair(content, { css });
      await glideFrom(boxes.ours, 8000);
      await expectSameAfter((list) => list.append(...[...list.children].slice(0, 40)), boxes);
      await expectToGlideOn(boxes.ours);
    });
  }

  it('with no-rebound goes on when most rows above the view go', async function () {
    needsCss(this, 'overflow-anchor:auto');
    const boxes = await pair(rows(400), { attributes: `${ENDLESS} no-rebound` });
    await glideFrom(boxes.ours, 12_000);
    await expectSameAfter((list) => remove(list, 0, 220), boxes);
    await expectToGlideOn(boxes.ours);
  });

  for (const attributes of ['no-rebound', '']) {
    it(`with ${attributes || 'a rebound'} rests at the new end when 200 rows are cut to 60`, async () => {
      const { ours, plain, both } = await pair(rows(200), {
        attributes: `${ENDLESS} ${attributes}`,
      });
      await glideFrom(ours, 3000);
      plain.scrollTop = ours.scrollTop;
      both((box) => remove(box, 60, 140));
      await until(() => ours.scrollTop === plain.scrollTop);
      if (attributes) await rest();
      expect([ours.scrollTop, plain.scrollTop]).to.eql([2600, 2600]);
    });
  }

  it('is not anchored under overflow-anchor: none', async () => {
    const boxes = await pair(rows(800), { css: '.box { overflow-anchor: none }' });
    await glideFrom(boxes.ours, 3000);
    await expectSameAfter((list) => remove(list, 0, 10), boxes);
  });

  it('keeps what is in view when a card grows above it', async function () {
    needsFlight(this);
    const boxes = await pair(many(200, card), { attributes: 'friction="1e-6" max-velocity="0.1"' });
    await glideFrom(boxes.ours, 3000);
    await until(() => boxes.ours.scrollTop % 180 > 125);
    const index = Math.floor(boxes.ours.scrollTop / 180);
    const grow = (list) => (list.children[index].firstChild.style.height = '200px');
    await expectSameAfter(grow, boxes);
  });

  it('goes on flying through a change that moves nothing', async function () {
    needsFlight(this);
    const { ours } = await pair(rows(800));
    await glideFrom(ours, 3000);
    const flights = ours.shadowRoot.getAnimations();
    ours.children[70].style.color = 'red';
    await Promise.resolve();
    expect(isFlying(ours)).to.be.true;
    expect(ours.shadowRoot.getAnimations()).to.have.members(flights);
  });
});

describe('random changes in mid-glide show as in a plain box', () => {
  const CHANGES = {
    add: (list, at, size) => list.children[at].insertAdjacentHTML('beforebegin', rows(size)),
    remove,
    grow: (list, at, size) => (list.children[at].style.marginBottom = `${size * 30}px`),
    hide: (list, at) => (list.children[at].hidden = true),
    move: (list, at, size) => list.children[size].before(list.children[at]),
    recycle: (list, _, size) => list.append(...[...list.children].slice(0, size)),
    rewrite: (list, at) => (list.children[at].textContent = 'New'),
  };
  const step = fc.record({
    kind: fc.constantFrom(...Object.keys(CHANGES)),
    /** Counted from the first row in view. */
    row: fc.oneof(fc.integer({ min: -3, max: 3 }), fc.integer({ min: -30, max: 30 })),
    size: fc.integer({ min: 1, max: 6 }),
    /** Otherwise in a task between two frames. */
    isInFrame: fc.boolean(),
  });

  for (const [seed, [name, [content, css]]] of Object.entries(LISTS).entries()) {
    it(`in ${name}`, async function () {
      // Other engines anchor by rules of their own, and do so themselves.
      needsFlight(this);
      const boxes = await pair(content, { css });
      const { ours } = boxes;
      await glideFrom(ours, 9000);
      for (const { kind, row, size, isInFrame } of fc.sample(step, { seed, numRuns: 25 })) {
        await (isInFrame ? frame() : new Promise((resolve) => setTimeout(resolve)));
        const { children } = ours.querySelector('.rows') ?? ours;
        const at = [...children].findIndex((each) => placeOf(each).bottom > 0) + row;
        const what = `after ${kind}(${row}, ${size})`;
        await expectSameAfter((list) => CHANGES[kind](list, at, size), boxes, what);
        await expectToGlideOn(ours, what);
      }
    });
  }
});

describe('after a glide, a row lies as in a plain box once it is made fixed', () => {
  const FIXED = '{ position: fixed; top: 30px }';
  const click = (element) => () => mouse.tap({ x: 10, y: placeOf(element).y + 5 });
  const causes = {
    'by :focus': [`.held:focus ${FIXED}`, ({ row }) => row.focus({ preventScroll: true })],
    'by :hover': [`.box:hover .held ${FIXED}`, () => mouse.moveTo({ x: 100, y: 100 })],
    'by :checked': [`input:checked ~ * .held ${FIXED}`, ({ box }) => click(box)()],
    'by a class around it': [`.open .held ${FIXED}`, ({ root }) => root.classList.add('open')],
    'by a new rule': ['', ({ root }) => root.firstChild.sheet.insertRule(`.held ${FIXED}`)],
  };
  const HELD = '<div class="held" tabindex="-1" style="height:50px">Held</div>';
  const lists = { '700 rows': HELD + rows(700), 'a layer': HELD + rows(700) + HIDDEN };
  for (const [list, content] of Object.entries(lists)) {
    for (const [name, [css, cause]] of Object.entries(causes)) {
      it(`${name}, in ${list}`, async function () {
        needsFlight(this);
        const { ours, root } = await pair(content, { attributes: '', css });
        const box = Object.assign(document.createElement('input'), { type: 'checkbox' });
        root.firstChild.after(box);
        await mouse.moveTo({ x: 790, y: 590 });
        ours.goTo(60);
        await rest();
        await cause({ root, box, row: ours.firstChild });
        if (name !== 'by :focus') await frame().then(frame);
        expect(placeOf(ours.firstChild).y).to.equal(30);
      });
    }
  }
});
