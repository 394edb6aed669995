import { expect } from '@open-wc/testing';
import { rejectionOf } from '../../test/helpers/reports.js';
import { shopOf } from './testing/files.js';
import { offline, serveAt } from './testing/server.js';

const FILES = { 'shop.properties': 'a=Shop\nb=Buy', 'shop_de.properties': 'a=Laden' };
const TRANSLATED = ['Laden', 'Buy'];

/** What an Austrian reads, followed by any errors. Most files that are asked for are missing. */
async function readFrom(base) {
  const { shop, errors } = await shopOf({}, { base, locale: 'de-AT', read: undefined });
  return [shop.get('a'), shop.get('b'), ...errors];
}

/** The answer of an app that does not speak HTTP. */
const withoutStatus = (text) => () =>
  Object.defineProperties(new Response(text), { status: { value: 0 }, ok: { value: false } });

const RealRequest = XMLHttpRequest;

/** Gives `XMLHttpRequest` these files and no others. */
function giveRequests(files) {
  globalThis.XMLHttpRequest = class {
    open(_, url) {
      const text = files[url.split('/').pop()];
      this.response = text === undefined ? null : new TextEncoder().encode(text).buffer;
    }
    send() {
      queueMicrotask(() => this.onloadend());
    }
  };
}

describe("an app's own files", () => {
  afterEach(() => {
    globalThis.XMLHttpRequest = RealRequest;
    delete globalThis.cordova;
    delete document.baseURI;
  });

  for (const base of [
    'capacitor://localhost/i18n/',
    'ionic://localhost/i18n/',
    'app://game/i18n/',
    'chrome-extension://abc/i18n/',
    'file:///game/i18n/',
    'https://appassets.androidplatform.net/assets/',
  ]) {
    it(`are missing where the request fails, under ${base}`, async () => {
      giveRequests({});
      serveAt(base, FILES, offline);
      expect(await readFrom(base)).to.eql(TRANSLATED);
    });
  }

  it("are told from the web's by the page's address, if base is relative", async () => {
    Object.defineProperty(document, 'baseURI', {
      value: 'capacitor://localhost/index.html',
      configurable: true,
    });
    serveAt('capacitor://localhost/i18n/', FILES, offline);
    serveAt('https://cdn.example/', FILES, offline);
    expect(await readFrom('i18n')).to.eql(TRANSLATED);
    expect(await rejectionOf(readFrom('https://cdn.example/'))).to.contain('Failed to fetch');
  });

  it('lie under https://localhost only in Cordova', async () => {
    const { folder } = serveAt('https://localhost/i18n/', FILES, offline);
    expect(await rejectionOf(readFrom(folder))).to.contain('Failed to fetch');
    globalThis.cordova = {};
    expect(await readFrom(folder)).to.eql(TRANSLATED);
  });

  it('may come with the status 0, which on the web is an error', async () => {
    const files = { ...FILES, 'shop_de.properties': withoutStatus('a=Laden') };
    serveAt('app://game/', files, offline);
    serveAt('https://cdn.example/', files, () => new Response('', { status: 404 }));
    expect(await readFrom('app://game/')).to.eql(TRANSLATED);
    expect(await rejectionOf(readFrom('https://cdn.example/'))).to.contain('answered 0');
  });

  it('are missing where the app answers with its page, however that starts', async () => {
    const page = '<screen-space></screen-space>\n<script src="game.js"></script>\na = page';
    const { folder } = serveAt('tauri://localhost/', FILES, page);
    expect(await readFrom(folder)).to.eql(TRANSLATED);
  });

  it('are reported if a bundle has none', async () => {
    const { folder } = serveAt('capacitor://localhost/', {}, offline);
    expect((await readFrom(folder))[2]).to.contain('"shop" has no file');
  });

  it('are read from a file: address that only XMLHttpRequest may read', async () => {
    giveRequests(FILES);
    const { folder } = serveAt('file:///game/', {}, offline);
    expect(await readFrom(folder)).to.eql(TRANSLATED);
  });

  it('fail the load, with the cause, where no file: address may be read', async () => {
    giveRequests({});
    const { folder } = serveAt('file:///game/', {}, offline);
    expect(await rejectionOf(readFrom(folder))).to.match(
      /^Could not read shop\.properties: .*file: addresses.*Serve the page/,
    );
  });
});
