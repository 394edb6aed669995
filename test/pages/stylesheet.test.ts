import { expect } from '@open-wc/testing';
import { loadLate, openPage, type Page } from './open-page.js';
import { open, restsOn } from './player.js';
import { resetInput } from '../input/index.js';

const SHEET = '<link rel="stylesheet" href="/dist/screen-space.css">';
const BODY = `
  <screen-space>
    <game-screen name="home"><button data-screen-add="shop">Shop</button></game-screen>
    <game-screen name="shop"><button data-screen-pop>Back</button></game-screen>
    <button slot="busy">Cancel</button>
  </screen-space>
  <footer>Footer</footer>`;

const boxOf = (page: Page, selector: string) =>
  page.document.querySelector(selector)!.getBoundingClientRect().toJSON();
const shownIn = (page: Page) =>
  [...page.document.querySelectorAll('button')]
    .filter((button) => button.getClientRects().length)
    .map(({ textContent }) => textContent);

afterEach(resetInput);

describe('screen-space.css', () => {
  it('is needed: without it every screen shows until the script comes', async () => {
    expect(shownIn(await openPage(BODY))).to.eql(['Shop', 'Back', 'Cancel']);
  });

  it("shows no screen until the script comes, whatever the page's own display for them", async () => {
    const page = await openPage(
      `${SHEET}<style>body game-screen[name] { display: grid }</style>${BODY}`,
    );
    expect(shownIn(page)).to.eql([]);
    await loadLate(page);
    const space = page.document.querySelector('screen-space')!;
    await restsOn(space, 'home');
    expect(shownIn(page)).to.eql(['Shop']);
    await open(space, 'shop');
    expect(page.complaints).to.eql([]);
  });

  for (const [kind, style] of Object.entries({
    'a space that fills the viewport': '',
    'a space with a size': 'height: 250px',
  })) {
    it(`keeps the room for ${kind}, so that nothing shifts`, async () => {
      const page = await openPage(
        `<style>body { margin: 0 } screen-space { ${style} }</style>${SHEET}${BODY}`,
      );
      const before = [boxOf(page, 'screen-space'), boxOf(page, 'footer')];
      await loadLate(page);
      await restsOn(page.document.querySelector('screen-space')!, 'home');
      expect([boxOf(page, 'screen-space'), boxOf(page, 'footer')]).to.eql(before);
    });
  }

  it('keeps the rows of a list inside it', async () => {
    const page = await openPage(
      `${SHEET}<flick-scroller style="height: 100px">${'<p>A row</p>'.repeat(200)}</flick-scroller>`,
    );
    expect(boxOf(page, 'flick-scroller').height).to.equal(100);
    expect(page.document.documentElement.scrollHeight).to.equal(page.innerHeight);
  });

  it('honours hidden', async () => {
    const page = await openPage(
      `${SHEET}<screen-space hidden></screen-space><flick-scroller hidden>A row</flick-scroller>`,
    );
    expect([boxOf(page, 'screen-space').height, boxOf(page, 'flick-scroller').height]).to.eql([
      0, 0,
    ]);
  });
});
