import { until } from '../../../../test/helpers/page.js';
import { open } from '../../history/testing/tab.js';

export const SHOP = `<screen-space history base="/shop/" fallback="lost">
  <game-screen name="home" path="/">Home</game-screen>
  <game-screen name="list" path="/products"><b data-screen-param="kind">All</b></game-screen>
  <game-screen name="product" path="/product/:id" parent="list" multiple>
    <template><h1 data-screen-param="id"></h1><p style="height:2000px"></p><h2 id="reviews">Reviews</h2></template>
  </game-screen>
  <game-screen name="new" path="/product/new">New</game-screen>
  <game-screen name="file" path="/files/*">File</game-screen>
  <game-screen name="account" path="/account">Account</game-screen>
  <game-screen name="order" path="/account/orders/:id" parent="account">Order</game-screen>
  <game-screen name="sign-in" path="/sign-in">Sign in</game-screen>
  <game-screen name="filter" sheet="0.5">Filter</game-screen>
  <game-screen name="menu" sheet="0.5" transient>Menu</game-screen>
  <game-screen name="lost">Lost</game-screen>
</screen-space>`;

export const TABS = `<screen-tabs>
  <screen-space name="feed">
    <game-screen name="home" path="/">Home</game-screen>
    <game-screen name="post" path="/post/:id" multiple>Post</game-screen>
  </screen-space>
  <screen-space name="find">
    <game-screen name="list" path="/products">List</game-screen>
    <game-screen name="brand" path="/brand/:brand">Brand</game-screen>
    <game-screen name="model" path="/brand/:brand/:model" parent="brand">Model</game-screen>
  </screen-space>
</screen-tabs>`;

/** An app whose bottom screen holds `main`, which is mostly the tabs. */
export const around = (main, more = '') => `<screen-space history base="/shop/" fallback="lost">
  <game-screen name="main">${main}</game-screen>
  <game-screen name="product" path="/product/:id" parent="list" multiple>Product</game-screen>
  <game-screen name="filter" sheet="0.5">Filter</game-screen>
  <game-screen name="menu" sheet="0.5" transient>Menu</game-screen>
  <game-screen name="lost">Lost</game-screen>${more}
</screen-space>`;

const label = ({ name, params }) => {
  const values = Object.values(params);
  return values.length ? `${name}(${values})` : name;
};

function describeSpace(space) {
  const describeScreen = (screen) => {
    const selected = screen.querySelector('screen-tabs')?.selected;
    const inner = screen.querySelector(
      selected ? `screen-space[name=${selected}]` : 'screen-space',
    );
    return label(screen) + (inner?.screens?.length ? `[${describeSpace(inner)}]` : '');
  };
  return space.screens.reverse().map(describeScreen).join(' ');
}

/** `prepare` gets the page's window before the tags are there, at each load. */
export async function openShop(path = '/shop/', { markup = SHOP, ...options } = {}) {
  window.shop = { markup, ...options };
  const tab = await open('', path);
  const { view } = tab;
  const url = () => view.location.href.slice(view.location.origin.length);
  const now = () => `${describeSpace(tab.space)} ${url()}`;
  return Object.assign(tab, {
    url,
    now,
    events: (type) => view.log.filter((event) => event.type === `screen-${type}`),
    /** The stacks that show and the URL, as in `home list(hats) /shop/products?kind=hats`. */
    async shows(expected) {
      const agrees = async () => (await tab.space.settled(), now() === expected);
      await until(agrees).catch(() => {
        throw new Error(`expected ${expected}, but it shows ${now()}`);
      });
    },
    /** Presses a Back button of the page's own. */
    back() {
      const screens = [...view.document.querySelectorAll('screen-space')].map(
        ({ current }) => current,
      );
      const top = screens.filter((screen) => screen && !screen.closest('[inert]')).pop();
      const button = view.document.createElement('button');
      button.dataset.screenPop = '';
      top.append(button);
      button.click();
      button.remove();
    },
    /** Clicks a link by script. Tells whether the library has kept that from the browser. */
    click(href, attributes = {}, init = {}) {
      const link = Object.assign(view.document.createElement('a'), { href, ...attributes });
      const event = new view.MouseEvent('click', { bubbles: true, cancelable: true, ...init });
      let isTaken;
      const last = () => {
        isTaken = event.defaultPrevented;
        event.preventDefault();
      };
      // This is added after the library's own, which it adds as the click passes the window.
      link.addEventListener('click', () => view.addEventListener('click', last, { once: true }));
      view.document.body.append(link);
      link.dispatchEvent(event);
      link.remove();
      return isTaken;
    },
  });
}
