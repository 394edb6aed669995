// Plays the recipes of docs/routers.md by touch: `npm run test:routers`.
import assert from 'node:assert/strict';
import { format, resolveConfig } from 'prettier';
import { eventually } from '../checks/eventually.mjs';
import { Phone, servingApp, withBrowser } from '../checks/phone.mjs';
import { check } from '../checks/tally.mjs';
import { buildApp, filesOf } from './router-apps.mjs';

const MAX_GLUE_LINES = 15;
const PRODUCT = ['/products/1', 'home list product:1'];
const LIST = ['/products', 'home list'];
const HOME = ['/', 'home'];

/** Runs in the page. It notes each screen that slides. */
function watchAnimations() {
  window.animated = [];
  const { animate } = Element.prototype;
  Element.prototype.animate = function (...args) {
    if (this.localName === 'game-screen') window.animated.push(this.name);
    return animate.apply(this, args);
  };
}

/** Runs in the page. The top screen asks before it is left. */
function askBeforeLeaving() {
  const space = document.querySelector('screen-space');
  space.insertAdjacentHTML(
    'beforeend',
    `<game-screen name="confirm" overlay style="top: 60%">
      <button data-screen-answer="yes">Leave</button><button data-screen-answer="no">Stay</button>
    </game-screen>`,
  );
  space.current.addEventListener('screen-leave', (event) =>
    event.waitUntil(space.ask('confirm').then((answer) => answer === 'yes')),
  );
}

const setPace = ({ page }, ms) =>
  page.$eval('screen-space', ({ style }, ms) => style.setProperty('--screen-duration', ms), ms);
const hasHistory = (phone, expected) => eventually(() => phone.history(), expected);
const headingsOf = ({ page }) => page.$$eval('h1', (all) => all.map((it) => it.textContent).sort());

async function openAt(phone, place) {
  await phone.open(place[0]);
  await phone.isAt(...place);
}

async function walkToProduct(phone) {
  await openAt(phone, HOME);
  await phone.tap('Products');
  await phone.isAt(...LIST);
  await phone.tap('Product 1');
  await phone.isAt(...PRODUCT);
}

