// What a page's scripts see of a glide, and what they can do to it.
import { expect } from '@open-wc/testing';
import { flickUntilItGlides } from '../../../test/helpers/flicks.js';
import {
  frame,
  onTop,
  placeOf,
  rest,
  rows,
  scroller,
  steady,
  tiles,
  until,
} from '../../../test/helpers/page.js';
import { keys, mouse, needs, needsCss } from '../../../test/input/index.js';
import { ownReading } from '../../dom/scrolling.js';
import {
  ENDLESS,
  gliding,
  isFlying,
  LISTS,
  LOW,
  needsFlight,
  seenOffset,
  setOff,
} from './testing/glides.js';

const pause = () => new Promise((resolve) => setTimeout(resolve));

describe('in a glide', () => {
  for (const [name, content] of Object.entries(LISTS)) {
    it(`the offset and the length of ${name} are true, in a frame and between two`, async () => {
      const list = await gliding(content);
      for (const wait of [pause, frame, pause, frame]) {
        await wait();
        expect(list.scrollHeight).to.equal(50 * list.children.length);
        expect(list.scrollTop).to.be.closeTo(seenOffset(list), 1);
      }
    });
  }

  it('the length is true on the way up too', async () => {
    const list = await scroller(ENDLESS, rows(400));
    list.scrollTop = 15_000;
    await flickUntilItGlides(mouse, list, { x: 200, y: 50 }, { y: 200 });
    await until(() => seenOffset(list) < 14_700);
    expect(list.scrollHeight).to.equal(20_000);
  });

  it('the offsets stand still while nothing follows them, in a screen too', async function () {
    needsFlight(this);
    const { list } = await onTop(
      `<flick-scroller id="list" ${ENDLESS}>${rows(800)}</flick-scroller>`,
    );
    await setOff(list);
    const offset = ownReading(list, 'scrollTop');
    await until(() => ownReading(list, 'scrollTop') > offset, 'the scrollbar caught up');
    await until(() => seenOffset(list) > ownReading(list, 'scrollTop') + 100, 'it fell behind');
  });

  const followers = {
    'a listener': (list, note) => list.addEventListener('scroll', note),
    onscroll: (list, note) => (list.onscroll = note),
    "the document's listener, if it reads the offset,": (list, note) =>
      list.parentNode.addEventListener('scroll', () => note(list.scrollTop), true),
  };
  for (const [name, follow] of Object.entries(followers)) {
    it(`${name} hears of every frame, though it comes late`, async () => {
      const list = await gliding(rows(800));
      let heard = 0;
      follow(list, () => heard++);
      await until(() => heard > 2);
      const before = heard;
      for (let i = 0; i < 10; i++) await frame();
      expect(heard - before).to.be.at.least(8);
    });
  }

  it('an intersection observer hears of a row, with no frames from the page', async () => {
    const list = await scroller(ENDLESS, rows(800));
    const seen = new Promise((resolve) => {
      const observer = new IntersectionObserver(
        ([entry]) => entry.isIntersecting && resolve(entry),
      );
      observer.observe(list.children[20]);
    });
    await flickUntilItGlides(mouse, list, LOW, { y: -200 });
    await seen;
    expect(list.moving).to.be.true;
  });

  it('a scroll-driven animation keeps up', async function () {
    needsCss(this, 'animation-timeline:scroll()');
    const list = await scroller(ENDLESS, rows(800));
    const timeline = new ScrollTimeline({ source: list });
    const bar = list.parentNode.appendChild(document.createElement('div'));
    bar.animate({ opacity: [0, 1] }, { timeline });
    await setOff(list);
    for (let i = 0; i < 10; i++) {
      // A timeline is sampled as a frame begins, so it has the last frame's offset.
      const before = seenOffset(list);
      await frame();
      expect((timeline.currentTime.value / 100) * 39_600).to.be.at.least(before - 1);
    }
  });

  it('the scrollbar moves on', async () => {
    const list = await gliding();
    const offsets = new Set();
    await until(() => offsets.add(ownReading(list, 'scrollTop')).size > 2);
    expect(list.moving).to.be.true;
  });
});

describe('a glide is taken over', () => {
  const scripts = {
    scrollTo: (list) => (list.scrollTo(0, 5000), 5000),
    scrollBy: (list, from = list.scrollTop) => (list.scrollBy(0, -100), from - 100),
    'scrollTop +=': (list) => (list.scrollTop += 1000),
    'scrollIntoView of the first row': (list) => (list.firstChild.scrollIntoView(), 0),
    'scrollIntoView of the last row': (list) => (list.lastChild.scrollIntoView(), 39_600),
    'scrollIntoView of a row, from a script that follows the offset': (list) => {
      if (list.scrollTop < 5000) list.children[100].scrollIntoView();
      return 5000;
    },
    'stop()': (list, from = list.scrollTop) => (list.stop(), from),
  };
  for (const [name, script] of Object.entries(scripts)) {
    it(`by ${name}, exactly`, async () => {
      const list = await gliding(rows(800));
      const wanted = script(list);
      await rest();
      expect(await steady(() => seenOffset(list))).to.be.closeTo(wanted, 1);
      expect(list.scrollTop).to.be.closeTo(wanted, 1);
    });
  }

  it('by a smooth scroll', async function () {
    needsFlight(this);
    const list = await gliding();
    list.scrollTo({ top: 3000, behavior: 'smooth' });
    await until(() => list.scrollTop === 3000);
  });

  const inputs = {
    'a press': () => mouse.tap(LOW),
    'the wheel': () => mouse.wheel(LOW, { y: 20 }),
    'a key': () => keys.press('ArrowDown'),
  };
  for (const [name, input] of Object.entries(inputs)) {
    it(`by ${name}, from where it has got to`, async function () {
      needs(this, 'wheel');
      needsFlight(this);
      const list = await gliding(rows(800));
      const before = seenOffset(list);
      await input();
      await rest();
      expect(await steady(() => seenOffset(list))).to.be.within(before, before + 2000);
      expect([list.scrollTop, isFlying(list)]).to.eql([seenOffset(list), false]);
    });
  }

  it('and keeps its place when the scroller is moved in the page', async () => {
    const list = await gliding(rows(800));
    const before = seenOffset(list);
    list.parentNode.append(list);
    expect(list.scrollTop).to.be.closeTo(before, 1);
  });

  it('and stays beyond an end on freeze()', async () => {
    const list = await scroller('', rows(800));
    await mouse.down({ x: 200, y: 20 });
    await mouse.moveBy({ y: 360 });
    const frozen = new Promise((resolve) => {
      const freeze = () => (list.scrollTop, list.freeze(), resolve(seenOffset(list)));
      list.onpointerup = () => requestAnimationFrame(() => requestAnimationFrame(freeze));
    });
    await mouse.up({ restMs: 120 });
    const offset = await frozen;
    expect(await steady(() => seenOffset(list))).to.be.closeTo(offset, 1);
    list.stop();
    expect(seenOffset(list)).to.equal(0);
  });

  it("and ends where it was going if the page finishes its pages' animations", async function () {
    needsFlight(this);
    const list = await scroller('axis="x" snap="page"', tiles(5, ''));
    list.goTo(3);
    await until(() => isFlying(list) || !list.moving);
    for (const animation of list.getAnimations({ subtree: true })) animation.finish();
    await rest();
    expect([list.scrollLeft, placeOf(list.children[3]).x]).to.eql([1200, 0]);
  });
});
