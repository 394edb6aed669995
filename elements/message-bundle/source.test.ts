import { expect, fixture } from '@open-wc/testing';
import { offline, serve, serveAt } from '../../src/messages/testing/server.js';
import { warnedBy } from '../../test/helpers/reports.js';
import { loggedBy, pageWith, shown, TITLE } from './testing/page.js';

const title = (text) => JSON.stringify({ m: { title: text } });

/** A German page whose bundle has these attributes; `@` stands for the served folder. */
async function pageOf(files, attributes, content = TITLE) {
  const { folder, requests } = serve(files);
  const bundle = await fixture(
    `<message-bundle lang="de" ${attributes.replace('@', folder)}>${content}</message-bundle>`,
  );
  const texts = async () => {
    await bundle.ready;
    return [...bundle.children].map(shown);
  };
  return { bundle, texts, requests };
}

describe("<message-bundle> with other tools' files", () => {
  it('reads a folder for each locale, with plurals and namespaces', async () => {
    const files = {
      'en/shop.json': '{"gems_one":"a $t(common:gem)","gems_other":"{{count}} for {{name}}"}',
      'en/common.json': '{"gem":"gem"}',
      'de/common.json': '{"gem":"Stein"}',
    };
    const content = `<message-text message="gems" args="[1]"></message-text>
      <message-text message="gems" args='[{"count":2,"name":"<b>$t(common:gem)"}]'></message-text>`;
    const { bundle, texts, requests } = await pageOf(
      files,
      'src="@{locale}/shop.json?v=2"',
      content,
    );
    expect(await texts()).to.eql(['a Stein', '2 for <b>$t(common:gem)']);
    bundle.lang = 'en';
    expect((await texts())[0]).to.equal('a gem');
    expect(requests).to.have.members(
      [...Object.keys(files), 'de/shop.json'].map((file) => `${file}?v=2`),
    );
  });

  it('follows default-locale, and finds files as locales spells them', async () => {
    const files = {
      'en.json': title('Shop'),
      'fr.json': title('Boutique'),
      'pt-br.json': title('Loja'),
    };
    const attributes = 'base="@" src="{locale}.json" locales="pt-br" default-locale="fr"';
    const { bundle, texts } = await pageOf(files, attributes);
    expect(await texts()).to.eql(['Boutique']);
    bundle.removeAttribute('default-locale');
    expect(await texts()).to.eql(['Shop']);
    bundle.lang = 'pt';
    expect(await texts()).to.eql(['Loja']);
  });

  it('names apostrophes="quote" once for all languages, and follows it', async () => {
    const logged = await loggedBy(async () => {
      const { bundle, texts } = await pageOf({ 'shop.properties': "m.title=L''or" }, 'src="@shop"');
      await texts();
      bundle.lang = 'fr';
      expect(await texts()).to.eql(["L''or"]);
      bundle.setAttribute('apostrophes', 'quote');
      expect(await texts()).to.eql(["L'or"]);
    });
    expect(logged).to.have.length(1);
    expect(logged[0]).to.contain('apostrophes="quote"');
  });

  it('follows dialect, also when it changes', async () => {
    const files = { 'en.json': title("It''s '{'here'}'") };
    const { bundle, texts } = await pageOf(files, 'src="@{locale}.json" dialect="icu"');
    expect(await texts()).to.eql(["It's {here}"]);
    bundle.dialect = 'i18next';
    expect(await texts()).to.eql(["It''s '{'here'}'"]);
  });

  it('fails with an unknown dialect, keeps the text that shows, and recovers', async () => {
    const heard = [];
    const logged = await loggedBy(async () => {
      const { bundle, text } = await pageWith(TITLE);
      await bundle.ready;
      bundle.addEventListener('bundle-error', ({ error }) => heard.push(error.message));
      bundle.setAttribute('dialect', 'formatjs');
      expect([await bundle.ready, shown(text)]).to.eql([undefined, 'Shop']);
      bundle.setAttribute('dialect', 'icu');
      expect((await bundle.ready).get('m.title')).to.equal('Shop');
    });
    expect(logged).to.eql(['dialect must be "i18next", "icu", "java" or "chrome", not "formatjs"']);
    expect(heard).to.eql(logged);
  });

  it('translates in an app that fails the request for a missing file', async () => {
    const { folder } = serveAt(
      'capacitor://localhost/i18n/',
      { 'en.json': title('Shop') },
      offline,
    );
    const { texts } = await pageOf({}, `src="${folder}{locale}.json"`);
    expect(await texts()).to.eql(['Shop']);
  });

  it('asks for no bundle when a key only looks qualified', async () => {
    const content = '<message-text message="%0 sold: %1"></message-text>';
    const files = { 'shop.properties': '%0\\ sold\\:\\ %1=Sold' };
    const { texts, requests } = await pageOf(files, 'src="@shop"', content);
    expect(await texts()).to.eql(['Sold']);
    expect(requests.join()).not.to.contain('sold');
  });

  it('warns once of each bad setting, and still translates', async () => {
    const warnings = await warnedBy(async () => {
      const { bundle, text } = await pageWith(TITLE, {}, 'apostrophes="java" default-locale="?"');
      await bundle.ready;
      bundle.src += '?lng={locale}';
      await bundle.ready;
      expect(shown(text)).to.equal('Shop');
    });
    expect(warnings).to.have.length(3);
    expect(warnings.join()).to.match(/default-locale.*"plain" or "quote".*only in the path of src/);
  });
});
