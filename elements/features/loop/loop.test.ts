import { expect } from '@open-wc/testing';
import {
  BRISK,
  frame,
  NOW,
  onTop,
  page,
  placeOf,
  record,
  scroller,
  stackOf,
  until,
} from '../../../test/helpers/page.js';
import { warnedBy } from '../../../test/helpers/reports.js';
import { browser, finger, keys, mouse, needs } from '../../../test/input/index.js';
import { pager, pages, seen, seenAtRest, wayOf } from './testing/loops.js';

const LEFT = { x: 50, y: 50 };
const RIGHT = { x: 350, y: 50 };
const dotsOf = (list) => [...list.shadowRoot.querySelectorAll('[part=dot]')];

describe('dragging a loop', () => {
  for (const [pointer, count, attributes] of [
    [finger, 2, 'native-touch'],
    [mouse, 200, ''],
  ] as const) {
    it(`goes round ${count} pages both ways with the ${pointer.name}`, async () => {
      const list = await pager(count, attributes);
      const last = count - 1;
      const changes = record(list, 'snap-change');
      const markup = list.innerHTML;
      await pointer.down(LEFT);
      await pointer.moveBy({ x: 300 }, BRISK);
      expect(seen(list)).to.equal(`${last}@-100 0@300`);
      await pointer.up(BRISK);
      expect(await seenAtRest(list)).to.equal(`${last}@0`);
      await pointer.down(RIGHT);
      await pointer.moveBy({ x: -300 }, BRISK);
      expect(seen(list)).to.equal(`${last}@-300 0@100`);
      await pointer.up(BRISK);
      expect(await seenAtRest(list)).to.equal('0@0');
      expect([changes.map(({ index }) => index), list.scrollLeft]).to.eql([[last, 0], 0]);
      expect(list.innerHTML).to.equal(markup);
    });
  }

  it('glides through laps of centred tiles with no hole, and can be caught', async function () {
    needs(this, 'exact-timing');
    const list = await scroller('loop axis="x" snap="center"', pages(5, 'width:140px'), 'gap:10px');
    expect(seen(list)).to.equal('4@-20 0@130 1@280');
    await finger.flick(LEFT, { x: 300 });
    let frames = 0;
    await until(() => {
      const places = seen(list)
        .split(' ')
        .map((each) => Number(each.split('@')[1]));
      expect(places[0]).to.be.below(12);
      expect(places[0] + places.length * 150).to.be.above(398);
      return ++frames > 5;
    });
    await finger.down(LEFT);
    const caught = seen(list);
    await frame();
    expect([list.moving, seen(list)]).to.eql([true, caught]);
    await finger.up(BRISK);
    expect(await seenAtRest(list)).to.include(` ${list.index}@130 `);
  });

  it('goes round downward, and from right to left with its dots in place', async () => {
    const column = await scroller('loop snap="start"', pages(4, 'height:200px'));
    await finger.drag(LEFT, { y: 180, ...BRISK });
    expect([await seenAtRest(column), column.index]).to.eql(['3@0 0@200', 3]);
    column.remove();

    const list = await pager(3, 'dir="rtl" dots');
    const before = placeOf(dotsOf(list)[0]).x;
    await finger.down(RIGHT);
    await finger.moveBy({ x: -300 }, BRISK);
    expect([seen(list), placeOf(dotsOf(list)[0]).x]).to.eql(['0@-300 2@100', before]);
    await finger.up(BRISK);
    expect([await seenAtRest(list), list.index]).to.eql(['2@0', 2]);
  });

  it('keeps the drag from a screen that can be swiped back', async () => {
    const { space, list } = await onTop(
      `<flick-scroller id="list" loop axis="x" snap="page">${pages(3)}</flick-scroller>`,
    );
    await finger.drag(LEFT, { x: 300, ...BRISK });
    expect([await seenAtRest(list), stackOf(space)]).to.eql(['2@0', 'AB']);
  });

  it('adds to the transforms of its children', async () => {
    const style = 'transform:translateY(7px) scale(0.5)';
    const list = await scroller('loop axis="x" snap="page"', pages(3, style));
    await mouse.down(LEFT);
    await mouse.moveBy({ x: 300 }, BRISK);
    const { x, y, width } = placeOf(list.children[2]);
    expect([x, y, width].map(Math.round)).to.eql([0, 107, 200]);
  });
});

