// A glide that goes on through new rows is held to a plain box in `compositor/plain-box.test.ts`.
import { expect } from '@open-wc/testing';
import { flickUntilItGlides } from '../../../test/helpers/flicks.js';
import { frame, rest, rows, scroller } from '../../../test/helpers/page.js';
import { mouse } from '../../../test/input/index.js';

describe('a list that renders its rows anew as it scrolls', () => {
  it('still yields its glide to a script', async () => {
    const list = await scroller(
      'friction="0.00001" max-velocity="0.4"',
      `<h2 style="position:sticky;top:0">Head</h2>${rows(200)}`,
    );
    list.onscroll = () => list.lastChild.replaceWith(list.lastChild.cloneNode(true));
    await flickUntilItGlides(mouse, list, { x: 200, y: 350 }, { y: -200 });
    await frame();
    await new Promise((resolve) => setTimeout(resolve));
    list.scrollTop = 5000;
    await rest();
    expect(list.scrollTop).to.equal(5000);
  });
});
