// What earlier releases have stored, and what other code does to the history.
import { expect } from '@open-wc/testing';
import { clearOfRateLimit } from '../history/testing/tab.js';
import { around, openShop, SHOP, TABS } from './testing/shop.js';

beforeEach(clearOfRateLimit);
const BACKUP = 'screen-space entries /shop/';
// A frame writes its backup as it is removed.
beforeEach(() => sessionStorage.removeItem(BACKUP));

describe('with paths, a released', () => {
  const state = (version, route, more) => ({
    screenSpace: { version, route, directions: [], behind: 0, ...more },
  });
  const PRODUCT = 'home list(a b) product(7)';

  for (const [url, stored, markup, expected] of [
    ['#/', null, SHOP, 'home /shop/'],
    ['#/list?kind=a%20b/product?id=7', null, SHOP, `${PRODUCT} /shop/product/7`],
    ['#/list/filter', null, SHOP, 'home list filter /shop/products'],
    ['#/list/nope', null, SHOP, 'home list lost /shop/products'],
    ['', state(1, []), SHOP, 'home /shop/'],
    ['#/list', state(1, ['list', '/']), SHOP, 'home list /shop/products'],
    ['#notes', state(1, ['list?kind=a%20b', 'product?id=7']), SHOP, `${PRODUCT} /shop/product/7`],
    ['#/@find', null, around(TABS), 'main[list] /shop/products'],
    [
      '#/@feed/post?id=1/@/product?id=2',
      null,
      around(TABS),
      'main[home post(1)] product(2) /shop/product/2',
    ],
    [
      '#notes',
      state(2, ['@find', 'brand?brand=b'], { run: 1 }),
      around(TABS),
      'main[list brand(b)] /shop/brand/b',
    ],
    [
      '#/list/filter',
      state(3, ['list', 'filter'], { extra: 1 }),
      SHOP,
      'home list filter /shop/products',
    ],
  ]) {
    it(`URL "${url}" with ${stored ? `a version ${stored.screenSpace.version}` : 'no'} state opens, and becomes its path`, async () => {
      const prepare = (view) => stored && view.history.replaceState(stored, '');
      const { shows } = await openShop(`/shop/${url}`, { markup, prepare });
      await shows(expected);
    });
  }

  it('entry opens by Back, and gets its path', async () => {
    const shop = await openShop('/shop/', { markup: SHOP.replace('base="/shop/"', '') });
    await shop.space.add('list');
    await shop.space.add('product', { params: { id: 7 } });
    window.shop.markup = SHOP;
    await shop.reload();
    await shop.shows('home list product(7) /shop/product/7');
    await shop.go(-1);
    await shop.shows('home list /shop/products');
    await shop.go(-1);
    await shop.shows('home /shop/');
  });

  it('link opens, and becomes its path', async () => {
    const { click, shows, go } = await openShop();
    click('#/account');
    await shows('home account /shop/account');
    await go(-1);
    await shows('home /shop/');
  });
});

for (const [kind, markup, urls] of [
  ['paths', SHOP, ['/shop/product/1', '/shop/product/2']],
  [
    '#/ URLs',
    SHOP.replace('base="/shop/"', ''),
    ['/shop/#/product?id=1', '/shop/#/product?id=1/product?id=2'],
  ],
]) {
  describe(`with ${kind}, when other code replaces the state`, () => {
    for (const theirs of [{ htmx: true }, null]) {
      it(`by ${JSON.stringify(theirs)}, a reload keeps the stack, and the page's Back is one step back`, async () => {
        const shop = await openShop('/shop/', { markup });
        for (const id of [1, 2]) await shop.space.add('product', { params: { id } });
        shop.view.history.replaceState(theirs, '');
        await shop.reload();
        await shop.shows(`home product(1) product(2) ${urls[1]}`);
        if (theirs) expect(shop.view.history.state).to.eql(theirs);
        await shop.space.pop();
        await shop.shows(`home product(1) ${urls[0]}`);
        await shop.go(1);
        await shop.shows(`home product(1) product(2) ${urls[1]}`);
        await shop.go(-2);
        await shop.shows('home /shop/');
      });
    }

    it('of every entry, Back and Forward still find their stacks', async () => {
      const shop = await openShop('/shop/', { markup });
      for (const id of [1, 2]) {
        shop.view.history.replaceState({ htmx: true }, '');
        await shop.space.add('product', { params: { id } });
      }
      shop.view.history.replaceState({ htmx: true }, '');
      await shop.space.add('menu');
      for (const [delta, expected] of [
        [-1, `home product(1) product(2) ${urls[1]}`],
        [-1, `home product(1) ${urls[0]}`],
        [-1, 'home /shop/'],
        [2, `home product(1) product(2) ${urls[1]}`],
      ]) {
        await shop.go(delta);
        await shop.shows(expected);
      }
    });
  });
}

describe('with paths, when other code', () => {
  it("changes the query, that stays, and is the screen's params after a reload", async () => {
    const shop = await openShop();
    await shop.space.add('product', { params: { id: 1 } });
    shop.view.history.replaceState(shop.view.history.state, '', '?page=2');
    await shop.space.add('menu');
    await shop.space.pop();
    await shop.shows('home product(1) /shop/product/1?page=2');
    await shop.reload();
    await shop.shows('home product(1,2) /shop/product/1?page=2');
  });

  it('adds an entry of its own, that changes no screen', async () => {
    const { view, go, shows, space } = await openShop('/shop/products');
    view.history.pushState({ modal: true }, '', '/shop/their/photo');
    await go(-1);
    await shows('home list /shop/products');
    await go(1);
    await shows('home list /shop/their/photo');
    await go(-1);
    await space.pop();
    await shows('home /shop/');
  });

  it('leaves the state alone, nothing is stored', async () => {
    const { reload, shows } = await openShop('/shop/products');
    await reload();
    await shows('home list /shop/products');
    expect(sessionStorage.getItem(BACKUP)).to.be.null;
  });
});
