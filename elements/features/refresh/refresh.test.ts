import { expect } from '@open-wc/testing';
import { withResolvers } from '../../../src/signals/promises.js';
import {
  BRISK,
  frame,
  isSeen,
  many,
  placeOf,
  record,
  rest,
  rows,
  scroller,
  until,
} from '../../../test/helpers/page.js';
import { reportedBy } from '../../../test/helpers/reports.js';
import { browser, finger, mouse, needs } from '../../../test/input/index.js';

const TOP = { x: 200, y: 30 };
const pull = (pointer = finger, y = 200) => pointer.drag(TOP, { y, ...BRISK });
const badgeOf = (list) => list.shadowRoot.querySelector('[part=refresh]');
const stateOf = (list) => list.getAttribute('data-refresh-state');

/** A list whose every refresh lasts until `finish`. */
async function feed(attributes = '', content = rows(40), style = '') {
  const list = await scroller(`refresh ${attributes}`, content, style);
  const { promise, resolve: finish } = withResolvers<unknown>();
  list.addEventListener('flick-refresh', (event) => event.waitUntil(promise));
  return { list, finish, refreshes: record(list, 'flick-refresh') };
}

describe('pull to refresh', () => {
  for (const pointer of [finger, mouse]) {
    it(`holds the indicator for one refresh at a time, with the ${pointer.name}`, async () => {
      const { list, finish, refreshes } = await feed();
      expect(isSeen(badgeOf(list))).to.equal(false);
      await pull(pointer);
      await pull(pointer);
      await rest();
      expect([refreshes.length, list.getAttribute('aria-busy')]).to.eql([1, 'true']);
      await until(() => Math.round(placeOf(badgeOf(list)).y) === 20);
      await expect(list).to.be.accessible();
      finish(undefined);
      await until(() => !isSeen(badgeOf(list)));
      expect([stateOf(list), list.hasAttribute('aria-busy')]).to.eql([null, false]);
      await pull(pointer);
      expect(refreshes.length).to.equal(2);
    });
  }

  it('ignores a pull that is short, taken back or cancelled, and the wheel', async function () {
    needs(this, 'wheel');
    const { list, refreshes } = await feed();
    await pull(finger, 100);
    await rest();
    await finger.down(TOP);
    await finger.moveBy({ y: 200 }, BRISK);
    expect(stateOf(list)).to.equal('ready');
    await finger.moveBy({ y: -120 }, BRISK);
    expect(stateOf(list)).to.equal('pulling');
    await finger.up(BRISK);
    await mouse.down(TOP);
    await mouse.moveBy({ y: 200 }, BRISK);
    list.stop();
    await mouse.up(BRISK);
    await mouse.wheel(TOP, { y: -600 });
    await until(() => !stateOf(list));
    expect(refreshes.length).to.equal(0);
  });

  it('ignores a glide past the start, even one that is caught there', async function () {
    needs(this, 'exact-timing');
    const { list, refreshes } = await feed();
    list.scrollTop = 500;
    await finger.flick(TOP, { y: 340 });
    await until(() => placeOf(list.children[0]).y > 60);
    await finger.drag(TOP, { y: 20, ...BRISK });
    await rest();
    expect(refreshes.length).to.equal(0);
  });

  it('works in a list with nothing to scroll, under reduced motion and with native-touch', async function () {
    needs(this, 'emulate');
    await browser.emulate({ reducedMotion: true });
    for (const [attributes, content] of [
      ['', ''],
      ['', rows(40)],
      ['native-touch', rows(40)],
    ]) {
      const { list, refreshes } = await feed(attributes, content);
      await pull();
      expect([refreshes.length, isSeen(badgeOf(list))]).to.eql([1, true]);
      expect(badgeOf(list).getAnimations({ subtree: true })).to.eql([]);
      list.remove();
    }
  });

  it('is pulled from wherever the content begins', async () => {
    const tiles = many(9, () => '<div style="width:100px"></div>');
    const { list, refreshes } = await feed('axis="x" dir="rtl"', tiles);
    await finger.drag({ x: 350, y: 50 }, { x: -200, ...BRISK });
    expect(refreshes.length).to.equal(1);
    await until(() => Math.round(placeOf(badgeOf(list)).right) === 380);
  });

  it('reports a rejection, and puts the indicator away', async () => {
    const { list, finish } = await feed();
    const errors = await reportedBy(async () => {
      await pull();
      finish(Promise.reject(new Error('offline')));
      await until(() => !stateOf(list));
    });
    expect(errors).to.eql(['offline']);
  });

  for (const snap of ['none', 'start']) {
    it(`shows the rows that come first, with snap="${snap}"`, async () => {
      const { list, finish } = await feed(
        `snap="${snap}"`,
        `<b slot="refresh">Wait</b>${rows(40)}`,
      );
      const prepend = async () => {
        list.insertAdjacentHTML('afterbegin', rows(3));
        await frame();
        await rest();
        await frame();
        expect([placeOf(list.children[0]).y, list.index]).to.eql([0, 0]);
      };
      await pull();
      await prepend();
      expect(isSeen(list.querySelector('b'))).to.equal(true);
      await prepend();
      finish(undefined);
      await frame();
      await prepend();
    });
  }

  it('leaves a reader who has scrolled on where they are', async () => {
    const { list } = await feed('snap="start"');
    await pull();
    await rest();
    await finger.drag({ x: 200, y: 350 }, { y: -300, ...BRISK });
    await rest();
    const row = list.children[list.index];
    list.insertAdjacentHTML('afterbegin', rows(3));
    await frame();
    await frame();
    expect(placeOf(row).y).to.equal(0);
  });

  it('is over once the list leaves the page', async () => {
    const { list, refreshes } = await feed();
    await pull();
    const { parentNode } = list;
    list.remove();
    expect([stateOf(list), list.hasAttribute('aria-busy')]).to.eql([null, false]);
    parentNode.append(list);
    await pull();
    expect(refreshes.length).to.equal(2);
  });

  it('is pulled by a looping banner inside it, which keeps sideways drags', async () => {
    const banner = `<flick-scroller loop dots axis="x" snap="page" style="height:150px">${rows(3)}</flick-scroller>`;
    const { list, refreshes } = await feed('', banner + rows(40));
    const inner = list.firstElementChild;
    await finger.drag({ x: 50, y: 50 }, { x: 300, y: 30, ...BRISK });
    await rest();
    expect([inner.index, refreshes.length]).to.eql([2, 0]);
    inner.goTo(3);
    await pull();
    await rest();
    const { x, y } = placeOf(inner.children[inner.index]);
    expect([x, y, refreshes.length]).to.eql([0, 0, 1]);
  });
});