describe('a loop', () => {
  it('counts on round for goTo, the shorter way', async () => {
    const list = await pager(2);
    const next = () => list.goTo(list.index + 1);
    expect(await wayOf(list, () => [next(), next(), next()])).to.equal('on');
    expect(await wayOf(list, next)).to.equal('on');
    expect([await wayOf(list, () => list.goTo(-1)), seen(list)]).to.eql(['back', '1@0']);
    list.index = 2;
    expect([list.index, seen(list)]).to.eql([0, '0@0']);
  });

  it('goes round by the wheel and by keys', async function () {
    needs(this, 'wheel');
    const list = await pager(3);
    const events = record(list, 'snap-change', 'flick-start', 'flick-end');
    await mouse.wheel(LEFT, { x: -120 });
    expect(await seenAtRest(list)).to.equal('2@0');
    expect(events.map(({ type }) => type)).to.eql(['flick-start', 'snap-change', 'flick-end']);
    list.focus();
    await keys.press('ArrowRight');
    await keys.press('ArrowRight');
    expect(await seenAtRest(list)).to.equal('1@0');
  });

  it('jumps round under reduced motion', async function () {
    needs(this, 'emulate');
    const list = await pager(3, 'index="1"');
    await browser.emulate({ reducedMotion: true });
    list.focus();
    await keys.press('ArrowLeft');
    await keys.press('ArrowLeft');
    expect(seen(list)).to.equal('2@0');
  });

  it('goes round by its dots, and passes axe', async () => {
    const list = await pager(4, 'dots');
    expect(await wayOf(list, () => mouse.tap(dotsOf(list)[3]))).to.equal('back');
    dotsOf(list)[3].focus();
    expect(await wayOf(list, () => keys.press('ArrowRight'))).to.equal('on');
    expect([seen(list), list.shadowRoot.activeElement === dotsOf(list)[0]]).to.eql(['0@0', true]);
    await expect(list).to.be.accessible();
  });

  it('shows what Tab or scrollIntoView goes to', async () => {
    const list = await scroller(
      'loop axis="x" snap="page"',
      '<div><button>0</button></div><div>1</div><div><button>2</button></div>',
    );
    list.querySelector('button').focus();
    await keys.press('Tab');
    expect(await seenAtRest(list)).to.equal('2@0');
    await keys.press('Shift+Tab');
    expect(await seenAtRest(list)).to.equal('0@0');
    list.children[2].scrollIntoView();
    expect(await seenAtRest(list)).to.equal('2@0');
  });

  it('comes to a stop after stop(), and after a script has scrolled it', async () => {
    const list = await scroller('loop axis="x" snap="center"', pages(6, 'width:150px'));
    list.goTo(2);
    await until(() => !seen(list).includes('@125'));
    list.stop();
    expect(seen(list)).to.include(`${list.index}@125`);
    list.scrollLeft = 340;
    await until(() => seen(list).includes('3@125'));
    list.scrollLeft = 0;
    await until(() => seen(list).includes('0@125'));
  });

  it('stays on its child as others come and go, and through a resize or a move', async () => {
    const list = await scroller('loop axis="x" snap="start"', pages(4, 'width:50%'));
    list.goTo(3, NOW);
    const changes = record(list, 'snap-change');
    list.insertAdjacentHTML('afterbegin', '<div style="width:50%">new</div>');
    expect([await seenAtRest(list), list.index]).to.eql(['3@0 new@200', 4]);
    list.style.width = '300px';
    await until(() => seen(list) === '3@0 new@150');
    await frame();
    await frame();
    list.parentNode.append(list);
    expect(await seenAtRest(list)).to.equal('3@0 new@150');
    list.goTo(list.index + 2);
    await frame();
    list.children[2].remove();
    expect(await seenAtRest(list)).to.equal('0@0 2@150');
    expect(changes.map(({ index }) => index)).to.eql([4, 1]);
  });

  it('is a plain scroller with one page, or once the attribute goes', async () => {
    const list = await pager(1);
    list.goTo(1);
    expect([await seenAtRest(list), list.scrollWidth]).to.eql(['0@0', 400]);
    list.insertAdjacentHTML('beforeend', '<div>1</div><div>2</div>');
    list.goTo(-1);
    expect(await seenAtRest(list)).to.equal('2@0');
    list.loop = false;
    await until(() => list.scrollWidth === 1200);
    expect([seen(list), list.getAnimations({ subtree: true }).length]).to.eql(['2@0', 0]);
  });

  it('warns once without snap', async () => {
    const warnings = await warnedBy(async () => {
      const { list } = await page(`<flick-scroller id="list" loop>${pages(3)}</flick-scroller>`);
      list.style.width = '100px';
      await frame();
      await frame();
    });
    expect(warnings).to.eql(['<flick-scroller>: loop needs snap to be start, center or page']);
  });
});
