import { expect } from '@open-wc/testing';
import { MessageManager } from './index.js';
import { managerOf, shopOf } from './testing/files.js';
import { bundleFrom } from './testing/json.js';

/** Each row is the reader, the tags of the files, and those that serve the reader, in order. */
function finds(rows, { isListed }) {
  for (const [locale, tags, expected] of rows) {
    it(`${locale} reads ${expected || 'none'} of ${tags}`, async () => {
      const layouts = [
        ['shop', (tag) => `shop_${isListed ? tag : tag.replaceAll('-', '_')}.properties`],
        ['{locale}/shop', (tag) => `${tag}/shop.properties`],
      ];
      for (const [name, fileOf] of layouts) {
        const files = Object.fromEntries(tags.split(' ').map((tag) => [fileOf(tag), `${tag}=x`]));
        const { bundle } = await bundleFrom(name, files, {
          locale,
          locales: isListed ? tags : undefined,
        });
        expect(bundle.getAllKeys('').reverse().join(' '), name).to.equal(expected);
      }
    });
  }
}

describe('a locale, when no translations are listed', () => {
  finds(
    [
      ['id-ID', 'in in-ID', 'in-ID in'],
      ['iw', 'he iw', 'he iw'],
      ['nb-NO', 'no nb', 'nb no'],
      ['no', 'nb', 'nb'],
      ['nn', 'nn no', 'nn no'],
      ['tl', 'fil', 'fil'],
      ['zh', 'zh-CN zh-TW', 'zh-CN'],
      ['zh-HK', 'zh zh-TW', 'zh-TW zh'],
      ['pt', 'pt-BR', ''],
    ],
    { isListed: false },
  );

  it('asks for its own tags only, if it has no alias', async () => {
    const { reads } = await shopOf({ 'shop.properties': 'k=x' }, { locale: 'de-AT' });
    const names = ['shop', 'global'].flatMap((name) => [`${name}_de_AT`, `${name}_de`, name]);
    expect(reads).to.have.members(names.map((name) => `${name}.properties`));
  });
});

describe('a locale, among the listed translations', () => {
  finds(
    [
      ['he', 'iw', 'iw'],
      ['pt-BR', 'pt-br', 'pt-br'],
      ['pt', 'pt_PT pt_BR', 'pt_BR'],
      ['pt-AO', 'pt-BR pt-PT', 'pt-PT'],
      ['es-MX', 'es es-419', 'es-419 es'],
      ['es-AR', 'es-ES es-MX', 'es-MX'],
      ['de-AT', 'de-CH de', 'de'],
      ['fr-CH', 'fr-CA fr-FR', 'fr-FR'],
      ['nb', 'sv nn', 'nn'],
      ['zh-TW', 'zh zh-hant', 'zh-hant'],
      ['zh-MO', 'zh zh-CN zh-TW zh-HK', 'zh-HK'],
      ['zh-SG', 'zh-TW zh-CN', 'zh-CN'],
      ['zh-TW', 'zh-CN', 'zh-CN'],
      ['fi', 'sv', ''],
    ],
    { isListed: true },
  );

  it('keeps the base file for American English, although British is listed', async () => {
    const files = { 'shop.properties': 'k=color', 'shop_en_GB.properties': 'k=colour' };
    const { manager, shop } = await shopOf(files, { locale: 'en-US', locales: 'en-GB' });
    expect(shop.get('k')).to.equal('color');
    await manager.setLocale('en-AU');
    expect(shop.get('k')).to.equal('colour');
  });

  it('asks for no second spelling of a file that it has found', async () => {
    const files = { 'shop.json': '{}', 'shop_pt_BR.json': '{}' };
    const { reads } = await shopOf(files, { locale: 'pt-BR', locales: 'pt-BR' });
    expect(reads.join()).to.contain('shop_pt_BR.json').and.not.contain('pt-BR');
  });
});

describe('{locale} in a name', () => {
  const FILES = {
    'en.json': { a: 'en', b: 'en' },
    'de.json': { a: 'de' },
    'fr_FR.json': { a: 'fr', b: 'fr' },
  };

  it('falls back on English key by key, and asks for nothing else', async () => {
    const options = { locale: 'de-AT', locales: 'de' };
    const { bundle, reads, errors } = await bundleFrom('{locale}.json', FILES, options);
    expect([bundle.get('a'), bundle.get('b'), ...errors]).to.eql(['de', 'en']);
    expect(reads).to.have.members(['de.json', 'en.json']);
  });

  it('falls back on defaultLocale instead', async () => {
    const options = { locale: 'de', defaultLocale: 'fr-FR' };
    const { manager, bundle } = await bundleFrom('{locale}.json', FILES, options);
    expect([bundle.get('a'), bundle.get('b')]).to.eql(['de', 'fr']);
    await manager.setLocale('it');
    expect(bundle.get('a')).to.equal('fr');
  });

  it('names the file that it missed', async () => {
    const { errors } = await bundleFrom('lang/{locale}.json', {});
    expect(errors.join()).to.contain('not even lang/en.json');
  });

  it('refuses a default that is no tag, and lets no tag leave base', async () => {
    expect(() => new MessageManager({ defaultLocale: '?' })).to.throw('is not a locale tag');
    const { manager, reads } = managerOf({}, { locale: 'de', locales: ['de./../../x'] });
    await manager.load('{locale}.json');
    expect(reads).to.have.members(['de.json', 'en.json']);
  });
});
