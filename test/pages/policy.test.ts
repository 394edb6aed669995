import { expect } from '@open-wc/testing';
import { FULL, MAIN, openPage, type Page, TAGS } from './open-page.js';
import { playMainJob, restsOn, tap, until } from './player.js';
import { browser, finger, needs, resetInput, skip } from '../input/index.js';

const POLICY = [
  "default-src 'none'",
  `script-src ${location.origin}/dist/`,
  `connect-src ${location.origin}`,
  "require-trusted-types-for 'script'",
  'trusted-types lit-html',
].join('; ');

/** The policy governs only what follows it, so the page's own styles go first. */
function strictPage(body: string, { styles = '', policy = POLICY } = {}): Promise<Page> {
  return openPage(
    `<style>${styles}</style><meta http-equiv="Content-Security-Policy" content="${policy}">${body}`,
  );
}

const spaceOf = (page: Page) => page.document.querySelector('screen-space')!;

afterEach(resetInput);

describe('under a strict Content Security Policy with Trusted Types', () => {
  it('the policy is in force, and a violation would be seen', async () => {
    const page = await strictPage('<p style="color: red"></p>');
    await until(
      () => page.complaints.includes('violated style-src-attr'),
      'the style attribute was reported',
    );
  });

  it('HTML from a string is refused', async function () {
    const page = await strictPage(MAIN);
    if (!('trustedTypes' in page)) skip(this, 'this browser has no Trusted Types');
    expect(() => (page.document.body.innerHTML = '<p></p>')).to.throw();
  });

  it('the main job works', async () => {
    const page = await strictPage(MAIN + TAGS);
    await playMainJob(spaceOf(page));
    expect(page.getComputedStyle(page.document.body).margin).to.equal('0px');
    expect(page.complaints).to.eql([]);
  });

  it('the script loads twice, if the policy allows duplicates', async () => {
    const page = await strictPage(MAIN + FULL + TAGS, { policy: `${POLICY} 'allow-duplicates'` });
    await playMainJob(spaceOf(page));
    expect(page.complaints).to.eql([]);
  });

  it('dots lie in order, turn the page and move their marker', async () => {
    const pager =
      '<flick-scroller axis="x" snap="page" dots><div>1</div><div>2</div><div>3</div></flick-scroller>';
    const page = await strictPage(MAIN + pager, { styles: 'flick-scroller { height: 300px }' });
    const scroller = page.document.querySelector('flick-scroller')!;
    const parts = (name: string) => [...scroller.shadowRoot!.querySelectorAll(`[part~="${name}"]`)];
    const middleOf = (part: Element) =>
      part.getBoundingClientRect().x + part.getBoundingClientRect().width / 2;
    await until(() => parts('dot').length === 3, 'there were three dots');
    await finger.tap(parts('dot')[2]);
    await until(() => scroller.index === 2 && !scroller.moving, 'the last page showed');
    await until(
      () => Math.abs(middleOf(parts('marker')[0]) - middleOf(parts('dot')[2])) < 1,
      'the marker was on the last dot',
    );
    expect(page.complaints).to.eql([]);
  });

  it('the busy indicator comes and goes', async () => {
    const page = await strictPage(MAIN + TAGS);
    const space = spaceOf(page);
    const spinner = () => space.shadowRoot!.querySelector('[part~="spinner"]');
    let finishLoading!: (value?: unknown) => void;
    const loading = new Promise((resolve) => (finishLoading = resolve));
    space
      .querySelector<HTMLElement>('[name="shop"]')!
      .addEventListener('screen-wake', (event) => event.waitUntil(loading));
    await tap(space, 'button');
    await until(() => spinner()?.clientWidth, 'the spinner showed');
    finishLoading();
    await restsOn(space, 'shop');
    await until(() => !spinner(), 'the spinner had gone');
    expect(page.complaints).to.eql([]);
  });

  it('a shared element travels, looking like itself', async () => {
    const hero = '<b data-screen-shared="hero">Hero <i>one</i></b>';
    const page = await strictPage(MAIN + TAGS.replaceAll('</button>', `</button>${hero}`), {
      styles: 'b { color: rgb(0, 128, 0) }',
    });
    const space = spaceOf(page);
    // Set by script, an inline style is allowed; copied as an attribute, it would not be.
    space.querySelector('b')!.style.padding = '4px';
    await restsOn(space, 'home');
    const ghostColors: string[] = [];
    const ghosts = space.shadowRoot!.getElementById('ghosts')!;
    const look = () =>
      ghostColors.push(...[...ghosts.children].map((ghost) => page.getComputedStyle(ghost).color));
    new MutationObserver(look).observe(ghosts, { childList: true });
    await tap(space, 'button');
    await restsOn(space, 'shop');
    expect([...new Set(ghostColors)]).to.eql(['rgb(0, 128, 0)']);
    expect(page.complaints).to.eql([]);
  });

  it('the overlay paints above the screens, and lets taps through', async function () {
    needs(this, 'pixel');
    const page = await strictPage(MAIN + TAGS);
    const { frameManager, Rect } = page.screenSpace;
    let painted = false;
    frameManager.getMediaOverlay().addSprite({
      bounds: Rect.fromDOMRect({ x: 0, y: 0, width: 800, height: 200 }),
      paint(context, { x, y, width, height }) {
        context.fillStyle = '#f00';
        context.fillRect(x, y, width, height);
        painted = true;
      },
    });
    await until(() => painted, 'the sprite was painted');
    expect(await browser.pixel({ x: 400, y: 100 })).to.eql([255, 0, 0]);
    await tap(spaceOf(page), 'button');
    await restsOn(spaceOf(page), 'shop');
    expect(page.complaints).to.eql([]);
  });

  it('messages are fetched and shown', async () => {
    const page = await strictPage(`${FULL}
      <message-bundle src="/elements/message-bundle/testing/i18n/shop" locales="de" lang="de">
        <message-text message="m.title"></message-text>
      </message-bundle>`);
    await until(
      () => page.document.querySelector('message-text')!.shadowRoot!.textContent === 'Läden',
      'the text was German',
    );
    expect(page.complaints).to.eql([]);
  });
});
