import { expect } from '@open-wc/testing';
import { quickTransitions } from '../../../test/helpers/pace.js';
import {
  CRAWL,
  NOW,
  page,
  placeOf,
  rest,
  rows,
  screens,
  stackOf,
  until,
} from '../../../test/helpers/page.js';
import { warnedBy } from '../../../test/helpers/reports.js';
import { browser, finger, mouse, needs } from '../../../test/input/index.js';

quickTransitions();

/** In a space of 400 by 400, half its size with a bar of 100 above and below. */
const staged = (options) =>
  screens({ ...options, space: `stage="800x400" ${options?.space ?? ''}` });

function boxOf(element) {
  const { x, y, width, height } = placeOf(element);
  return [x, y, width, height].map(Math.round);
}

describe('a stage', () => {
  it('is laid out at its size, and scaled to fit in the middle', async () => {
    const { space, A, corner } = await staged({
      a: '<b id="corner" style="position:fixed;right:0;bottom:0;width:100px;height:100px"></b>',
    });
    expect([A.size, A.offsetWidth, space.stageScale]).to.eql([
      { width: 800, height: 400 },
      800,
      0.5,
    ]);
    expect([boxOf(A), boxOf(corner)]).to.eql([
      [0, 100, 400, 200],
      [350, 250, 50, 50],
    ]);
    space.style.height = '100px';
    await until(() => space.stageScale === 0.25);
    expect([A.size.width, boxOf(A)]).to.eql([800, [100, 0, 200, 100]]);
  });

  it('grows along one axis with stage-fit="expand"', async () => {
    const { space, A } = await staged({ space: 'stage-fit="expand"' });
    expect([A.size, boxOf(A)]).to.eql([{ width: 800, height: 800 }, [0, 0, 400, 400]]);
    space.style.height = '100px';
    await until(() => A.size.width === 1600);
    expect([A.size.height, space.stageScale]).to.eql([400, 0.25]);
  });

  it('holds the backdrop, and lies the same in right-to-left text', async () => {
    const { world, home } =
      await page(`<screen-space dir="rtl" stage="800x400" style="width:400px;height:400px">
      <canvas id="world" slot="backdrop"></canvas><game-screen name="home"></game-screen></screen-space>`);
    expect([world.clientWidth, boxOf(world), boxOf(home)]).to.eql([
      800,
      [0, 100, 400, 200],
      [0, 100, 400, 200],
    ]);
  });

  it('keeps a swiped screen and a dragged list under the finger', async () => {
    const { space, B, list } = await staged({
      space: 'initial="A B"',
      b: `<flick-scroller id="list">${rows(50)}</flick-scroller>`,
    });
    await finger.drag({ x: 200, y: 280 }, { y: -100 });
    expect(list.scrollTop).to.be.closeTo(200, 24);
    await finger.down({ x: 50, y: 200 });
    await finger.moveBy({ x: 150 });
    expect(placeOf(B).x).to.be.closeTo(150, 1);
    await finger.up({ restMs: 120 }).then(rest);
    expect(stackOf(space)).to.equal('A');
  });

  it('shows no moving screen in its bars', async function () {
    needs(this, 'pixel');
    await staged({ space: 'initial="A B"', onB: 'direction="down" style="background:#f00"' });
    await finger.down({ x: 200, y: 120 });
    await finger.moveBy({ y: 50 });
    expect(await browser.pixel({ x: 200, y: 290 })).to.eql([255, 0, 0]);
    expect(await browser.pixel({ x: 200, y: 310 })).to.eql([255, 255, 255]);
  });

  it('starts a shared element where it lies', async () => {
    const hero = '<b data-screen-shared="hero" style="margin:100px;width:200px;height:100px"></b>';
    const { space, A } = await staged({ a: hero, b: hero, style: CRAWL });
    const before = boxOf(A.firstChild);
    space.add('B');
    expect(boxOf(space.shadowRoot.querySelector('#ghosts b'))).to.eql(before);
  });

  it('keeps within the safe area', async function () {
    needs(this, 'safe-area');
    const { space, home } = await page(
      '<screen-space stage="400x400" stage-fit="expand"><game-screen name="home"></game-screen></screen-space>',
    );
    await browser.safeArea({ left: 60, right: 20, bottom: 40 });
    await until(() => space.stageScale === 1.4);
    expect(boxOf(home)).to.eql([60, 0, 720, 560]);
  });

  it('is still the page', async () => {
    const { home } = await page(
      '<screen-space stage="400x100"><game-screen name="home"></game-screen></screen-space>',
    );
    expect(document.activeElement === home).to.be.true;
    expect(getComputedStyle(document.documentElement).overscrollBehaviorY).to.equal('none');
  });

  it('comes and goes with its attribute, and takes taps where they look to be', async () => {
    const { space, A, go } = await screens({
      a: '<button id="go" data-screen-add="B">Go</button>',
    });
    expect(space.stageScale).to.equal(1);
    space.stage = '100x200';
    await space.updateComplete;
    expect([space.stageScale, boxOf(A)]).to.eql([2, [100, 0, 200, 400]]);
    await mouse.tap(go).then(rest);
    await space.pop('B', NOW);
    space.stage = undefined;
    await space.updateComplete;
    expect([space.stageScale, A.size.width, boxOf(A)]).to.eql([1, 400, [0, 0, 400, 400]]);
  });

  for (const bad of ['wide', '1280', '0x720', '-4x3', '16:9', '1280x720x2']) {
    it(`of "${bad}" warns once, and changes nothing`, async () => {
      let found;
      const warnings = await warnedBy(async () => {
        found = await screens({ space: `stage="${bad}"` });
        await found.space.add('B', NOW);
      });
      expect(warnings).to.eql([
        `<screen-space>: stage must be a size such as 1280x720, not "${bad}"`,
      ]);
      expect([found.space.stageScale, boxOf(found.B)]).to.eql([1, [0, 0, 400, 400]]);
    });
  }
});
