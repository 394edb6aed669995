import { expect, fixture, oneEvent, waitUntil } from '@open-wc/testing';
import { heldFile } from '../../src/messages/testing/files.js';
import { offline, serve } from '../../src/messages/testing/server.js';
import { warnedBy } from '../../test/helpers/reports.js';
import { FILES, loggedBy, pageWith, shown, TITLE } from './testing/page.js';

describe('<message-bundle>', () => {
  it('shows real files from a server', async () => {
    const src = new URL('testing/i18n/shop', import.meta.url);
    const bundle = await fixture(
      `<message-bundle lang="de-AT" locales="de" src="${src}">${TITLE}</message-bundle>`,
    );
    expect((await bundle.ready).get('m.ok')).to.equal('Gut');
    expect(shown(bundle.firstElementChild)).to.equal('Läden');
  });

  it('translates again in place when lang changes, and says so once', async () => {
    const { page, bundle, text } = await pageWith(TITLE);
    await bundle.ready;
    const heard = [];
    bundle.addEventListener('bundle-change', (event) =>
      heard.push([event.bundle.get('m.title'), shown(text)]),
    );
    page.lang = 'DE_at';
    await waitUntil(() => shown(text) === 'Laden');
    expect(await bundle.ready).to.equal(bundle.bundle);
    expect(heard).to.eql([['Laden', 'Laden']]);
  });

  it('follows the lang of the document from inside a shadow root', async () => {
    const { folder } = serve(FILES);
    const root = (await fixture('<div></div>')).attachShadow({ mode: 'open' });
    root.innerHTML = `<message-bundle src="${folder}shop">${TITLE}</message-bundle>`;
    try {
      document.documentElement.lang = 'en';
      await root.firstChild.ready;
      document.documentElement.lang = 'fr';
      await waitUntil(() => shown(root.querySelector('message-text')) === 'Boutique');
    } finally {
      // It would else go on to the browser's language, which on a bare machine may be none.
      root.textContent = '';
      document.documentElement.removeAttribute('lang');
    }
  });

  it('gives each text its nearest lang and its nearest bundle', async () => {
    const { bundle, texts, folder } = await pageWith(`${TITLE}<p lang="fr">${TITLE}</p>`);
    bundle.insertAdjacentHTML(
      'beforeend',
      `<message-bundle src="${folder}arms">${TITLE}</message-bundle>`,
    );
    await Promise.all([bundle.ready, bundle.lastChild.ready]);
    expect(texts()).to.eql(['Shop', 'Boutique', 'Arms']);
  });

  for (const order of ['de fr', 'fr de']) {
    it(`ends in the last language when files arrive as ${order}`, async () => {
      const held = { de: heldFile(), fr: heldFile() };
      const files = { 'shop_de.properties': held.de.read, 'shop_fr.properties': held.fr.read };
      const { page, bundle, text, requests, folder } = await pageWith(TITLE, files);
      await bundle.ready;
      const heard = [];
      bundle.addEventListener('bundle-change', () => heard.push(shown(text)));
      for (const lang of ['de', 'fr']) {
        page.lang = lang;
        await waitUntil(() => requests.includes(`shop_${lang}.properties`));
      }
      expect(shown(text)).to.equal('Shop');
      for (const lang of order.split(' ')) {
        held[lang].arrive(`m.title=${lang}`);
        const witness = await fixture(
          `<message-bundle lang="${lang}" src="${folder}shop"></message-bundle>`,
        );
        await witness.ready;
      }
      expect([shown(text), heard]).to.eql(['fr', ['fr']]);
    });
  }

  it('shows the current language in content that is stamped later or comes back', async () => {
    const { page, bundle, text, texts } = await pageWith(
      `${TITLE}<template>${TITLE}<img data-message-alt="m.title"></template>`,
    );
    await bundle.ready;
    text.remove();
    page.lang = 'de';
    await bundle.ready;
    bundle.append(text, bundle.querySelector('template').content.cloneNode(true));
    await Promise.all(
      [...bundle.querySelectorAll('message-text')].map((each) => each.updateComplete),
    );
    expect([...texts(), bundle.querySelector('img').alt]).to.eql(['Laden', 'Laden', 'Laden']);
  });

  it('fetches each file once for all bundles and languages', async () => {
    const { page, bundle, folder, requests } = await pageWith(TITLE.repeat(20));
    page.insertAdjacentHTML(
      'beforeend',
      `<message-bundle src="${folder}shop" locales="de">${TITLE}</message-bundle>`,
    );
    for (const lang of ['de', 'de-AT', 'en', 'de']) {
      page.lang = lang;
      await Promise.all([bundle.ready, page.lastChild.ready]);
    }
    expect(requests).to.include('shop_de.properties');
    expect(requests).to.eql([...new Set(requests)]);
  });

  it('asks for no language outside locales', async () => {
    const { bundle, requests } = await pageWith(TITLE, {}, 'locales="de fr"');
    await bundle.ready;
    expect(requests).to.have.members(['shop.properties', 'global.properties']);
  });

  it('follows src, to a JSON file too', async () => {
    const { bundle, text, folder } = await pageWith(TITLE, { 'inn.json': '{"m":{"title":"Inn"}}' });
    bundle.src = `${folder}inn.json`;
    await bundle.ready;
    expect(shown(text)).to.equal('Inn');
  });

  it('finds parents and qualified keys from base', async () => {
    const { folder } = serve({ ...FILES, 'shop/hats.properties': '__parent=shop' });
    const content = `${TITLE}<message-text message="%arms:m.sword"></message-text>`;
    const bundle = await fixture(
      `<message-bundle lang="en" base="${folder}" src="shop/hats">${content}</message-bundle>`,
    );
    await bundle.ready;
    expect([...bundle.children].map(shown)).to.eql(['Shop', 'a sword']);
  });

  const retries = {
    'retry()': ({ bundle }) => bundle.retry(),
    'coming online': () => dispatchEvent(new Event('online')),
    'setting lang again': ({ page }) => (page.lang = 'de'),
  };
  for (const [way, retry] of Object.entries(retries)) {
    it(`keeps its text when the network fails, until ${way}`, async () => {
      const { page, bundle, text, files } = await pageWith(TITLE, {
        'shop_de.properties': offline,
      });
      await bundle.ready;
      const logged = await loggedBy(async () => {
        page.lang = 'de';
        expect((await oneEvent(bundle, 'bundle-error')).error.message).to.contain(
          'shop_de.properties',
        );
        expect(await bundle.ready).to.be.undefined;
      });
      expect(logged).to.eql(['Could not read shop_de.properties: Failed to fetch']);
      expect([shown(text), bundle.bundle.get('m.title')]).to.eql(['Shop', 'Shop']);
      Object.assign(files, FILES);
      retry({ page, bundle });
      await waitUntil(() => shown(text) === 'Laden');
    });
  }

  it('keeps the fallback content and names the cause when no file exists', async () => {
    const logged = await loggedBy(async () => {
      const { bundle, text } = await pageWith(TITLE, { 'shop.properties': undefined });
      await bundle.ready;
      expect(shown(text)).to.equal('Loading');
    });
    expect(logged.join()).to.contain('"shop" has no file');
  });

  it('refuses a src that leaves base', async () => {
    const { folder, requests } = serve(FILES);
    const logged = await loggedBy(async () => {
      const bundle = await fixture(
        `<message-bundle lang="en" base="${folder}inner/" src="../shop"></message-bundle>`,
      );
      expect(await bundle.ready).to.be.undefined;
    });
    expect(logged.join()).to.contain('"../shop" is refused');
    expect(requests).to.eql([]);
  });

  it('warns once of a bad tag and goes on with the rest', async () => {
    const warnings = await warnedBy(async () => {
      const { page, bundle, text } = await pageWith(TITLE, {}, 'locales="de ?"');
      page.lang = 'de';
      await bundle.ready;
      expect(shown(text)).to.equal('Laden');
    });
    expect(warnings).to.have.length(1);
    expect(warnings[0]).to.contain('<message-bundle>: in locales, "?" is not a locale tag');
  });

  it('settles ready when it leaves the page, but not when it moves', async () => {
    const file = heldFile();
    const { page, bundle, text } = await pageWith(TITLE, { 'shop.properties': file.read });
    const abandoned = bundle.ready;
    bundle.remove();
    expect(await abandoned).to.be.undefined;
    page.append(bundle);
    const moved = bundle.ready;
    page.append(bundle);
    file.arrive('m.title=Late');
    expect((await moved).get('m.title')).to.equal('Late');
    expect(shown(text)).to.equal('Late');
  });
});

describe('data-message-* attributes', () => {
  it('translate four attributes and no other', async () => {
    const names = ['aria-label', 'title', 'placeholder', 'alt', 'href', 'onclick'];
    const { page, bundle } = await pageWith(
      `<input ${names.map((name) => `data-message-${name}="m.title"`).join(' ')}>`,
    );
    page.lang = 'de';
    await bundle.ready;
    expect(names.map((name) => bundle.firstChild.getAttribute(name))).to.eql([
      ...Array(4).fill('Laden'),
      null,
      null,
    ]);
  });

  it('follow their key, and give back the original when it goes', async () => {
    const { bundle } = await pageWith('<p title="Mine" data-message-title="m.title"></p>');
    const paragraph = bundle.firstChild;
    await bundle.ready;
    paragraph.dataset.messageTitle = '%arms:m.sword';
    await waitUntil(() => paragraph.title === 'a sword');
    delete paragraph.dataset.messageTitle;
    await waitUntil(() => paragraph.title === 'Mine');
  });
});
