// A screen against a plain page with the same content.
import { expect } from '@open-wc/testing';
import { MAIN, openPage } from '../../test/pages/open-page.js';
import { browser, engine, finger, keys, mouse, needs, needsCss } from '../../test/input/index.js';
import {
  CONTENTS,
  DISPLAYS,
  layoutOf,
  placesIn,
  SPACINGS,
  WRITINGS,
} from '../../test/helpers/layouts.js';
import {
  $,
  BRISK,
  CRAWL,
  frame,
  many,
  NOW,
  onTop,
  page,
  placeOf,
  record,
  rest,
  rows,
  screens,
  seek,
  stackOf,
  steady,
  TALL,
  until,
} from '../../test/helpers/page.js';

const MIDDLE = { x: 200, y: 200 };
/** The largest padding of the layouts, with a tile's margin. */
const MOST_SPACING_PX = 83;
/** The layouts in which an engine's own boxes are not alike. */
const ODD_DISPLAYS = {
  // How far it scrolls back to a centred item depends on what it laid out before.
  webkit: /align-items/,
  // The scroll range of a centred grid differs by a pixel.
  chromium87: /place-content/,
  // The same; and a box that takes its height from `top` and `bottom` breaks no column there.
  chromium102: /place-content|columns:2/,
};
const END = '<button id="end">End</button>';
const isInView = (element) => placeOf(element).top >= 0 && placeOf(element).bottom <= 401;

describe('a screen lays out and scrolls as a plain box of its size', () => {
  for (const name of ['tiles', 'mixed']) {
    it(`with ${name} content, in every display, writing mode and spacing`, async () => {
      const plainStyle =
        'position:relative;box-sizing:border-box;width:400px;height:400px;overflow:auto;';
      // That its children do not shrink is the one documented difference.
      const { B, plain } =
        await page(`<style>#plain > *, #plain > span > * { flex-shrink: 0 } game-screen > span > * { flex-shrink: 0 }</style>
        <screen-space style="width:400px;height:400px"><game-screen name="B">${CONTENTS[name]}</game-screen></screen-space>
        <div id="plain">${CONTENTS[name]}</div>`);
      const odd = ODD_DISPLAYS[engine];
      for (const display of DISPLAYS.filter((each) => !odd?.test(each))) {
        for (const style of WRITINGS.flatMap((writing) =>
          SPACINGS.map((spacing) => `scrollbar-width:none;${display};${writing};${spacing}`),
        )) {
          plain.setAttribute('style', plainStyle + style);
          B.setAttribute('style', style);
          // As before any input.
          B.dispatchEvent(new Event('pointerover'));
          for (const axis of [0, 1]) {
            const [ours, expected] = [B, plain].map((box) =>
              layoutOf(box).map(({ offsets }) => offsets[axis]),
            );
            // A screen does not scroll for padding and margins alone, which hide nothing.
            const mayStay = expected[1] - expected[0] <= MOST_SPACING_PX && ours[0] === ours[1];
            expect(ours, style).to.eql(mayStay ? [0, 0] : expected);
          }
          for (const box of [B, plain]) box.scrollTo(0, 0);
          expect(placesIn(B), style).to.eql(placesIn(plain));
        }
      }
    });
  }

  it('with fixed, sticky and absolute elements where a real page has them', async () => {
    const content = `<header style="position:sticky;top:0;height:40px"></header>${TALL}
      <b style="position:fixed;left:10px;bottom:10px;width:50px;height:50px"></b><i style="position:absolute;top:500px;width:9px;height:9px"></i>`;
    const placesAfterScrolling = async (markup, scrollerOf) => {
      const view = await openPage(markup);
      await view.document.querySelector('screen-space')?.settled();
      scrollerOf(view.document).scrollTop = 700;
      return ['header', 'div', 'b', 'i'].map((tag) => placeOf(view.document.querySelector(tag)).y);
    };
    const plain = await placesAfterScrolling(
      `<body style="margin:0">${content}`,
      ({ documentElement }) => documentElement,
    );
    const ours = await placesAfterScrolling(
      `${MAIN}<screen-space><game-screen>${content}</game-screen></screen-space>`,
      (root) => root.querySelector('game-screen'),
    );
    expect(ours).to.eql(plain);
    expect(plain[1]).to.equal(-660);
  });
});

