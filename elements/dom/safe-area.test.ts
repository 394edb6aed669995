import { expect } from '@open-wc/testing';
import { stubViewport } from '../../test/helpers/keyboard.js';
import { quickTransitions } from '../../test/helpers/pace.js';
import { frame, page, placeOf, rows, steady, TALL, until } from '../../test/helpers/page.js';
import { browser, needs } from '../../test/input/index.js';

quickTransitions();

const UPRIGHT = { top: 47, bottom: 34 };
const SIDEWAYS = { left: 59, right: 59, bottom: 21 };
const INSET = 'env(safe-area-inset-bottom)';

const button = (id, style = '') =>
  `<button id="${id}" style="height:40px;margin:0;${style}">${id}</button>`;

/** How far it is from the window's top, right, bottom and left. */
function gapsOf(element) {
  const { top, right, bottom, left } = placeOf(element);
  return [top, innerWidth - right, innerHeight - bottom, left].map(Math.round);
}

/** Its gaps, once they have stopped changing. */
const restingGapsOf = async (element) => JSON.parse(await steady(() => `[${gapsOf(element)}]`));

const tabsMarkup = (css = '') => `<style>#tab{flex:1;height:40px;margin:0}${css}</style>
  <screen-tabs>
    <screen-space name="one"><game-screen name="C">Content</game-screen></screen-space>
    <nav slot="bar"><button id="tab" data-screen-tab="one">One</button></nav>
  </screen-tabs>`;

const sheetWith = (attributes, content) =>
  page(`<screen-space initial="A B">
    <game-screen name="A"></game-screen><game-screen name="B" ${attributes}>${content}</game-screen>
  </screen-space>`);

describe('on a device with notches', () => {
  beforeEach(async function () {
    needs(this, 'safe-area');
    await browser.safeArea(UPRIGHT);
  });

  describe('the bar of tabs', () => {
    it('keeps clear of each edge that it touches, and its background reaches them', async () => {
      const { tab } = await page(tabsMarkup('nav{background:blue}'));
      expect(await restingGapsOf(tab)).to.eql([526, 0, 34, 0]);
      expect(await browser.pixel({ x: 400, y: 598 })).to.eql([0, 0, 255]);
      await browser.safeArea(SIDEWAYS);
      expect(await restingGapsOf(tab)).to.eql([539, 59, 21, 59]);
      await browser.safeArea({});
      expect(await restingGapsOf(tab)).to.eql([560, 0, 0, 0]);
    });

    it('keeps clear of the status bar when it is at the top', async () => {
      const { tab, C } = await page(tabsMarkup('screen-tabs{flex-direction:column}'));
      expect([await restingGapsOf(tab), gapsOf(C)[2]]).to.eql([[47, 0, 513, 0], 0]);
    });

    for (const [css, gap] of [
      [`nav{padding-bottom:${INSET}}`, 34],
      [`nav{margin-bottom:calc(8px + ${INSET})}`, 42],
      [`screen-tabs::part(bar){padding-bottom:${INSET}}`, 34],
      [`screen-tabs{box-sizing:border-box;padding-bottom:${INSET}}`, 34],
      [`#tab{height:74px;padding-bottom:${INSET}}`, 0],
      ['nav{padding:10px}', 34],
    ]) {
      it(`is not padded twice with ${css}`, async () => {
        const { tab } = await page(tabsMarkup(css));
        expect((await restingGapsOf(tab))[2]).to.equal(gap);
      });
    }

    it('is left alone in the middle of a scrolling page', async () => {
      const { tab } = await page(tabsMarkup() + TALL);
      expect((await restingGapsOf(tab))[2]).to.equal(0);
    });
  });

  describe('a sheet', () => {
    it('keeps its last button clear, whether it fits, has stops or scrolls', async () => {
      for (const [attributes, content] of [
        ['sheet', button('last')],
        ['sheet style="padding:16px"', button('last')],
        ['sheet="0.5 1"', `<flick-scroller>${rows(40)}</flick-scroller>${button('last')}`],
        ['sheet="0.5"', rows(40) + button('last')],
        [
          'sheet="0.5"',
          `<flick-scroller>${rows(40)}${button('last', 'display:block')}</flick-scroller>`,
        ],
        ['sheet="0.5"', button('last', 'position:absolute;bottom:0')],
      ]) {
        const { root, B, last } = await sheetWith(attributes, content);
        last.scrollIntoView();
        expect([(await restingGapsOf(last))[2], gapsOf(B)[2]], content.slice(-90)).to.eql([34, 0]);
        root.remove();
      }
    });

    it('is not padded twice, wherever the page has put the padding', async () => {
      for (const [style, content] of [
        [`padding-bottom:${INSET}`, button('last')],
        ['', `<footer style="display:grid;padding-bottom:${INSET}">${button('last')}</footer>`],
        ['', button('last', `margin-bottom:${INSET}`)],
        ['', `${button('last')}<div style="height:${INSET}"></div>`],
      ]) {
        const { root, last } = await sheetWith(`sheet style="${style}"`, `<p>Text</p>${content}`);
        expect((await restingGapsOf(last))[2], style + content).to.equal(34);
        root.remove();
      }
    });

    it('keeps clear on every side that it touches', async () => {
      await browser.safeArea({ top: 10, right: 20, bottom: 30, left: 40 });
      for (const [direction, gaps] of [
        ['down', [324, 20, 30, 40]],
        ['up', [10, 20, 324, 40]],
        ['left', [10, 400, 30, 40]],
        ['right', [10, 20, 30, 400]],
      ]) {
        const attributes = `sheet="0.5" direction="${direction}"`;
        const { root, all } = await sheetWith(attributes, button('all', 'flex:1'));
        expect(await restingGapsOf(all), direction).to.eql(gaps);
        root.remove();
      }
    });

    it('keeps its handle below the status bar at its full height', async () => {
      const { B, first } = await sheetWith('sheet="0.5 1"', button('first'));
      const handle = B.shadowRoot.querySelector('[part=handle]');
      B.sheetIndex = 1;
      await until(() => gapsOf(B)[0] === 0);
      expect([(await restingGapsOf(handle))[0], gapsOf(first)[0]]).to.eql([47, 71]);
    });

    it('shares the padding with a bar of tabs in it', async () => {
      const { tab } = await sheetWith('sheet="0.5"', tabsMarkup());
      expect((await restingGapsOf(tab))[2]).to.equal(34);
    });

    it('follows a nested screen that is padded to one that is not', async () => {
      const { steps, last } = await sheetWith(
        'sheet="0.5"',
        `<screen-space id="steps" name="steps">
          <game-screen name="one" style="padding-bottom:${INSET}">One</game-screen>
          <game-screen name="two" style="justify-content:flex-end">${button('last')}</game-screen>
        </screen-space>`,
      );
      expect((await restingGapsOf(steps))[2]).to.equal(0);
      await steps.add('two');
      expect((await restingGapsOf(last))[2]).to.equal(34);
    });

    it('needs none at the bottom above a keyboard', async () => {
      const { last, field } = await sheetWith('sheet', `<input id="field">${button('last')}`);
      field.focus();
      stubViewport({ height: 300 });
      await frame();
      expect((await restingGapsOf(last))[2]).to.equal(300);
    });
  });
});
