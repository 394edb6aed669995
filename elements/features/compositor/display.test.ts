// What a viewer sees, from a film of the frames that reach the display.
import { expect } from '@open-wc/testing';
import { ruler } from '../../../test/browsers/film.mjs';
import { frame, rest, scroller } from '../../../test/helpers/page.js';
import { stall } from '../../../test/helpers/stall.js';
import { browser, finger, needs } from '../../../test/input/index.js';
import { ENDLESS, LOW, movesOn, setOff } from './testing/glides.js';

/** Offsets are whole pixels, and a glide's are not. */
const ROUNDING_PX = 1;

function expectOnlyForward(frames) {
  // On a busy machine, a frame may be shown before all of it is painted.
  const offsets = frames.flatMap(({ offset }) => offset ?? []);
  expect(offsets).to.have.length.above(1);
  offsets.slice(1).forEach((offset, index) => {
    expect(offset, `${offsets}`).to.be.at.least(offsets[index] - ROUNDING_PX);
  });
}

describe('on the display', () => {
  beforeEach(function () {
    needs(this, 'film');
  });

  const lists = {
    'a short list': () => scroller('', ruler(60)),
    'a long list': () => scroller('', ruler(600)),
    'a list with a listener': async () =>
      Object.assign(await scroller('', ruler(600)), { onscroll() {} }),
  };
  for (const [name, make] of Object.entries(lists)) {
    it(`${name} never steps back, and ends where its physics say`, async () => {
      const list = await make();
      const frames = await browser.film(async () => {
        await finger.flick(LOW, { y: -200, ms: 100 });
        await rest();
      });
      expectOnlyForward(frames);
      expect(list.scrollTop).to.be.closeTo(200 + 1.8 ** 2 / 0.003, 4);
      expect(frames.pop().offset).to.be.closeTo(list.scrollTop, ROUNDING_PX);
    });

    it(`${name} moves while script is busy`, async () => {
      const list = await make();
      Object.assign(list, { friction: 0.00001, maxVelocity: 0.4 });
      await setOff(list);
      let busy;
      const frames = await browser.film(async () => {
        await movesOn(list.firstChild, 20);
        busy = { from: Date.now(), to: Date.now() + 800 };
        stall(800);
        await movesOn(list.firstChild, 20);
      });
      const during = frames.filter(({ time }) => time > busy.from + 200 && time < busy.to);
      expectOnlyForward(frames);
      expect(new Set(during.map(({ offset }) => offset)).size).to.be.above(1);
    });
  }

  it('a pager never steps back, and ends on its page', async () => {
    const list = await scroller('axis="x" snap="page"', ruler(30, 'x'));
    const frames = await browser.film(async () => {
      list.goTo(5);
      await rest();
    }, 'x');
    expectOnlyForward(frames);
    expect(frames.pop().offset).to.equal(2000);
  });

  it('rows that come above the view move nothing', async () => {
    const list = await setOff(await scroller(ENDLESS, ruler(600)));
    const frames = await browser.film(async () => {
      await movesOn(list.lastChild, 20);
      list.insertAdjacentHTML('afterbegin', '<div style="height:3000px"></div>');
      await frame();
      await frame();
      await movesOn(list.lastChild, 20);
    });
    expectOnlyForward(frames);
  });
});
