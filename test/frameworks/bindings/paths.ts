// Real URLs, for screens that exist only once another screen's content is rendered.
import { expect } from '@open-wc/testing';
import { namesIn, restsOn, tap, until } from '../../pages/player.js';
import { type Binding, deferred, useApps } from './binding.js';

export function testPaths(binding: Binding): void {
  const { h, component, Space, Screen, useScreen } = binding;
  const { mount, hydrate } = useApps(binding);

  const List = component(useScreen, ({ params, setParams }) =>
    h(
      'div',
      null,
      h('button', { onClick: () => setParams({ kind: 'caps' }) }, params.kind ?? 'all'),
      h('a', { href: '/shop/product/2' }, 'A hat'),
    ),
  );
  const Product = component(useScreen, ({ params }) => h('h1', null, params.id));
  const Tabs = component(
    () => {},
    () =>
      h(
        'screen-tabs',
        null,
        h(Space, { name: 'feed' }, h(Screen, { name: 'home', path: '/' })),
        h(Space, { name: 'find' }, h(Screen, { name: 'list', path: '/products' }, h(List))),
      ),
  );
  const shop = (Main) => () =>
    h(
      Space,
      { history: true, base: '/shop/', fallback: 'lost' },
      h(Screen, { name: 'main' }, h(Main)),
      h(
        Screen,
        { name: 'product', path: '/product/:id', parent: 'list', multiple: true },
        h(Product),
      ),
      h(Screen, { name: 'lost' }),
    );
  const shows = (url) =>
    until(() => location.pathname + location.search === url, `it was at ${url}`);

  it('opens a path in a tab after hydration, and follows params and links', async () => {
    history.replaceState(null, '', '/shop/products?kind=hats');
    const { space } = await hydrate(shop(Tabs), (early) => early.settled());
    await until(() => space.querySelector('button')?.textContent === 'hats', 'the list showed');
    await tap(space, 'button');
    await shows('/shop/products?kind=caps');
    expect(space.querySelector('button').textContent).to.equal('caps');
    await tap(space, 'a');
    await restsOn(space, 'product');
    await shows('/shop/product/2');
    expect(space.current.textContent).to.equal('2');
    await space.pop();
    await shows('/shop/products?kind=caps');
  });

  it('puts a path on its parent, in tabs that are slow to come', async () => {
    history.replaceState(null, '', '/shop/product/7');
    const tabs = deferred();
    const { space } = mount(shop(binding.lazy(() => tabs.promise)));
    await until(() => space.hasAttribute('aria-busy'), 'the spinner showed');
    tabs.resolve(Tabs);
    await restsOn(space, 'product');
    await space.settled();
    expect([namesIn(space), space.current.textContent]).to.eql([['product', 'main'], '7']);
    await space.pop();
    await shows('/shop/products');
    expect(space.querySelector('screen-tabs').selected).to.equal('find');
  });
}
