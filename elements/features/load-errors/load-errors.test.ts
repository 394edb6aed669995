import { expect } from '@open-wc/testing';
import { record, screens, stackOf, until } from '../../../test/helpers/page.js';
import { rejectionOf, reportedBy } from '../../../test/helpers/reports.js';
import { clearOfRateLimit } from '../history/testing/tab.js';
import { openShop, SHOP } from '../paths/testing/shop.js';

const error = new Error('no assets');
const fail = (event) => event.waitUntil(Promise.reject(error));

describe('screen-error', () => {
  it("fires for a button's failure, which is reported unless that is prevented", async () => {
    const { space, B, open } = await screens({
      a: '<button id="open" data-screen-add="B" data-screen-params="n=1"></button>',
    });
    const events = record(space, 'screen-error');
    B.addEventListener('screen-wake', fail);
    const press = async () => {
      const count = events.length;
      open.click();
      await until(() => events.length > count);
    };
    expect(await reportedBy(press)).to.eql(['no assets']);
    expect(events[0]).to.deep.include({ name: 'B', params: { n: '1' }, url: '', error });
    space.addEventListener('screen-error', (event) => event.preventDefault());
    expect([await reportedBy(press), events.length, stackOf(space)]).to.eql([[], 2, 'A']);
  });

  it("does not fire for a script's call, which rejects", async () => {
    const { space, B } = await screens();
    const events = record(space, 'screen-error');
    B.addEventListener('screen-wake', fail);
    expect([await rejectionOf(space.add('B')), events]).to.eql(['no assets', []]);
  });
});

describe('a screen that a URL cannot load', () => {
  beforeEach(clearOfRateLimit);
  const failing = (isBroken) => (view) => {
    view.isDown = true;
    view.addEventListener(
      'screen-wake',
      (event) => view.isDown && isBroken(event.target) && fail(event),
      true,
    );
    view.addEventListener('screen-error', (event) => event.preventDefault(), true);
  };
  const prepare = failing(({ params }) => params.id === '13');

  for (const entry of ['min', 'auto']) {
    it(`can be tried again by the event's url, with the ${entry} script`, async () => {
      const { space, view, shows, events } = await openShop('/shop/product/13', { prepare, entry });
      await shows('home list /shop/products');
      const [{ url }] = events('error');
      expect([url, await space.go(url), events('error').length]).to.eql([
        '/shop/product/13',
        false,
        2,
      ]);
      view.isDown = false;
      expect(await space.go(url)).to.be.true;
      await shows('home list product(13) /shop/product/13');
    });
  }

  it('does not show at a Back, which tries again each time', async () => {
    const url = '/shop/#/product?id=13/product?id=1';
    const { view, back, shows, events } = await openShop(url, {
      markup: SHOP.replace('base="/shop/"', ''),
      prepare,
    });
    await until(() => events('error').length);
    back();
    await shows(`home product(13) product(1) ${url}`);
    expect(events('error').map(({ url }) => url)).to.eql(['#/product?id=13', '#/product?id=13']);
    view.isDown = false;
    back();
    await shows('home product(13) /shop/#/product?id=13');
    expect(events('error').length).to.equal(2);
  });

  it('shows if it is the only one, and can be tried again too', async () => {
    const { space, view, events } = await openShop('/shop/', { prepare: failing(() => true) });
    const [{ url }] = events('error');
    view.isDown = false;
    expect([space.focused.name, await space.go(url), events('init').length]).to.eql([
      'home',
      true,
      2,
    ]);
  });
});
