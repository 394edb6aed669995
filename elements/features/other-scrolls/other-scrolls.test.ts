// A glide that goes on through new rows is held to a plain box in `compositor/plain-box.test.ts`.
import { expect } from '@open-wc/testing';
import { flickUntilItGlides } from '../../../test/helpers/flicks.js';
import { frame, rest, rows, scroller, until } from '../../../test/helpers/page.js';
import { mouse } from '../../../test/input/index.js';

async function gliding(style) {
  const content = `<h2 style="position:sticky;top:0">Head</h2>${rows(200)}`;
  const list = await scroller('friction="0.00001" max-velocity="0.4"', content, style);
  await flickUntilItGlides(mouse, list, { x: 200, y: 350 }, { y: -200 });
  await frame();
  return list;
}

describe('a glide that scrolls frame by frame', () => {
  it('yields to a script, though the list renders its rows anew as it scrolls', async () => {
    const list = await gliding();
    list.onscroll = () => list.lastChild.replaceWith(list.lastChild.cloneNode(true));
    await frame();
    await new Promise((resolve) => setTimeout(resolve));
    list.scrollTop = 5000;
    await rest();
    expect(list.scrollTop).to.equal(5000);
  });

  const scripts = {
    'a smooth scrollTo': ['', (list) => list.scrollTo({ top: 20, behavior: 'smooth' })],
    'scroll, under scroll-behavior: smooth': [
      'scroll-behavior:smooth',
      (list) => list.scroll(0, 20),
    ],
  };
  for (const [name, [style, script]] of Object.entries(scripts)) {
    it(`yields to ${name}`, async () => {
      const list = await gliding(style);
      script(list);
      await until(() => list.scrollTop === 20);
      expect(list.moving).to.be.false;
    });
  }
});
