// Builds demo/react, and goes through it by touch: `npm run test:shop`.
import assert from 'node:assert/strict';
import { join } from 'node:path';
import { eventually } from './eventually.mjs';
import { Phone, servingApp, withBrowser } from './phone.mjs';
import { Project, ROOT } from './project.mjs';
import { check } from './tally.mjs';

const SHOP = join(ROOT, 'demo/react');
const HOME = ['/', 'tabs'];
const LIST = ['/products', 'tabs'];
const BAG = ['/bag', 'tabs'];
const ACCOUNT = ['/account', 'tabs'];
const EMBER = ['/product/ember', 'tabs product:ember'];
const CHECKOUT = ['/checkout', 'tabs checkout'];
const SIGN_IN = ['/sign-in?next=%2Fcheckout', 'tabs sign-in'];

const hasFetchedCheckout = ({ requests }) => requests.some((path) => /checkout.*js$/.test(path));

async function buyAsGuest(phone) {
  await phone.open(EMBER[0]);
  await phone.isAt(...EMBER);
  await phone.tap('Add to bag');
  await phone.tap('1 in your bag');
  await phone.isAt(...BAG);
  await phone.tap('Checkout');
  await phone.isAt(...SIGN_IN);
  assert.ok(!hasFetchedCheckout(phone));
  await phone.tap('Continue');
  await phone.isAt(...CHECKOUT);
  assert.ok(hasFetchedCheckout(phone));
  await phone.tap('Place order');
  await phone.reads('h2', 'Thank you');
  await phone.back();
  await phone.isAt(...BAG);
}

const STORIES = {
  'a sign-in leads on to the lazy checkout, and leaves no entry': buyAsGuest,

  async 'the filter is in the URL, and outlasts a product, another tab and a reload'(phone) {
    const mugs = ['/products?kind=mug&sort=cheap', 'tabs'];
    const readsMugs = () =>
      phone.reads('[name=list] .cards b', 'Flint', 'Rust', 'Harbour', 'Pollen');
    await phone.open('/');
    await phone.isAt(...HOME);
    await phone.tap('Bowls');
    await phone.isAt('/products?kind=bowl', 'tabs');
    await phone.tap('Mugs');
    await phone.tap('Newest');
    await phone.isAt('/products?kind=mug', 'tabs sort');
    await phone.tap('Lowest price');
    await phone.isAt(...mugs);
    await readsMugs();
    await phone.tap('Rust');
    await phone.isAt('/product/rust', 'tabs product:rust');
    await phone.swipeBack();
    await phone.isAt(...mugs);
    await phone.tap('Account');
    await phone.isAt(...ACCOUNT);
    await phone.tap('Shop');
    await phone.isAt(...mugs);
    await phone.page.reload();
    await phone.isAt(...mugs);
    await readsMugs();
    await phone.back();
    await phone.isAt(...HOME);
  },

  async 'products open on one another, through a reload, Back, Forward and swipes'(phone) {
    const dusk = ['/product/dusk', `${EMBER[1]} product:dusk`];
    await phone.open('/');
    await phone.isAt(...HOME);
    await phone.tap('Ember');
    await phone.isAt(...EMBER);
    await phone.tap('Dusk');
    await phone.isAt(...dusk);
    await phone.page.reload();
    await phone.isAt(...dusk);
    await phone.back();
    await phone.isAt(...EMBER);
    await phone.reads('h1', 'Ember');
    await phone.forward();
    await phone.isAt(...dusk);
    await phone.reads('h1', 'Dusk');
    await phone.swipeBack();
    await phone.isAt(...EMBER);
    await phone.swipeBack();
    await phone.isAt(...HOME);
    assert.equal(await phone.history(), '[/] /product/ember /product/dusk');
  },

  async 'a deep link shows only its product, and has its parent beneath it'(phone) {
    await phone.noteScreensShown();
    await phone.open(EMBER[0]);
    await phone.isAt(...EMBER);
    await phone.hasShown('product');
    await phone.swipeBack();
    await phone.isAt(...LIST);
    await phone.reads('[role=status]', '14 pieces');
  },

  async 'a deep link to the checkout is kept through the sign-in and a reload'(phone) {
    await phone.open(CHECKOUT[0]);
    await phone.isAt(...SIGN_IN);
    await phone.page.reload();
    await phone.isAt(...SIGN_IN);
    await phone.tap('Continue');
    await phone.isAt(...CHECKOUT);
    await phone.tap('Back');
    await phone.isAt(...BAG);
  },

  async 'a failed load can be tried again until it works'(phone) {
    const failed = [ACCOUNT[0], 'tabs load-failed'];
    await phone.open(ACCOUNT[0]);
    await phone.isAt(...ACCOUNT);
    await phone.tap('Fail the next load');
    await phone.tap('Care guide');
    await phone.isAt(...failed);
    phone.failingPaths.add('/care.json');
    await phone.tap('Retry');
    await eventually(() => phone.requests.includes('/care.json'), true);
    await phone.isAt(...failed);
    phone.failingPaths.clear();
    await phone.tap('Retry');
    await phone.isAt('/care', 'tabs care');
    await phone.reads('h2', 'Washing', 'Heat', 'Marks', 'The foot');
    await phone.back();
    await phone.isAt(...ACCOUNT);
  },

  async 'a deep link that fails to load can be tried again'(phone) {
    phone.failingPaths.add('/care.json');
    await phone.open('/care');
    await phone.isAt('/', 'tabs load-failed');
    phone.failingPaths.clear();
    await phone.tap('Retry');
    await phone.isAt('/care', 'tabs care');
  },

  async 'an unknown path keeps its URL, and leads back to the shop'(phone) {
    await phone.open('/no/such/shelf');
    await phone.isAt('/no/such/shelf', 'tabs not-found');
    await phone.tap('See all pieces');
    await phone.isAt(...LIST);
  },

  async 'the labels follow the language'(phone) {
    await phone.open(ACCOUNT[0]);
    await phone.reads('.tab-bar .label', 'Home', 'Shop', 'Bag', 'Account');
    await phone.tap('Deutsch');
    await phone.reads('.tab-bar .label', 'Start', 'Laden', 'Tasche', 'Konto');
    await eventually(() => phone.page.title(), 'Konto');
  },
};

const output = new Project();

function build(mode) {
  const args = ['build', '--mode', mode, '--outDir', output.path(mode), '--logLevel', 'error'];
  const env = { ...process.env, NODE_ENV: mode };
  output.run(join(SHOP, 'node_modules/.bin/vite'), args, { cwd: SHOP, env });
}

const isBuilt = await check('it installs, type-checks and builds', () => {
  output.run(process.execPath, [join(ROOT, 'scripts/install.mjs'), SHOP]);
  output.run(join(SHOP, 'node_modules/.bin/tsc'), [], { cwd: SHOP });
  build('development');
  build('production');
});

if (isBuilt) {
  await withBrowser(async (browser) => {
    // StrictMode and React's warnings exist only in a development build.
    await servingApp(output.path('development'), async (origin) => {
      for (const [name, story] of Object.entries(STORIES)) {
        await check(name, () => Phone.use(browser, origin, story));
      }
    });
    await servingApp(output.path('production'), (origin) =>
      check('the production build takes an order', () => Phone.use(browser, origin, buyAsGuest)),
    );
  });
}
