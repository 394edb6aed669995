import { expect } from '@open-wc/testing';
import { rejectionOf, reportedBy } from '../../test/helpers/reports.js';
import { MessageManager } from './index.js';
import { entriesOf, heldFile, managerOf, shopOf } from './testing/files.js';
import { offline, serve } from './testing/server.js';

const TITLES = {
  'shop.properties': 'k=Shop',
  'shop_de.properties': 'k=Laden',
  'shop_fr.properties': 'k=Boutique',
};

describe('MessageManager', () => {
  it('takes each key from the most specific file', async () => {
    const files = {
      'shop.properties': 'a=1\nb=1\nc=1',
      'shop_de.properties': 'a=2\nb=2',
      'shop_de_AT.properties': 'a=3',
    };
    const { shop, errors } = await shopOf(files, { locale: 'de-AT' });
    expect([entriesOf(shop), errors]).to.eql([{ a: '3', b: '2', c: '1' }, []]);
  });

  for (const [locale, suffix] of [
    ['pt-BR', 'pt_BR'],
    ['pt_BR', 'pt_BR'],
    ['PT-br', 'pt_BR'],
    ['pt_BR.UTF-8', 'pt'],
    ['zh-Hant-TW', 'zh_Hant_TW'],
    ['zh-Hant-TW', 'zh_TW'],
    ['zh-TW', 'zh_Hant'],
  ]) {
    it(`finds shop_${suffix} for ${locale}`, async () => {
      const files = {
        ...TITLES,
        'shop_zh.properties': 'k=simplified',
        [`shop_${suffix}.properties`]: 'k=found',
      };
      expect((await shopOf(files, { locale })).shop.get('k')).to.equal('found');
    });
  }

  it('refuses what is no locale tag', async () => {
    expect(() => new MessageManager({ locale: 'de/../x' })).to.throw('is not a locale tag');
    expect(await rejectionOf(new MessageManager().setLocale('not a tag'))).to.contain(
      '"not a tag" is not a locale tag',
    );
  });

  it('asks only for the listed locales, and for each file once', async () => {
    const { manager, reads } = managerOf(TITLES, { locale: 'de-AT', locales: 'DE fr' });
    await Promise.all([manager.load('shop'), manager.load('shop.properties')]);
    for (const locale of ['it', 'de']) await manager.setLocale(locale);
    expect(reads).to.have.members([
      'shop.properties',
      'shop_de.properties',
      'global.properties',
      'global_de.properties',
    ]);
  });

  it('follows __parent up to global', async () => {
    const files = {
      'shop.properties': '__parent=mall.east',
      'mall/east.properties': 'a=mall',
      'global.properties': 'b=top',
    };
    const { shop } = await shopOf(files);
    expect([shop.get('a'), shop.get('b')]).to.eql(['mall', 'top']);
  });

  it('gives JSON bundles their locales and their own global', async () => {
    const files = {
      'shop.json': '{"a":"1","b":"1"}',
      'shop_de.json': '{"a":"2"}',
      'global.json': '{"c":"3"}',
    };
    const { shop } = await shopOf(files, { locale: 'de' });
    expect(['a', 'b', 'c'].map((key) => shop.get(key))).to.eql(['2', '1', '3']);
  });

  it('reports a bundle that has no file at all', async () => {
    const { shop, errors } = await shopOf({});
    expect(errors).to.eql([
      'The bundle "shop" has no file for en-US, not even shop.properties or shop.json',
    ]);
    expect(shop.get('k')).to.equal('k');
  });

  it('refuses a __parent cycle and an endless chain', async () => {
    const cycle = shopOf({ 'shop.properties': '__parent=a', 'a.properties': '__parent=shop' });
    expect(await rejectionOf(cycle)).to.equal('__parent makes a cycle: shop → a → shop');
    let links = 0;
    const chain = shopOf({}, { locales: [], read: () => `__parent=link${links++}` });
    expect(await rejectionOf(chain)).to.contain('nested more than 32 deep');
  });

  it('reads nothing for a name that leaves base', async () => {
    const { manager, reads } = managerOf({});
    for (const name of [
      '..',
      '../a',
      'a/../../b',
      '/a',
      '//example.test/a',
      'https://example.test/a',
      '..\\a',
      '%2e%2e/a',
      '.\t./a',
      '',
    ]) {
      expect(await rejectionOf(manager.load(name)), name).to.contain('must be a path inside base');
      expect(() => manager.getBundle(name), name).to.throw('must be a path inside base');
    }
    expect(reads).to.eql([]);
    expect(await rejectionOf(shopOf({ 'shop.properties': '__parent=../a' }))).to.contain(
      '"../a" is refused',
    );
  });

  it('loads the bundle of a qualified key on demand', async () => {
    const { manager, shop, reads, errors } = await shopOf({
      ...TITLES,
      'arms.properties': 'sword=Sword',
    });
    expect(shop.xlate('%arms:sword')).to.equal('sword');
    expect(reads).to.include('arms.properties');
    expect(errors.join()).to.contain('"arms" is not loaded yet');
    await manager.load('arms');
    expect(shop.xlate('%arms:sword')).to.equal('Sword');
  });

  it('loads ahead the bundles that a compound key names', async () => {
    const { manager, shop, reads } = await shopOf({
      ...TITLES,
      'a.properties': 'k={0} {1}',
      'b.properties': 'k=B',
    });
    const key = '%a:k|%b:k|~%c:k';
    await manager.loadFor(key);
    expect(shop.xlate(key)).to.equal('B %c:k');
    expect(reads).not.to.include('c.properties');
  });

  it('survives an onError that throws', async () => {
    const onError = () => {
      throw new Error('from the listener');
    };
    const { shop } = await shopOf(TITLES, { onError });
    expect(await reportedBy(() => expect(shop.get('no')).to.equal('no'))).to.eql([
      'from the listener',
    ]);
  });
});