describe('content that is longer than its screen', () => {
  const inputs = {
    'a finger': ['native-touch', () => finger.flick({ x: 200, y: 380 }, { y: -360 })],
    'the wheel': ['wheel', () => mouse.wheel(MIDDLE, { y: 1000 })],
    PageDown: [undefined, () => keys.press('PageDown')],
    Tab: [undefined, () => keys.press('Tab')],
  };
  const wrappers = {
    'by itself': TALL + END,
    'in a scroller in a form': `<form><flick-scroller>${TALL}${END}</flick-scroller></form>`,
  };
  for (const [where, b] of Object.entries(wrappers)) {
    for (const [name, [ability, step]] of Object.entries(inputs)) {
      it(`is reached by ${name}, ${where}`, async function () {
        if (ability) needs(this, ability);
        const { space, end } = await screens({ b });
        await space.add('B', NOW);
        await until(async () => isInView(end) || void (await step()), 'the button is in view');
      });
    }
  }

  it("is read with a remote's arrows, though it holds no control", async () => {
    const { space, B } = await screens({ space: 'controls', b: TALL });
    await space.add('B', NOW);
    await keys.press('ArrowDown');
    expect(B.scrollTop).to.be.within(40, 400);
  });

  const growths = {
    'is appended': ['', (B) => B.insertAdjacentHTML('beforeend', TALL)],
    'overflows a wrapper of full height': [
      '<div style="height:100%"><p></p></div>',
      (B) => (B.querySelector('p').innerHTML = TALL),
    ],
    'is unfolded': [
      `<details><summary>More</summary>${TALL}</details>`,
      (B) => (B.firstChild.open = true),
    ],
    'is bare text': ['', (B) => B.append('Some words. '.repeat(900))],
    'is a drawing': [
      '',
      (B) => B.insertAdjacentHTML('beforeend', '<svg width="50" height="3000"></svg>'),
    ],
    'joins a sprite that was clipped': [
      '<b style="position:absolute;top:900px">Sprite</b>',
      (B) => B.insertAdjacentHTML('beforeend', TALL),
    ],
  };
  for (const [name, [b, grow]] of Object.entries(growths)) {
    it(`scrolls once it ${name}`, async () => {
      const { B } = await onTop(b);
      grow(B);
      await until(() => getComputedStyle(B).overflowY === 'auto');
    });
  }

  it('can be scrolled to by a script in the same breath', async () => {
    const { B } = await onTop('');
    B.innerHTML = TALL + END;
    $('#end').scrollIntoView();
    await frame();
    await frame();
    expect(isInView($('#end'))).to.be.true;
  });

  it('scrolls back up before a swipe down takes the screen', async function () {
    needs(this, 'native-touch');
    const { space, B } = await onTop(TALL, 'direction="down"');
    B.scrollTop = 100;
    for (const stack of ['AB', 'A']) {
      await finger.drag({ x: 200, y: 50 }, { y: 250 });
      await rest();
      expect([stackOf(space), await steady(() => B.scrollTop)]).to.eql([stack, 0]);
    }
  });

  it('keeps a fixed bar in place as it scrolls, slides out and is swiped', async () => {
    const { space, B, bar } = await onTop(
      `${TALL}<p><b id="bar" style="position:fixed;left:0;bottom:0;height:40px">Bar</b></p>`,
      '',
      { style: CRAWL },
    );
    const barAt = () => [placeOf(bar).x, placeOf(bar).y].map(Math.round);
    B.scrollTop = 700;
    expect(barAt()).to.eql([0, 360]);
    await mouse.down(MIDDLE);
    await mouse.moveBy({ x: 100 });
    expect(barAt()).to.eql([100, 360]);
    space.add('C');
    seek(space, 0.5);
    expect(barAt()).to.eql([Math.round(placeOf(B).x), 360]);
  });

  it('is scrolled as before after sleep, and from the top on the next visit', async () => {
    const { space, B } = await onTop(`<template>${TALL}</template>`);
    B.scrollTop = 700;
    const covers = ['C', document.createElement('game-screen')];
    for (const [depth, pops] of [
      [1, 1],
      [2, 1],
      [2, 2],
    ]) {
      for (const cover of covers.slice(0, depth)) await space.add(cover, NOW).then(frame);
      if (pops > 1) await space.pop(undefined, NOW).then(frame).then(frame);
      await space.popTo('B');
      expect(B.scrollTop).to.equal(700);
    }
    await space.pop('B', NOW);
    await space.add('B', NOW);
    expect(B.scrollTop).to.equal(0);
  });
});

