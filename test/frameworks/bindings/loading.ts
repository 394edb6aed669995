// Content that takes its time, or fails.
import { expect } from '@open-wc/testing';
import { frame } from '../../helpers/page.js';
import { rejectionOf, reportedBy, warnedBy } from '../../helpers/reports.js';
import { namesIn, open, restsOn, tap, until } from '../../pages/player.js';
import { type Binding, deferred, microtasks, useApps } from './binding.js';

/** React's own delay for content that takes a fallback's place is 300 ms. */
const SOON_MS = 200;

export function testLoading(binding: Binding): void {
  const { h, component, Space, Screen } = binding;
  const { mount } = useApps(binding);

  const showing = (text) =>
    component(
      () => {},
      () => h('p', null, text),
    );
  const isBusy = (space) => space.hasAttribute('aria-busy');

  /** The shop is rendered while `shop` gives its content. */
  async function mountWith(shop: () => unknown, shopProps = {}) {
    const failures = [];
    const onScreenError = (event) => {
      failures.push(`${event.name}: ${event.error.message}`);
      event.preventDefault();
    };
    const app = mount(() => {
      const content = shop();
      return h(
        Space,
        { onScreenError },
        h(Screen, { name: 'home' }, h('button', { 'data-screen-add': 'shop' }, 'Shop')),
        content && h(Screen, { name: 'shop', ...shopProps }, content),
      );
    });
    await restsOn(app.space, 'home');
    return { ...app, failures };
  }

  for (const multiple of [false, true]) {
    describe(multiple ? 'in a copy' : 'in the screen itself', () => {
      it('holds the transition, with the spinner, for a lazy component and its data', async () => {
        const [code, data] = [deferred(), deferred()];
        const Shop = binding.lazy(() => code.promise);
        const { space } = await mountWith(() => h(Shop), { multiple });
        await tap(space, 'button');
        await until(() => isBusy(space), 'the spinner showed');
        code.resolve(binding.awaiting(data.promise, (text) => h('p', null, text)));
        for (let count = 0; count < 5; count++) await frame();
        expect([space.transiting, space.focused.name]).to.eql([false, 'home']);
        data.resolve('Hats');
        await until(() => space.transiting || space.focused?.name === 'shop', 'it had moved');
        expect(space.current.querySelector(':scope > p').textContent).to.equal('Hats');
        await restsOn(space, 'shop');
      });

      it('leaves the stack as it was after a failed import, and can try again', async () => {
        let isOnline = false;
        const Shop = binding.lazy(async () => {
          if (!isOnline) throw new Error('Offline');
          return showing('Hats');
        });
        const { space, failures, update } = await mountWith(() => h(Shop), { multiple });
        await tap(space, 'button');
        await until(() => failures.length, 'it had failed');
        expect([failures, namesIn(space)]).to.eql([['shop: Offline'], ['home']]);
        isOnline = true;
        await update();
        await open(space, 'shop');
        expect(space.current.textContent).to.equal('Hats');
      });

      it('ends the wait when the screen is no longer rendered', async () => {
        const Shop = binding.lazy(() => deferred().promise);
        let isThere = true;
        const { space, update } = await mountWith(() => isThere && h(Shop), { multiple });
        const added = space.add('shop');
        await until(() => isBusy(space), 'the spinner showed');
        isThere = false;
        await update();
        await added;
        await space.settled();
        expect([namesIn(space), isBusy(space)]).to.eql([['home'], false]);
      });
    });
  }

  it('shows a lazy component as soon as it has come', async () => {
    let Shop = showing('');
    const { space, update } = await mountWith(() => h(Shop));
    let best = Infinity;
    // A busy machine may stall any one try.
    for (let round = 0; round < 10 && best > SOON_MS; round++) {
      Shop = binding.lazy(() => frame().then(() => showing('Hats')));
      await update();
      const start = performance.now();
      await space.add('shop', { animate: false });
      best = Math.min(best, performance.now() - start);
      expect(space.current.textContent).to.equal('Hats');
      await space.pop();
    }
    expect(best).to.be.below(SOON_MS);
  });

  it("takes its parent's renders while it waits", async () => {
    const code = deferred();
    const Shop = binding.lazy(() => code.promise);
    let title = 'Old';
    const { space, update } = await mountWith(() => h('div', null, title, h(Shop)));
    const added = space.add('shop');
    await until(() => isBusy(space), 'the spinner showed');
    title = 'New';
    await update();
    await frame();
    expect(space.focused.name).to.equal('home');
    code.resolve(showing('Hats'));
    await added;
    expect(space.current.textContent).to.equal('NewHats');
  });

  it('lets Back cancel the wait, and ignores what then comes', async () => {
    const code = deferred();
    const Shop = binding.lazy(() => code.promise);
    const { space, failures } = await mountWith(() => h(Shop));
    const added = space.add('shop');
    await until(() => isBusy(space), 'the spinner showed');
    await space.pop();
    expect(await added).to.be.false;
    code.resolve(showing('Hats'));
    await frame();
    expect([space.textContent, failures]).to.eql(['Shop', []]);
    await open(space, 'shop');
    expect(space.current.textContent).to.equal('Hats');
  });

  it('settles its calls when the app unmounts during the wait', async () => {
    const Shop = binding.lazy(() => deferred().promise);
    const { space, unmount } = await mountWith(() => h(Shop));
    const waits = [space.add('shop'), space.settled()];
    await microtasks();
    unmount();
    expect(await Promise.all(waits)).to.eql([false, undefined]);
  });

  it('gives an error in the first render to the call, and a later one to the app', async () => {
    let isBroken = true;
    const Shop = component(
      () => binding.useValue(0),
      (count) => {
        if (isBroken || count.value) throw new Error('Broken');
        return h('button', { onClick: () => count.value++ }, 'Break');
      },
    );
    const { space, errors, failures } = await mountWith(() => h(Shop));
    expect(await rejectionOf(space.add('shop'))).to.equal('Broken');
    expect([namesIn(space), errors]).to.eql([['home'], []]);
    isBroken = false;
    await open(space, 'shop');
    await tap(space, 'button');
    await until(() => errors.length, 'the app had the error');
    expect([errors.splice(0), failures]).to.eql([['Broken'], []]);
  });

  it('keeps a first screen that has failed, empty, until it restarts', async () => {
    let isBroken = true;
    const Home = component(
      () => {},
      () => {
        if (isBroken) throw new Error('Broken');
        return h('p', null, 'Home');
      },
    );
    let space;
    const reported = await reportedBy(async () => {
      ({ space } = mount(() => h(Space, null, h(Screen, { name: 'home' }, h(Home)))));
      await restsOn(space, 'home');
    });
    expect([reported, space.textContent]).to.eql([['Broken'], '']);
    isBroken = false;
    await space.restart();
    await until(() => space.textContent === 'Home', 'it had its content');
  });

  it('follows a deep link into tabs that are slow to come', async () => {
    const [tabs, post] = [deferred(), deferred()];
    const [Tabs, Post] = [tabs, post].map(({ promise }) => binding.lazy(() => promise));
    history.replaceState(null, '', '#/@news/post?id=7');
    const { space } = mount(() =>
      h(
        Space,
        { history: true, fallback: 'missing' },
        h(Screen, { name: 'main' }, h(Tabs)),
        h(Screen, { name: 'missing' }),
      ),
    );
    const tab = (name) =>
      h(
        Space,
        { name },
        h(Screen, { name: 'list' }, `${name} list`),
        h(Screen, { name: 'post', multiple: true }, h(Post)),
      );
    const button = (name) => h('button', { 'data-screen-tab': name }, name);
    const bar = () => h('nav', { slot: 'bar' }, button('home'), button('news'));
    // The spinner comes later than a space that is not waited for would be given up.
    await until(() => isBusy(space), 'the spinner showed');
    const warnings = await warnedBy(async () => {
      tabs.resolve(
        component(
          () => {},
          () => h('screen-tabs', null, tab('home'), tab('news'), bar()),
        ),
      );
      await until(() => space.querySelector('[name=news][aria-busy]'), "the tab's spinner showed");
    });
    const where = () => [binding.useSpace(), binding.useScreen()];
    post.resolve(component(where, ([{ name }, { params }]) => h('p', null, name, params.id)));
    const news = space.querySelector('[name=news]');
    await restsOn(news, 'post');
    await space.settled();
    expect([namesIn(space), namesIn(news), warnings]).to.eql([['main'], ['post', 'list'], []]);
    expect([news.current.textContent, location.hash]).to.eql(['news7', '#/@news/post?id=7']);
    await tap(space, '[data-screen-tab=home]');
    const home = space.querySelector('[name=home]');
    await restsOn(home, 'list');
    expect(home.textContent).to.equal('home list');
  });
}
