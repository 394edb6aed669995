import { expect } from '@open-wc/testing';
import { finger, keys, mouse, needs } from '../../test/input/index.js';
import {
  BRISK,
  frame,
  placeOf,
  record,
  rest,
  rows,
  scroller,
  steady,
  tiles,
  until,
} from '../../test/helpers/page.js';

const AT = { x: 350, y: 50 };
const pager = (attributes = '', style = '') =>
  scroller(`axis="x" snap="page" ${attributes}`, tiles(5, ''), style);
const dotsOf = (list) => [...list.shadowRoot.querySelectorAll('[part=dot]')];

for (const pointer of [finger, mouse]) {
  describe(`snapping with the ${pointer.name}`, () => {
    it('turns one page for any flick, in one movement', async function () {
      needs(this, 'exact-timing');
      const list = await pager();
      const changes = record(list, 'snap-change');
      for (const [x, offset] of [
        [-40, 400],
        [-330, 800],
      ]) {
        await pointer.flick(AT, { x });
        let last = list.scrollLeft;
        await until(
          () => (
            expect(list.scrollLeft).to.be.within(last, offset),
            (last = list.scrollLeft),
            !list.moving
          ),
        );
        expect(list.scrollLeft).to.equal(offset);
      }
      expect(changes.map(({ index }) => index)).to.eql([1, 2]);
    });

    it('settles on the nearer page after a slow drag', async () => {
      const list = await pager();
      for (const [x, index] of [
        [-150, 0],
        [-250, 1],
      ]) {
        await pointer.drag(AT, { x });
        await rest();
        await frame();
        expect([list.index, list.scrollLeft]).to.eql([index, index * 400]);
      }
    });

    it('ends a glide with a child at the start, or in the center', async () => {
      for (const [snap, shift] of [
        ['start', 0],
        ['center', 125],
      ]) {
        const list = await scroller(`axis="x" snap="${snap}"`, tiles(60, 'width:150px'));
        await pointer.flick(AT, { x: -230, ms: 160 });
        await rest();
        expect(list.index).to.be.above(1);
        expect(placeOf(list.children[list.index]).x).to.be.closeTo(shift, 1);
        list.remove();
      }
    });

    it('pages from right to left', async () => {
      const list = await pager('dir="rtl"');
      await pointer.drag({ x: 50, y: 50 }, { x: 250 });
      await rest();
      expect([list.index, list.scrollLeft]).to.eql([1, -400]);
    });

    it('goes to the dot that is pressed', async () => {
      const list = await pager('dots', 'gap:20px');
      const dots = await until(() => dotsOf(list).length === 5 && dotsOf(list));
      const before = placeOf(dots[3]).toJSON();
      await pointer.tap(dots[3]);
      await rest();
      expect([list.index, placeOf(list.children[3]).x, placeOf(dots[3]).toJSON()]).to.eql([
        3,
        0,
        before,
      ]);
      expect([before.x, before.bottom]).to.eql([212, 400]);
      await until(() => placeOf(list.shadowRoot.querySelector('[part=marker]')).x === before.x);
    });
  });
}

describe('snapping', () => {
  it('starts at its index, and goes where index and goTo say', async () => {
    const list = await pager('index="2"');
    const events = record(list, 'snap-change', 'flick-start', 'flick-end');
    expect(list.scrollLeft).to.equal(800);
    list.goTo(99);
    expect([list.index, list.moving]).to.eql([4, true]);
    await rest();
    expect([list.scrollLeft, events.map(({ type }) => type)]).to.eql([
      1600,
      ['flick-start', 'snap-change', 'flick-end'],
    ]);
    list.index = 1;
    expect(list.scrollLeft).to.equal(400);
  });

  it('goes to a child when it does not snap', async () => {
    const list = await scroller();
    list.goTo(30);
    await rest();
    expect([list.scrollTop, list.index]).to.eql([1500, 30]);
  });

  it('makes a page of as many small children as fit, and several of a large one', async () => {
    for (const [content, offset] of [
      [rows(40), 400],
      ['<div style="height:2000px"></div>', 400],
      ['<div style="height:150px"></div>'.repeat(9), 300],
    ]) {
      const list = await scroller('snap="page"', content);
      list.goTo(1);
      await rest();
      await frame();
      expect(list.scrollTop).to.equal(offset);
      list.remove();
    }
  });

  it('stays on its page when it is resized', async () => {
    const list = await pager('index="2"');
    list.style.width = '300px';
    await until(() => list.scrollLeft === 600);
    expect(list.index).to.equal(2);
  });

  it('snaps the wheel too', async function () {
    needs(this, 'wheel');
    const list = await pager();
    const changes = record(list, 'snap-change');
    await mouse.wheel(AT, { x: 300 });
    await until(() => list.scrollLeft === 400 && changes.length);
    expect(changes.map(({ index }) => index)).to.eql([1]);
  });

  for (const [dir, way] of [
    ['ltr', 1],
    ['rtl', -1],
  ]) {
    it(`keeps its dots in place on every page, in ${dir} text`, async () => {
      const list = await pager(`dots dir="${dir}"`);
      const [dot] = await until(() => dotsOf(list).length === 5 && dotsOf(list));
      for (const index of [0, 2, 4]) {
        list.index = index;
        await frame();
        expect([placeOf(dot).x, placeOf(list.children[index]).x, list.scrollWidth]).to.eql([
          188 - 48 * way,
          0,
          2000,
        ]);
      }
      list.lastChild.remove();
      await until(() => list.scrollWidth === 1600 && placeOf(dot).x === 188 - 36 * way);
    });
  }

  it('has dots that work by keyboard and follow the content', async () => {
    const list = await pager('dots');
    await until(() => dotsOf(list).length === 5);
    dotsOf(list)[0].focus();
    for (const [key, index] of [
      ['ArrowRight', 1],
      ['End', 4],
      ['ArrowLeft', 3],
    ]) {
      await keys.press(key);
      await rest();
      expect([list.scrollLeft, list.shadowRoot.activeElement.getAttribute('aria-current')]).to.eql([
        index * 400,
        'true',
      ]);
    }
    await expect(list).to.be.accessible();
    list.lastChild.remove();
    await until(() => dotsOf(list).length === 4);
  });
});

