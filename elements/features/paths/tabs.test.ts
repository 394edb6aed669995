// Paths in tabs and other nested spaces, which may be rendered late.
import { expect } from '@open-wc/testing';
import { until } from '../../../test/helpers/page.js';
import { clearOfRateLimit } from '../history/testing/tab.js';
import { around, openShop, TABS } from './testing/shop.js';

beforeEach(clearOfRateLimit);

const WIZARD = `<screen-space name="steps">
  <game-screen name="one" path="/setup">One</game-screen>
  <game-screen name="two" path="/setup/two">Two</game-screen>
</screen-space>`;

describe('a path in a tab', () => {
  for (const [where, main] of [
    ['', TABS],
    [' in a template', `<template>${TABS}</template>`],
    [' in a file', undefined],
  ]) {
    const src = `<game-screen name="main" src="parts/tabs?body=${encodeURIComponent(TABS)}">`;
    const markup = main ? around(main) : around('').replace('<game-screen name="main">', src);
    for (const entry of ['min', 'auto']) {
      it(`selects that tab${where}, on its parents, by the ${entry} script`, async () => {
        const shop = await openShop('/shop/brand/acme/x1', { markup, entry });
        await shop.shows('main[list brand(acme) model(acme,x1)] /shop/brand/acme/x1');
        expect(shop.view.history.state.screenSpace.behind, 'it has added no entry').to.equal(0);
        shop.back();
        await shop.shows('main[list brand(acme)] /shop/brand/acme');
        await shop.reload();
        await shop.shows('main[list brand(acme)] /shop/brand/acme');
        shop.back();
        await shop.shows('main[list] /shop/products');
        expect([shop.view.warnings, shop.events('open').map(({ name }) => name)]).to.eql([
          [],
          ['main', 'list', 'brand'],
        ]);
      });
    }

    it(`can be the parent of an outer screen${where}`, async () => {
      const shop = await openShop('/shop/product/1', { markup });
      await shop.shows('main[list] product(1) /shop/product/1');
      shop.back();
      await shop.shows('main[list] /shop/products');
      expect(shop.view.warnings).to.eql([]);
    });
  }

  it('follows the selected tab, whose stack a link keeps and Back returns from', async () => {
    const { $, click, shows, go, space } = await openShop('/shop/brand/acme', {
      markup: around(TABS),
    });
    $('screen-tabs').selected = 'feed';
    await shows('main[home] /shop/');
    click('/shop/post/1');
    await shows('main[home post(1)] /shop/post/1');
    click('/shop/brand/acme/x1');
    await shows('main[list brand(acme) model(acme,x1)] /shop/brand/acme/x1');
    await go(-1);
    await shows('main[home post(1)] /shop/post/1');
    click('/shop/product/2');
    await shows('main[home post(1)] product(2) /shop/product/2');
    await space.add('menu');
    click('/shop/products');
    await shows('main[list] /shop/products');
    await go(-1);
    await shows('main[home post(1)] product(2) /shop/product/2');
  });

  it("has the params of a tab's bottom screen, under an outer sheet", async () => {
    const shop = await openShop('/shop/products?kind=hats', { markup: around(TABS) });
    await shop.space.add('filter');
    shop.$('[name=list]').setParams({ kind: 'caps' });
    await shop.shows('main[list(caps)] filter /shop/products?kind=caps');
    await shop.reload();
    await shop.shows('main[list(caps)] filter /shop/products?kind=caps');
    await shop.go(-1);
    await shop.shows('main[list(caps)] /shop/products?kind=caps');
  });

  it('is found in a screen that has yet to load, by the * of that one', async () => {
    const setup = `<game-screen name="setup" path="/setup/*" src="parts/w?body=${encodeURIComponent(WIZARD)}"></game-screen>`;
    const shop = await openShop('/shop/setup/two', { markup: around(TABS, setup) });
    await shop.shows('main[home] setup[one two] /shop/setup/two');
    shop.back();
    await shop.shows('main[home] setup[one] /shop/setup');
    shop.back();
    await shop.shows('main[home] /shop/');
    shop.click('/shop/setup/two');
    await shop.shows('main[home] setup[one two] /shop/setup/two');
    await shop.go(-1);
    await shop.shows('main[home] setup[one] /shop/setup');
  });
});

describe('tabs that are rendered long after their wake', () => {
  const LATE_MS = 400;
  const renderLate = (view) => {
    const render = ({ target }) => {
      if (target.name === 'main') view.setTimeout(() => (target.innerHTML = TABS), LATE_MS);
    };
    view.addEventListener('screen-wake', render, true);
  };
  const withoutBase = (markup) => markup.replace('base="/shop/"', '');

  for (const [url, markup] of [
    ['/shop/brand/acme', around('')],
    ['/shop/#/@find/brand?brand=acme', withoutBase(around('Loading'))],
  ]) {
    it(`get the deep link ${url}, with no 404 meanwhile`, async () => {
      const shop = await openShop(url, { markup, prepare: renderLate });
      await shop.shows(`main[list brand(acme)] ${url}`);
      expect(shop.events('open').map(({ name }) => name)).not.to.include('lost');
    });
  }

  for (const [url, markup] of [
    ['/shop/brand/acme', around('Loading')],
    ['/shop/#/@find/brand?brand=acme', withoutBase(around(''))],
  ]) {
    it(`get ${url} even after the 404, unless the user has moved on`, async () => {
      for (const movesOn of [false, true]) {
        const shop = await openShop(url, { markup });
        await until(() => shop.space.current.name === 'lost');
        await shop.space.settled();
        if (movesOn) await shop.space.pop();
        shop.$('[name=main]').innerHTML = TABS;
        await shop.shows(movesOn ? 'main[home] /shop/' : `main[list brand(acme)] ${url}`);
      }
    });
  }
});