describe('what lies beyond the edges on purpose', () => {
  const beyond = {
    absolute: 'position:absolute;top:900px;left:900px',
    relative: 'position:relative;top:900px',
    transformed: 'transform:translateY(900px)',
  };
  for (const [name, style] of Object.entries(beyond)) {
    it(`stays clipped if it is ${name}`, async () => {
      const { B, end } = await onTop(`<div><button id="end" style="${style}">End</button></div>`);
      await mouse.wheel(MIDDLE, { x: 300, y: 300 });
      await finger.drag({ x: 200, y: 350 }, { y: -200, ...BRISK });
      end.focus();
      end.scrollIntoView();
      expect([B.scrollLeft, B.scrollTop, B.clientWidth, B.clientHeight]).to.eql([0, 0, 400, 400]);
    });
  }

  it('stays clipped if it is put there later, and then focused', async () => {
    const { B, end } = await onTop(END);
    end.style.cssText = beyond.absolute;
    end.focus();
    expect(await steady(() => B.scrollTop)).to.equal(0);
  });

  it('stays clipped at the side of a screen that scrolls down', async () => {
    const { B, end } = await onTop(
      `${TALL}<button id="end" style="position:absolute;top:0;left:100%">Drawer</button>`,
    );
    await mouse.wheel(MIDDLE, { x: 300 });
    end.focus();
    expect([await steady(() => B.scrollLeft), B.clientHeight]).to.eql([0, 400]);
  });

  for (const [overflow, content, scrolls] of [
    ['hidden', TALL, false],
    ['clip', TALL, false],
    ['auto', `<b style="${beyond.absolute}">Far</b>`, true],
  ]) {
    it(`goes by the page's own overflow: ${overflow}`, async function () {
      needs(this, 'wheel');
      needsCss(this, `overflow: ${overflow}`);
      const { B } = await onTop(content, `style="overflow:${overflow}"`);
      await mouse.wheel(MIDDLE, { y: 300 });
      if (scrolls) await until(() => B.scrollTop);
      expect((await steady(() => B.scrollTop)) > 0).to.equal(scrolls);
    });
  }
});

describe('the keys that scroll', () => {
  async function arrive(head = '<h1>Head</h1>') {
    const found = await screens({
      b: `${head}<div style="height:40px;overflow:auto" tabindex="-1">${rows(5)}</div><flick-scroller id="list">${rows(99)}</flick-scroller>`,
    });
    await found.space.add('B', NOW);
    return found;
  }

  it('reach the main list just after arriving', async () => {
    const { list, B } = await arrive();
    for (const [key, isRight] of [
      ['PageDown', (at) => at > 200],
      ['Home', (at) => !at],
      ['Space', (at) => at > 200],
      ['End', (at) => at > 4500],
    ]) {
      await keys.press(key);
      await until(() => isRight(list.scrollTop), `${key} has scrolled`);
      await steady(() => list.scrollTop);
    }
    expect(document.activeElement).to.equal(B);
  });

  it('reach it from a button above it, which keeps Space', async () => {
    const { list, B } = await arrive('<button autofocus>Back</button>');
    const clicks = record(B, 'click');
    await keys.press('Space');
    expect([clicks.length, await steady(() => list.scrollTop)]).to.eql([1, 0]);
    await keys.press('PageDown');
    await until(() => list.scrollTop > 200);
  });

  it('are left to a field, and to a game that prevents them', async () => {
    const { list, B } = await arrive('<textarea autofocus></textarea>');
    await keys.press('PageDown');
    B.tabIndex = 0;
    B.focus();
    document.addEventListener('keydown', (event) => event.preventDefault(), { once: true });
    await keys.press('ArrowDown');
    expect(await steady(() => list.scrollTop)).to.equal(0);
  });
});

describe('on paper', () => {
  const lines = many(200, (i) => `<p>Line ${i}</p>`);
  for (const [name, content] of Object.entries({
    'a list': `<flick-scroller id="list">${lines}</flick-scroller>`,
    'a long screen': lines,
  })) {
    it(`${name} takes as many sheets as in a plain page, and is then where it was`, async function () {
      needs(this, 'print');
      const { root } = await page(`<div style="display:flow-root">${lines}</div>`);
      const sheets = await browser.print();
      root.remove();
      const { B, list = B } =
        await page(`<screen-space initial="A B"><game-screen name="A">${lines}</game-screen>
        <game-screen name="B" style="display:block">${content}</game-screen></screen-space>`);
      list.scrollTop = 700;
      expect([sheets > 4, await browser.print(), await steady(() => list.scrollTop)]).to.eql([
        true,
        sheets,
        700,
      ]);
    });
  }
});

describe('an overlay that is smaller than its space', () => {
  for (const style of ['top:60%', 'top:auto']) {
    it(`follows the pointer, with ${style}`, async () => {
      const { B } = await onTop(
        '<div style="height:240px"></div>',
        `overlay direction="down" swipe="edge" style="${style}"`,
        { style: 'height:600px' },
      );
      expect(placeOf(B).y).to.equal(360);
      await finger.down({ x: 200, y: 370 });
      await finger.moveBy({ y: 200 });
      expect([Math.round(placeOf(B).y), B.size]).to.eql([560, { width: 400, height: 600 }]);
    });
  }
});
