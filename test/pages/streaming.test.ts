// Pages whose HTML arrives in parts.
import { expect, fixture, html } from '@open-wc/testing';
import { BRISK, many, steady, until } from '../helpers/page.js';
import { finger } from '../input/index.js';
import { MAIN } from './open-page.js';

const slides = (count, style = '') => many(count, () => `<div style="${style}">A slide</div>`);

/** Writes a page up to within its scroller. Each part has been painted before the next comes. */
async function stream(attributes, firstPart) {
  const holder = await fixture(html`<div></div>`);
  const frame = document.createElement('iframe');
  frame.style.cssText = 'position:fixed;top:0;left:0;width:500px;height:500px;border:0';
  holder.append(frame);
  const page = frame.contentDocument;
  page.open();
  page.write(`<!doctype html><meta charset="utf-8">${MAIN}<body style="margin:0">
    <flick-scroller ${attributes} style="width:400px;height:400px">${firstPart}`);
  const list = await until(() => page.querySelector('flick-scroller'));
  const changes = [];
  list.addEventListener('snap-change', ({ index }) => changes.push(index));
  const place = () =>
    steady(() => `${list.index} at ${Math.round(list.scrollLeft + list.scrollTop)}`);
  await place();
  return {
    list,
    changes,
    async finish(...parts) {
      for (const part of parts) {
        page.write(part);
        await place();
      }
      page.close();
      await until(() => page.readyState === 'complete');
      return place();
    },
  };
}

describe('a scroller whose HTML arrives in parts', () => {
  for (const [attributes, style, expected] of [
    ['axis="x" snap="page" index="3"', '', '3 at 1200'],
    ['axis="x" snap="page" index="3" dir="rtl"', '', '3 at -1200'],
    ['axis="x" snap="page" index="3" loop dots', '', '3 at 1200'],
    ['axis="x" snap="page" index="99"', '', '7 at 2800'],
    ['axis="x" snap="start" index="3"', 'width:150px', '3 at 450'],
    ['axis="x" snap="center" index="3"', 'width:200px', '3 at 500'],
    ['axis="x" snap="center" index="4" loop', 'width:200px', '4 at 700'],
    ['index="3"', 'height:150px', '3 at 450'],
  ]) {
    it(`starts at its index, in silence, with ${attributes}`, async () => {
      const { changes, finish } = await stream(attributes, slides(2, style));
      const parts = [2, 1, 3].map((count) => slides(count, style));
      expect([await finish(...parts), changes]).to.eql([expected, []]);
    });
  }

  it('stays where a user has taken it meanwhile', async () => {
    const { list, changes, finish } = await stream('axis="x" snap="page" index="3"', slides(2));
    await finger.drag({ x: 50, y: 100 }, { x: 300, ...BRISK });
    await until(() => !list.moving);
    expect([await finish(slides(3)), changes]).to.eql(['0 at 0', [0]]);
  });
});
