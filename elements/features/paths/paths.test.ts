import { expect } from '@open-wc/testing';
import { record, until } from '../../../test/helpers/page.js';
import { rejectionOf } from '../../../test/helpers/reports.js';
import { mouse } from '../../../test/input/index.js';
import { clearOfRateLimit } from '../history/testing/tab.js';
import { openShop, SHOP } from './testing/shop.js';

beforeEach(clearOfRateLimit);

describe('a path', () => {
  it('is the URL of the top screen, through Back, Forward and a reload', async () => {
    const { space, shows, go, reload, view } = await openShop();
    await space.add('product', { params: { id: 1 } });
    await space.add('product', { params: { id: 'a/b é', size: 'X L' } });
    await space.add('filter');
    const top = 'home product(1) product(a/b é,X L)';
    const url = '/shop/product/a%2Fb%20%C3%A9?size=X+L';
    await shows(`${top} filter ${url}`);
    await reload();
    await shows(`${top} filter ${url}`);
    await go(-1);
    await shows(`${top} ${url}`);
    await go(-2);
    await shows('home /shop/');
    await go(1);
    await shows('home product(1) /shop/product/1');
    expect(view.history.state.screenSpace).to.eql({
      version: 4,
      route: ['product?id=1'],
      url: '/shop/product/1',
      directions: ['forward'],
      behind: 1,
    });
    expect(view.warnings).to.eql([]);
  });

  for (const entry of ['min', 'auto']) {
    it(`opens afresh on its parents, where the page's Back stays, by the ${entry} script`, async () => {
      const { back, shows, events } = await openShop('/shop/product/42?ref=ad', { entry });
      await shows('home list product(42,ad) /shop/product/42?ref=ad');
      expect(events('change').length).to.equal(1);
      back();
      await shows('home list /shop/products');
      back();
      await shows('home /shop/');
    });
  }

  for (const [path, stack] of [
    ['/shop', 'home'],
    ['/shop/index.html', 'home'],
    ['/shop/?q=a+b', 'home(a b)'],
    ['/shop/products/?a=1&a=2#ticket', 'home list(2)'],
    ['/shop/product/new', 'home new'],
    ['/shop/files/a/b.txt', 'home file(a/b.txt)'],
    ['/shop/files', 'home file'],
    ['/shop/no/such?x=1', 'home lost(no/such,1)'],
  ]) {
    it(`opens ${path} in one change, and leaves it as it is spelled`, async () => {
      const { shows, events, reload } = await openShop(path);
      await shows(`${stack} ${path}`);
      expect(events('change').length).to.equal(1);
      await reload();
      await shows(`${stack} ${path}`);
    });
  }

  it('keeps an unknown one for Forward', async () => {
    const { space, shows, go } = await openShop();
    await space.go('/shop/nope');
    await go(-1);
    await shows('home /shop/');
    await go(1);
    await shows('home lost(nope) /shop/nope');
  });

  it('brings back a bottom screen that was replaced', async () => {
    const { space, shows, reload, go } = await openShop();
    await space.reset('account');
    await space.add('list');
    await reload();
    await shows('account list /shop/products');
    await go(-1);
    await shows('account /shop/account');
  });

  it('shows a param as text', async () => {
    const { space } = await openShop(`/shop/product/${encodeURIComponent('<img src=x>')}`);
    expect(space.current.querySelector('h1').innerHTML).to.equal('&lt;img src=x&gt;');
  });
});