describe('changing the locale', () => {
  it('changes texts and numbers in the same bundle object', async () => {
    const { manager, shop } = await shopOf({
      'shop.properties': 'k={0} m',
      'global_de.properties': 'ok=Gut',
    });
    expect(shop.get('k', 1.5)).to.equal('1.5 m');
    await manager.setLocale('de_AT');
    expect([manager.getLocale(), shop.get('k', 1.5), shop.get('ok')]).to.eql([
      'de-AT',
      '1,5 m',
      'Gut',
    ]);
    expect(manager.getBundle('shop')).to.equal(shop);
  });

  for (const order of ['de fr', 'fr de']) {
    it(`ends in the last one asked for when files arrive as ${order}`, async () => {
      const held = { de: heldFile(), fr: heldFile() };
      const { manager, shop } = await shopOf({
        ...TITLES,
        'shop_de.properties': held.de.read,
        'shop_fr.properties': held.fr.read,
      });
      const changes = { de: manager.setLocale('de'), fr: manager.setLocale('fr') };
      for (const locale of order.split(' ')) {
        held[locale].arrive(`k=${locale}`);
        await changes[locale];
        expect(shop.get('k')).not.to.equal('de');
      }
      expect([manager.getLocale(), shop.get('k')]).to.eql(['fr', 'fr']);
    });
  }

  it('takes along a bundle that is loaded meanwhile', async () => {
    const german = heldFile();
    const { manager } = await shopOf({
      ...TITLES,
      'shop_de.properties': german.read,
      'a.properties': 'k=en',
      'a_de.properties': 'k=de',
    });
    const change = manager.setLocale('de');
    await manager.load('a');
    expect(manager.getBundle('a').get('k')).to.equal('en');
    german.arrive('');
    await change;
    expect(manager.getBundle('a').get('k')).to.equal('de');
  });

  it('keeps the old texts when a file fails, and can be tried again', async () => {
    const files = { ...TITLES, 'shop_de.properties': offline };
    const { manager, shop, errors } = await shopOf(files);
    expect(await rejectionOf(manager.setLocale('de'))).to.equal(
      'Could not read shop_de.properties: Failed to fetch',
    );
    expect([manager.getLocale(), shop.get('k'), errors.length]).to.eql(['en-US', 'Shop', 1]);
    Object.assign(files, TITLES);
    await manager.setLocale('de');
    expect(shop.get('k')).to.equal('Laden');
  });
});

describe('fetching files', () => {
  const from = (base) => shopOf({}, { base, locale: 'de-AT', read: undefined });

  it("takes a development server's index page for a missing file", async () => {
    const { folder } = serve(TITLES, () => '<!DOCTYPE html>\n<title>Game</title>\nk = page');
    const { shop, errors } = await from(folder);
    expect([entriesOf(shop), shop.getAllKeys('', [], true), errors]).to.eql([
      { k: 'Laden' },
      ['k'],
      [],
    ]);
  });

  it('takes base as a URL, without its last slash and with a version', async () => {
    const { folder, requests } = serve(TITLES);
    const { shop } = await from(new URL(`${folder.slice(0, -1)}?v=2`, location.href));
    expect(shop.get('k')).to.equal('Laden');
    expect(requests).to.include('shop_de.properties?v=2');
  });

  it('does not take a server error for a missing file', async () => {
    const { folder } = serve({
      ...TITLES,
      'shop_de.properties': () => new Response('', { status: 503 }),
    });
    expect(await rejectionOf(from(folder))).to.equal(
      'Could not read shop_de.properties: the server answered 503',
    );
  });

  it('stops downloading at 16 MB', async () => {
    let isCancelled = false;
    const endless = new ReadableStream({
      pull: (controller) => controller.enqueue(new Uint8Array(1 << 20)),
      cancel: () => void (isCancelled = true),
    });
    const { folder } = serve({ 'shop.properties': endless });
    expect(await rejectionOf(from(folder))).to.match(/shop\.properties.*16 MB/);
    expect(isCancelled).to.be.true;
  });
});