const STORIES = {
  async 'links slide screens in, and Back, Forward, a swipe and a button keep one history'(phone) {
    await phone.page.evaluateOnNewDocument(watchAnimations);
    await walkToProduct(phone);
    assert.ok((await phone.page.evaluate('animated')).includes('product'));
    await phone.back();
    await phone.isAt(...LIST);
    await phone.forward();
    await phone.isAt(...PRODUCT);
    await phone.tap('Back');
    await phone.isAt(...LIST);
    await phone.swipeBack();
    await phone.isAt(...HOME);
    await hasHistory(phone, '[/] /products /products/1');
    await phone.forward();
    await phone.isAt(...LIST);
    await phone.page.reload();
    await phone.isAt(...LIST);
    await phone.swipeBack();
    await phone.isAt(...HOME);
    await hasHistory(phone, '[/] /products /products/1');
  },

  async 'a deep link shows only its screen, and can be left with no earlier entry'(phone) {
    await phone.page.evaluateOnNewDocument(watchAnimations);
    await phone.noteScreensShown();
    await openAt(phone, PRODUCT);
    await phone.hasShown('product');
    assert.deepEqual(await phone.page.evaluate('animated'), []);
    await phone.tap('Back');
    await phone.isAt(...LIST);
    await phone.swipeBack();
    await phone.isAt(...HOME);
    await hasHistory(phone, '[/]');
  },

  async 'a swipe returns to an entry with its query'(phone) {
    const sorted = ['/products?sort=price', LIST[1]];
    await openAt(phone, sorted);
    await phone.tap('Product 1');
    await phone.isAt(...PRODUCT);
    await phone.swipeBack();
    await phone.isAt(...sorted);
  },

  async 'two quick swipes go back two entries'(phone) {
    await walkToProduct(phone);
    await setPace(phone, '1s');
    await phone.swipeBack();
    await phone.swipeBack();
    await phone.isAt(...HOME);
    await hasHistory(phone, '[/] /products /products/1');
  },

  async 'a second swipe goes on while the router follows the first'(phone) {
    await walkToProduct(phone);
    // The router moves only once the finger is down again.
    await phone.page.evaluate(() => {
      const space = document.querySelector('screen-space');
      navigation.traverseTo = (key) => {
        delete navigation.traverseTo;
        window.catchUp = () =>
          new Promise((resolve) => {
            space.setStack = (items) => {
              delete space.setStack;
              const done = space.setStack(items);
              resolve(done);
              return done;
            };
            navigation.traverseTo(key);
          });
      };
    });
    await phone.swipeBack();
    await phone.isAt(PRODUCT[0], LIST[1]);
    await phone.swipeBack(() => phone.page.evaluate('catchUp()'));
    await phone.isAt(...HOME);
    await hasHistory(phone, '[/] /products /products/1');
  },

  async 'a screen keeps its content as it leaves, and a finger can undo a link'(phone) {
    await walkToProduct(phone);
    await setPace(phone, '60s');
    await phone.tap('Next');
    await eventually(() => headingsOf(phone), ['Product 1', 'Product 2']);
    assert.match(phone.page.url(), /products\/2$/);
    await setPace(phone, '80ms');
    await phone.swipeBack();
    await phone.isAt(...PRODUCT);
    await hasHistory(phone, '/ /products [/products/1] /products/2');
    await setPace(phone, '60s');
    await phone.back();
    await eventually(() => phone.page.$eval('screen-space', (it) => it.current.name), 'list');
    assert.deepEqual(await headingsOf(phone), ['Product 1']);
  },

  async 'a guard that refuses Back or a link brings the URL back'(phone) {
    await walkToProduct(phone);
    await phone.page.$eval('screen-space', ({ current }) =>
      current.addEventListener('screen-leave', (event) => event.preventDefault()),
    );
    await phone.back();
    await hasHistory(phone, '/ /products [/products/1]');
    await phone.tap('Next');
    await hasHistory(phone, '/ /products [/products/1] /products/2');
    await phone.isAt(...PRODUCT);
  },

  async 'a guard can ask on a screen that is no route'(phone) {
    await walkToProduct(phone);
    await phone.page.evaluate(askBeforeLeaving);
    const asking = `${PRODUCT[1]} confirm`;
    await phone.back();
    await phone.isAt(LIST[0], asking);
    await phone.tap('Stay');
    await phone.isAt(...PRODUCT);
    await phone.back();
    await phone.isAt(LIST[0], asking);
    await phone.tap('Leave');
    await phone.isAt(...LIST);
    await phone.forward();
    await phone.isAt(...PRODUCT);
    await phone.page.evaluate("document.querySelector('[name=confirm]').remove()");
    await phone.page.evaluate(askBeforeLeaving);
    await phone.swipeBack();
    await phone.isAt(PRODUCT[0], asking);
    await phone.tap('Leave');
    await phone.isAt(...LIST);
    await hasHistory(phone, '/ [/products] /products/1');
  },

  async 'without the Navigation API, a swipe replaces the entry'(phone) {
    await phone.page.evaluateOnNewDocument('delete window.navigation');
    await walkToProduct(phone);
    await phone.swipeBack();
    await phone.isAt(...LIST);
    await hasHistory(phone, '/ /products [/products]');
  },
};

async function checkGlue(code) {
  const options = { ...(await resolveConfig(import.meta.filename)), parser: 'babel' };
  assert.equal(code, await format(code, options));
  const lines = code.split('\n').filter((line) => !/^(import |\/\/|$)/.test(line));
  assert.ok(lines.length <= MAX_GLUE_LINES, `It has ${lines.length} lines`);
}

await withBrowser(async (browser) => {
  for (const router of ['React Router', 'vue-router']) {
    const files = filesOf(router);
    await check(`${router}: the glue has at most ${MAX_GLUE_LINES} lines of code`, () =>
      checkGlue(files['use-router-space.js']),
    );
    await servingApp(await buildApp(files), async (origin) => {
      for (const [name, story] of Object.entries(STORIES)) {
        await check(`${router}: ${name}`, () => Phone.use(browser, origin, story));
      }
    });
  }
});