describe('a link', () => {
  it('opens its screen with no page load, by a real click', async () => {
    const markup = SHOP.replace('>Home<', '><a href="product/7">Hat</a><');
    const { $, shows, events } = await openShop('/shop/', { markup });
    await mouse.tap($('a'));
    await shows('home product(7) /shop/product/7');
    expect(events('change').map(({ trigger }) => trigger)).to.eql(['script', 'link']);
  });

  it('returns to a screen with the same params, and else opens it anew', async () => {
    const { click, shows, go, events } = await openShop();
    for (const href of ['products', 'product/1', 'product/2']) click(`/shop/${href}`);
    await shows('home list product(1) product(2) /shop/product/2');
    click('/shop/product/1');
    await shows('home list product(1) /shop/product/1');
    expect(click('/shop/product/1'), 'it does not reload').to.be.true;
    click('/shop/products?kind=hats');
    await shows('home list(hats) /shop/products?kind=hats');
    await go(-1);
    await shows('home /shop/');
    expect(events('change').pop().trigger).to.equal('back');
  });

  it("is the browser's if it is modified, has a target, downloads or leads elsewhere", async () => {
    const { click, shows } = await openShop();
    const taken = [
      ...['ctrlKey', 'metaKey', 'shiftKey', 'altKey'].map((key) =>
        click('/shop/products', {}, { [key]: true }),
      ),
      click('/shop/products', { target: '_blank' }),
      click('/shop/products', { download: 'list' }),
      click('/shop/terms.pdf'),
      click('/shopping/products'),
      click('https://example.invalid/shop/products'),
      click('#top'),
      click('http://'),
    ];
    expect(taken).not.to.include(true);
    await shows('home /shop/');
  });

  it("gives way to the page's listeners, and to a button that it also is", async () => {
    const links =
      '<a id="own" href="products">List</a> <a id="both" href="products" data-screen-add="account">Me</a>';
    const { $, shows } = await openShop('/shop/', { markup: SHOP.replace('>Home<', `>${links}<`) });
    $('body').addEventListener('click', (event) => event.preventDefault(), { once: true });
    $('#own').click();
    $('#both').click();
    await shows('home account /shop/account');
  });

  it('closes a drawer, and scrolls to its fragment', async () => {
    const { space, click, shows, go } = await openShop();
    await space.add('menu');
    click('/shop/product/3#reviews');
    await shows('home product(3) /shop/product/3#reviews');
    await until(() => space.current.scrollTop > 1000);
    await go(-1);
    await shows('home /shop/');
  });

  it('to an anchor changes no screen, and neither does Back from it', async () => {
    const { space, view, shows, go } = await openShop('/shop/product/3');
    const pops = record(view, 'popstate');
    view.location.hash = 'reviews';
    await until(() => pops.length);
    await shows('home list product(3) /shop/product/3#reviews');
    await go(-1);
    await shows('home list product(3) /shop/product/3');
    await go(1);
    await space.pop();
    await shows('home list /shop/products');
  });

  it('leaves the URL alone if a guard refuses', async () => {
    const { space, click, shows, go, $ } = await openShop();
    await space.add('list');
    $('[name=list]').addEventListener('screen-leave', (event) => event.preventDefault());
    space.addEventListener('screen-open', (event) => event.preventDefault());
    for (const leave of [() => click('/shop/'), () => click('/shop/account'), () => go(-1)]) {
      await leave();
      await shows('home list /shop/products');
    }
  });
});