describe('snapping follows children', () => {
  const LONG = '<div style="height:2000px"></div>';

  for (const snap of ['start', 'center']) {
    it(`rests anywhere within a child that is longer than the view, with snap="${snap}"`, async () => {
      const list = await scroller(`snap="${snap}"`, LONG + LONG, 'height:600px');
      for (const [from, y, offset, index] of [
        [0, -450, 450, 0],
        [1300, -200, 1400, 0],
        [1400, -450, 2000, 1],
        [3300, -300, 3400, 1],
      ]) {
        list.scrollTop = from;
        await finger.drag({ x: 100, y: 550 }, { y, ...BRISK });
        await rest();
        expect(await steady(() => list.scrollTop)).to.be.closeTo(offset, 1);
        expect(list.index).to.equal(index);
      }
    });
  }

  it('leaves the wheel within a long child', async function () {
    needs(this, 'wheel');
    const list = await scroller('snap="start"', LONG + LONG);
    const ends = record(list, 'flick-end');
    await mouse.wheel(AT, { y: 200 });
    await until(() => ends.length);
    expect([(await steady(() => list.scrollTop)) > 50, list.moving]).to.eql([true, false]);
  });

  it("goes by a child's own scroll-margin and scroll-snap-align", async () => {
    const list = await scroller('axis="x" snap="start"', tiles(20, 'width:150px'));
    list.children[3].style.scrollMarginLeft = '30px';
    list.children[6].style.scrollSnapAlign = 'end';
    for (const [index, x] of [
      [3, 30],
      [6, 250],
    ]) {
      list.index = index;
      expect(await steady(() => placeOf(list.children[index]).x)).to.equal(x);
    }
  });

  const changes = {
    'a page is prepended': (list) => list.prepend(list.firstChild.cloneNode()),
    'the page that it left is removed': (list) => list.children[1].remove(),
    'the first page is moved to the end': (list) => list.append(list.firstChild),
    'an earlier page grows': (list) => (list.firstChild.style.paddingLeft = '900px'),
  };
  const starts = {
    'a swipe': () => finger.drag(AT, { x: -250, ...BRISK }),
    goTo: (list) => list.goTo(2),
  };
  for (const [what, change] of Object.entries(changes)) {
    for (const [how, start] of Object.entries(starts)) {
      it(`lands on the child that ${how} aimed at when ${what} meanwhile`, async () => {
        const list = await pager('index="1"');
        const aimedAt = list.children[2];
        const onTheWay = () => {
          if (list.scrollLeft < 670) return;
          list.removeEventListener('scroll', onTheWay);
          change(list);
        };
        list.addEventListener('scroll', onTheWay);
        await start(list);
        await rest();
        expect(await steady(() => placeOf(aimedAt).x)).to.equal(0);
      });
    }

    it(`stays on the child that it rests on when ${what}`, async () => {
      const list = await pager('index="2"');
      const shown = list.children[2];
      await steady(() => list.scrollLeft);
      change(list);
      expect(await steady(() => placeOf(shown).x)).to.equal(0);
    });
  }

  for (const [where, attributes] of [
    ['a column', ''],
    ['a right-to-left row', 'axis="x" dir="rtl"'],
  ]) {
    it(`stays on its child in ${where}, and tells of its new index`, async () => {
      const list = await scroller(`snap="page" index="2" ${attributes}`, '<div></div>'.repeat(5));
      const offset = () => list.scrollLeft + list.scrollTop;
      const before = await steady(offset);
      const told = record(list, 'snap-change');
      changes['a page is prepended'](list);
      expect(await steady(offset)).to.equal(before * 1.5);
      expect([list.index, told.length]).to.eql([3, 1]);
    });
  }

  it('goes where the page scrolls it along with a change of children', async () => {
    const list = await pager('index="1"');
    await steady(() => list.scrollLeft);
    changes['a page is prepended'](list);
    list.scrollLeft = 1600;
    expect(await steady(() => list.scrollLeft)).to.equal(1600);
  });

  it('lands on another child when the one that it aimed at is removed', async () => {
    const list = await pager();
    list.goTo(4);
    await frame();
    list.lastChild.remove();
    await rest();
    expect([list.index, list.scrollLeft]).to.eql([3, 1200]);
  });
});
