import { expect } from '@open-wc/testing';
import {
  BRISK,
  CRAWL,
  frame,
  hurry,
  NOW,
  page,
  rest,
  rows,
  screens,
  scroller,
  until,
} from '../../test/helpers/page.js';
import { keys, mouse } from '../../test/input/index.js';

describe("the page's own", () => {
  for (const value of ['y proximity', 'y mandatory !important', 'none']) {
    it(`scroll-snap-type of ${value} outlasts a drag, and does not hold that back`, async () => {
      const list = await scroller('snap="start"', rows(40), `scroll-snap-type:${value}`);
      const style = list.getAttribute('style');
      const snapType = getComputedStyle(list).scrollSnapType;
      await mouse.down({ x: 200, y: 300 });
      await mouse.moveBy({ y: -120 }, { steps: 4 });
      const held = list.scrollTop;
      // A framework may write the whole attribute at any time.
      list.setAttribute('style', style);
      await mouse.moveBy({ y: -7 }, { steps: 1 });
      expect(list.scrollTop).to.equal(held + 7);
      await mouse.up({ restMs: 120 }).then(rest);
      expect(list.getAttribute('style')).to.equal(style);
      expect(getComputedStyle(list).scrollSnapType).to.equal(snapType);
    });
  }

  it("scroll-snap-type and will-change outlast a remote's arrows", async () => {
    const row = (id) =>
      `<flick-scroller id="${id}" axis="x" snap="page" style="height:100px;scroll-snap-type:both mandatory"><button>1</button><button>2</button></flick-scroller>`;
    const { upper } = await screens({ space: 'controls', a: row('upper') + row('lower') });
    upper.firstElementChild.focus();
    await keys.press('ArrowRight').then(rest);
    expect([upper.index, upper.style.scrollSnapType]).to.eql([1, 'both mandatory']);
    upper.style.willChange = 'opacity';
    await keys.press('ArrowDown');
    await keys.press('ArrowRight').then(rest);
    expect(upper.style.willChange).to.equal('opacity');
  });

  it('tabindex, set on a screen that has the focus, outlasts that', async () => {
    const { space, B, go } = await screens({ b: '<button id="go">Go</button>' });
    await space.add('B', NOW);
    expect(document.activeElement).to.equal(B);
    B.tabIndex = 0;
    go.focus();
    expect(B.getAttribute('tabindex')).to.equal('0');
  });

  for (const value of ['-1', '0']) {
    it(`tabindex of ${value}, set late on a scroller, outlasts changes of content`, async () => {
      const list = await scroller('', rows(20));
      list.setAttribute('tabindex', value);
      for (const content of [rows(30), '<button>Go</button>', rows(20)]) {
        list.innerHTML = content;
        await frame();
        expect(list.getAttribute('tabindex')).to.equal(value);
      }
    });
  }

  it('aria-busy on a space is back after a wait', async () => {
    const { space, B } = await screens({ space: 'aria-busy="false"' });
    B.addEventListener('screen-wake', (event) =>
      event.waitUntil(until(() => space.getAttribute('aria-busy') === 'true')),
    );
    await space.add('B', NOW);
    expect(space.getAttribute('aria-busy')).to.equal('false');
  });

  it('aria-busy, set in a refresh, outlasts that', async () => {
    const list = await scroller('refresh', rows(20));
    list.addEventListener('flick-refresh', (event) => {
      event.waitUntil(frame().then(() => list.setAttribute('aria-busy', 'true')));
    });
    await mouse.drag({ x: 200, y: 20 }, { y: 300, ...BRISK });
    await until(() => !list.hasAttribute('data-refresh-state'));
    expect(list.getAttribute('aria-busy')).to.equal('true');
  });

  it('z-index on a screen gives way only while another is in sight', async () => {
    const { space, A, B } = await page(`<screen-space style="height:400px">
      <game-screen name="A" style="z-index:9"></game-screen>
      <game-screen name="B" style="z-index:5!important"></game-screen>
    </screen-space>`);
    const levels = () => [A, B].map((screen) => getComputedStyle(screen).zIndex);
    expect(levels()).to.eql(['9', '5']);
    for (const go of [() => space.add('B'), () => space.pop()]) {
      space.style.cssText += CRAWL;
      go();
      await frame();
      expect(levels()).to.eql(['auto', '1']);
      hurry(space);
      await rest();
      expect(levels()).to.eql(['9', '5']);
    }
    expect(B.style.getPropertyPriority('z-index')).to.equal('important');
  });
});