describe('go', () => {
  const guarded = (names) => (view) =>
    view.addEventListener(
      'screen-open',
      (event) => {
        if (names.includes(event.name) && !view.isSignedIn)
          event.redirect('sign-in', { next: event.url });
      },
      true,
    );
  const signIn = ({ view, space }) => {
    view.isSignedIn = true;
    return space.go(space.current.params.next, { replace: true });
  };

  it('returns to the whole destination after a sign-in, which leaves no entry', async () => {
    const shop = await openShop('/shop/', { prepare: guarded(['order']) });
    shop.click('/shop/account/orders/5?tab=x');
    expect(shop.space.current.params.next).to.equal('/shop/account/orders/5?tab=x');
    expect(await signIn(shop)).to.be.true;
    await shop.shows('home order(5,x) /shop/account/orders/5?tab=x');
    await shop.go(-1);
    await shop.shows('home /shop/');
  });

  it("gives a parent's guard the whole destination too", async () => {
    const shop = await openShop('/shop/account/orders/5?tab=x', { prepare: guarded(['account']) });
    expect(shop.space.current.params.next).to.equal('/shop/account/orders/5?tab=x');
  });

  it('returns when the sign-in has taken the place of the bottom screen', async () => {
    const shop = await openShop('/shop/product/5', { prepare: guarded(['home']) });
    await shop.shows('sign-in(/shop/product/5) /shop/sign-in?next=%2Fshop%2Fproduct%2F5');
    await shop.reload();
    await shop.space.settled();
    await signIn(shop);
    await shop.shows('home list product(5) /shop/product/5');
  });

  it('returns for a call, and for a screen with no path', async () => {
    const shop = await openShop('/shop/products', { prepare: guarded(['product', 'filter']) });
    for (const [name, expected] of [
      ['product', 'product(9) /shop/product/9'],
      ['filter', 'filter(9) /shop/products'],
    ]) {
      shop.view.isSignedIn = false;
      await shop.space.add(name, { params: { id: 9 } });
      await signIn(shop);
      await shop.shows(`home list ${expected}`);
      await shop.space.pop();
    }
  });

  for (const [names, start] of [
    [['account'], 'home sign-in'],
    [['home'], 'sign-in'],
  ]) {
    it(`returns with #/ URLs, from ${start}`, async () => {
      const markup = SHOP.replace('base="/shop/"', '');
      const shop = await openShop('/shop/#/account/order?id=5', {
        markup,
        prepare: guarded(names),
      });
      expect(shop.space.current.params.next).to.equal('#/account/order?id=5');
      expect(await signIn(shop)).to.be.true;
      await shop.shows('home account order(5) /shop/#/account/order?id=5');
      expect(await shop.space.go('#/list')).to.be.true;
      await shop.go(-1);
      await shop.shows('home account order(5) /shop/#/account/order?id=5');
    });
  }

  it('shows the fallback for an unknown path, and tells of a refusal', async () => {
    const { space, shows } = await openShop('/shop/', { prepare: guarded(['account']) });
    await space.go('/shop/nope');
    await shows('home lost(nope) /shop/nope');
    expect(await space.go('/shop/account')).to.be.false;
  });

  it('never leaves the app', async () => {
    for (const markup of [SHOP, SHOP.replace('base="/shop/"', '')]) {
      const { space, shows } = await openShop('/shop/', { markup });
      for (const url of ['//example.invalid/shop/', 'javascript:void 0', '/other', undefined]) {
        expect(await rejectionOf(space.go(url))).to.contain(`${url}`);
      }
      await shows('home /shop/');
    }
  });
});

describe('setParams', () => {
  for (const [kind, markup, urls] of [
    ['paths', SHOP, ['/shop/products?kind=hats', '/shop/products?kind=caps', '/shop/?q=1']],
    [
      '#/ URLs',
      SHOP.replace('base="/shop/"', ''),
      ['/shop/#/list?kind=hats', '/shop/#/list?kind=caps/filter', '/shop/#/?q=1'],
    ],
  ]) {
    it(`rewrites ${kind} with no new entry and no restart, also under a sheet`, async () => {
      const { space, shows, go, $, events } = await openShop('/shop/', { markup });
      const changes = record(space, 'screen-params');
      await space.add('list');
      for (let twice = 0; twice < 2; twice++) $('[name=list]').setParams({ kind: 'hats' });
      await shows(`home list(hats) ${urls[0]}`);
      expect([$('b').textContent, changes.length]).to.eql(['hats', 1]);
      await space.add('filter');
      $('[name=list]').setParams('kind=caps');
      await shows(`home list(caps) filter ${urls[1]}`);
      await go(-1);
      await shows(`home list(caps) ${urls[0].replace('hats', 'caps')}`);
      await go(-1);
      await shows('home /shop/');
      expect(events('init').length).to.equal(3);
    });

    it(`writes the bottom screen's in ${kind}, where links and a reload keep them`, async () => {
      const shop = await openShop('/shop/', { markup });
      shop.space.current.setParams({ q: 1 });
      await shop.shows(`home(1) ${urls[2]}`);
      shop.view.location.hash = '#/filter';
      await until(() => shop.space.current.name === 'filter');
      await shop.space.settled();
      expect(shop.events('init').length).to.equal(2);
      await shop.reload();
      await shop.space.pop();
      await shop.shows(`home(1) ${urls[2]}`);
    });
  }

  it('gets into the URL after all if the browser refuses for a while', async () => {
    const { space, view, shows, url } = await openShop();
    view.history.replaceState = () => {};
    space.current.setParams({ q: 1 });
    await space.settled();
    expect(url()).to.equal('/shop/');
    delete view.history.replaceState;
    await shows('home(1) /shop/?q=1');
  });

  it('throws for a screen that is not in the stack', async () => {
    const { $ } = await openShop();
    expect(() => $('[name=list]').setParams({})).to.throw('"list": it is not in the stack');
  });
});

