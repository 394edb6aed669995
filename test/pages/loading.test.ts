import { expect } from '@open-wc/testing';
import { FULL, loadLate, MAIN, openPage, type Page, TAGS } from './open-page.js';
import { open, playMainJob, restsOn, until } from './player.js';
import { resetInput } from '../input/index.js';

const DEFERRED = MAIN.replace('<script', '<script defer');
const MODULE = '<script type="module" src="/dist/screen-space.min.js"></script>';
const NOTE_INIT = `document.querySelector('game-screen').addEventListener('screen-init', ({ target }) => notes.push(target.name));`;

const spaceOf = (page: Page) => page.document.querySelector('screen-space')!;

afterEach(resetInput);

describe('the place of the script', () => {
  const layouts = {
    'before the tags': MAIN + TAGS,
    'after the tags': TAGS + MAIN,
    deferred: DEFERRED + TAGS,
    'as a module': MODULE + TAGS,
  };
  const ownScripts = {
    'a classic script': `<script>${NOTE_INIT}</script>`,
    'a module': `<script type="module">${NOTE_INIT}</script>`,
    "the document's DOMContentLoaded": `<script>document.addEventListener('DOMContentLoaded', () => { ${NOTE_INIT} })</script>`,
    "the window's DOMContentLoaded": `<script>addEventListener('DOMContentLoaded', () => { ${NOTE_INIT} })</script>`,
  };

  for (const [place, layout] of Object.entries(layouts)) {
    it(`${place}: the main job works`, async () => {
      const page = await openPage(layout);
      await playMainJob(spaceOf(page));
      expect(page.complaints).to.eql([]);
    });

    for (const [origin, script] of Object.entries(ownScripts)) {
      it(`${place}: a listener from ${origin} sees the first screen-init, once`, async () => {
        const page = await openPage(layout + script);
        await restsOn(spaceOf(page), 'home');
        expect(page.notes).to.eql(['home']);
        expect(page.complaints).to.eql([]);
      });
    }
  }

  it('after the page has loaded: keeps the listeners and properties that were set before', async () => {
    const page = await openPage(
      `${TAGS}<script>${NOTE_INIT} document.querySelector('screen-space').initial = 'home shop';</script>`,
    );
    await loadLate(page);
    await restsOn(spaceOf(page), 'shop');
    expect(page.notes).to.eql(['home']);
    expect(page.complaints).to.eql([]);
  });
});

describe('the script loaded twice', () => {
  const pairs = {
    'main, main': [MAIN, MAIN],
    'main, full': [MAIN, FULL],
    'full, main': [FULL, MAIN],
  };

  for (const [order, [first, second]] of Object.entries(pairs)) {
    it(`${order}: works, and the global still holds what the elements use`, async () => {
      const page = await openPage(
        `${first}<script>notes.push(screenSpace.frameManager)</script>${TAGS}${second}`,
      );
      const space = spaceOf(page);
      await playMainJob(space);
      expect(page.screenSpace.frameManager === page.notes[0], 'the same frameManager').to.be.true;
      expect(space instanceof page.screenSpace.ScreenSpaceElement, 'the registered class').to.be
        .true;
      expect(await space.add('shop', { direction: page.screenSpace.Dir.UP })).to.be.true;
      expect(page.complaints).to.eql([]);
    });
  }

  it('leaves a stack alone that is in use', async () => {
    const page = await openPage(MAIN + TAGS);
    const space = spaceOf(page);
    await open(space, 'shop');
    await loadLate(page);
    expect(await space.pop()).to.be.true;
    await playMainJob(space);
    expect(page.complaints).to.eql([]);
  });

  it('gains messages from the full script after the main one', async () => {
    const page = await openPage(`${MAIN}${FULL}
      <message-bundle src="/elements/message-bundle/testing/i18n/shop" locales="de" lang="de">
        ${TAGS.replace('>Shop<', '><message-text message="m.title">Shop</message-text><')}
      </message-bundle>`);
    const text = page.document.querySelector('message-text')!;
    await until(() => text.shadowRoot!.textContent === 'Läden', 'the text was German');
    expect(page.screenSpace.MessageManager).to.be.a('function');
    expect(page.complaints).to.eql([]);
  });

  it('has neither messages nor their tags in the main script alone', async () => {
    const page = await openPage(MAIN);
    expect(page.screenSpace.MessageManager).to.be.undefined;
    expect(page.customElements.get('message-text')).to.be.undefined;
  });
});