describe('a kiosk with paths', () => {
  it('starts afresh on its base, and Back brings nothing back', async () => {
    const { space, shows, go, view } = await openShop('/shop/products', {
      markup: SHOP.replace('history', 'history idle-timeout="60s"'),
    });
    await space.add('product', { params: { id: 1 } });
    view.history.replaceState({ htmx: true }, '');
    await space.add('account');
    space.idleTimeout = '0.2s';
    await mouse.tap(space.current);
    await shows('home /shop/');
    space.idleTimeout = '60s';
    await go(-1);
    await shows('home /shop/');
    view.dispatchEvent(new Event('pagehide'));
    expect(JSON.stringify({ ...view.sessionStorage })).not.to.contain('product');
    view.sessionStorage.removeItem('screen-space visit /shop/');
  });
});

describe('bad input', () => {
  const warningsOf = ({ view }) => view.warnings.join('\n');

  it('two screens with one path', async () => {
    const shop = await openShop('/shop/product/1', {
      markup: SHOP.replace('/product/new', '/product/:sku'),
    });
    await shop.shows('home list product(1) /shop/product/1');
    expect(warningsOf(shop)).to.contain('"new" has the same path as "product"');
  });

  it('a loop of parents', async () => {
    const markup = SHOP.replace('path="/account"', 'path="/account" parent="order"').replace(
      'orders/:id',
      'orders',
    );
    const shop = await openShop('/shop/account/orders', { markup });
    await shop.shows('home account order /shop/account/orders');
    expect(shop.view.warnings).to.eql([
      '<game-screen>: the parents of "account" form a loop: "account" on "order" on "account"',
    ]);
  });

  it('an unknown parent, and one that needs a param', async () => {
    const markup = SHOP.replace('parent="list"', 'parent="lsit"').replace(
      'path="/account"',
      'path="/account/:user"',
    );
    const shop = await openShop('/shop/product/1', { markup });
    await shop.shows('home product(1) /shop/product/1');
    expect(warningsOf(shop)).to.contain(
      'the parent of "product" is ignored, since no screen is named "lsit"',
    );
    await shop.visit('/shop/account/orders/2');
    await shop.shows('home order(2) /shop/account/orders/2');
    expect(warningsOf(shop)).to.contain('"order" opens without "account" beneath it');
  });

  for (const params of [{}, { id: '..' }]) {
    it(`the params ${JSON.stringify(params)} for a path that needs one`, async () => {
      const shop = await openShop('/shop/products');
      await shop.space.add('product', { params });
      expect([shop.space.current.name, shop.url()]).to.eql(['product', '/shop/products']);
      expect(warningsOf(shop)).to.contain(
        '"product" has no URL of its own, since its path /product/:id needs a param "id"',
      );
      await shop.go(-1);
      await shop.shows('home list /shop/products');
    });
  }

  it('a base that the page is not under', async () => {
    const shop = await openShop('/shop/', { markup: SHOP.replace('/shop/', '/store/') });
    await shop.space.add('list');
    await shop.shows('home list /shop/#/list');
    expect(warningsOf(shop)).to.contain(
      'base="/store/" is ignored, since the page /shop/ is not under it',
    );
  });

  it('a path that cannot be one', async () => {
    const shop = await openShop('/shop/', { markup: SHOP.replace('/files/*', '/*/files') });
    expect(warningsOf(shop)).to.contain(
      'the path "/*/files" of "file" is ignored: * must come last',
    );
  });

  it('an unknown path with no fallback', async () => {
    const shop = await openShop('/shop/nope', { markup: SHOP.replace('fallback="lost"', '') });
    await shop.shows('home /shop/');
    expect(warningsOf(shop)).to.contain('no screen has the path of /shop/nope');
  });
});
