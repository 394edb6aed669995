// A `Screen`'s content, stay by stay.
import { expect } from '@open-wc/testing';
import { Dir } from '../../../elements/index.js';
import { rejectionOf, uncaughtIn, warnedBy } from '../../helpers/reports.js';
import { keys } from '../../input/index.js';
import { namesIn, open, playMainJob, restsOn, swipeRight, tap, until } from '../../pages/player.js';
import { type Binding, microtasks, useApps } from './binding.js';

export function testStays(binding: Binding): void {
  const { h, component, Space, Screen, useScreen, useSpace, useValue } = binding;
  const { mount } = useApps(binding);

  const Counter = component(
    () => useValue(0),
    (count) => h('button', { className: 'count', onClick: () => count.value++ }, `${count.value}`),
  );
  const Item = component(useScreen, ({ params }) =>
    h(
      'button',
      { 'data-screen-add': 'item', 'data-screen-params': `id=${Number(params.id) + 1}` },
      `Item ${params.id}`,
    ),
  );
  const opener = (name) => h('button', { 'data-screen-add': name }, name);
  const countsIn = (space) =>
    space.screens.map((each) => each.querySelector('.count')?.textContent);

  /** A space with a home screen, from which a button leads to the shop. */
  async function mountWith(screens: () => unknown[], props = () => ({})) {
    const home = () => h(Screen, { name: 'home' }, opener('shop'), h(Counter));
    const app = mount(() => h(Space, props(), home(), ...screens()));
    await restsOn(app.space, 'home');
    return app;
  }

  it('does the main job, and tells each handler once', async () => {
    const log = [];
    const rows = () => Array.from({ length: 200 }, (_, key) => h('p', { key }, 'A row'));
    const handlers = {
      onScreenInit: () => log.push('init'),
      'onscreen-dispose': () => log.push('dispose'),
    };
    const { space } = await mountWith(
      () => [h(Screen, { name: 'shop', ...handlers }, h('flick-scroller', null, rows()))],
      () => ({
        'onscreen-open': ({ name }) => log.push(`open ${name}`),
        onScreenChange: ({ to, trigger }) => log.push(`${to.name} by ${trigger}`),
        onScreenLeaveCapture: ({ target }) => log.push(`leave ${target.name}`),
      }),
    );
    await playMainJob(space);
    expect(log.join()).to.equal(
      'open home,home by script,open shop,init,shop by button,leave shop,dispose,home by swipe',
    );
  });

  it("renders content right inside the tag, in the app's context, only during a stay", async () => {
    const Shop = component(binding.useProvided, (text) => h('p', null, text));
    const { space } = await mountWith(() => [h(Screen, { name: 'shop' }, h(Shop))]);
    const shop = space.querySelector('[name=shop]');
    expect(shop.children).to.have.length(0);
    await open(space, 'shop');
    expect(shop.querySelector(':scope > p').textContent).to.equal('from the app');
    await space.pop();
    await until(() => !shop.children.length, 'the shop was empty');
  });

  it('keeps state while the screen sleeps, and starts each stay afresh', async () => {
    const { space } = await mountWith(() =>
      ['shop', 'map', 'bag'].map((name) => h(Screen, { name }, h(Counter))),
    );
    await open(space, 'shop');
    await tap(space, '.count');
    await space.add('map');
    await space.add('bag');
    expect(space.screens[2].awake).to.be.false;
    await space.popTo('shop');
    expect(countsIn(space)).to.eql(['1', '0']);
    await space.restart();
    await until(() => countsIn(space)[0] === '0', 'the shop was fresh');
    await tap(space, '.count');
    await space.pop();
    await space.add('shop');
    expect(countsIn(space)).to.eql(['0', '0']);
  });

  it('starts a transition before the next frame or key, also when an effect asks', async () => {
    const Redirect = component(
      () => {
        const space = useSpace();
        binding.useMounted(() => void space.add('map'));
      },
      () => null,
    );
    const { space } = await mountWith(() => [
      h(Screen, { name: 'shop' }, h(Redirect)),
      h(Screen, { name: 'map' }, h('input', { autoFocus: true })),
    ]);
    space.add('shop');
    await microtasks();
    expect([namesIn(space), space.transiting]).to.eql([['map', 'shop', 'home'], true]);
    expect(document.activeElement.localName).to.equal('input');
  });

  it('gives hurried keys to the screen that is coming', async () => {
    const { space } = await mountWith(() => [
      h(Screen, { name: 'shop' }, h('input', { autoFocus: true })),
    ]);
    space.style.setProperty('--screen-duration', '2s');
    space.querySelector('button').focus();
    for (const key of ['Enter', 'h', 'i']) await keys.press(key);
    expect(space.querySelector('input').value).to.equal('hi');
  });

  it('gives the focus to the new content of a screen that restarts', async () => {
    const { space } = await mountWith(() => [
      h(Screen, { name: 'shop' }, h('button'), h('input', { autoFocus: true })),
    ]);
    await open(space, 'shop');
    const old = space.querySelector('input');
    await space.restart();
    await restsOn(space, 'shop');
    expect(space.querySelector('input')).not.to.equal(old);
    expect(document.activeElement.localName).to.equal('input');
  });

  it('takes settings in either spelling, and follows their changes', async () => {
    let props = { pageTitle: 'Shop', closedBy: 'none', overlay: true, direction: Dir.LEFT };
    let spaceProps = { nativeTouch: true, 'focus-follows-pointer': true, className: 'wide' };
    const refs = [];
    const ref = (element) => element && refs.push(element);
    const { space, update } = await mountWith(
      () => [h(Screen, { name: 'shop', ref, ...props })],
      () => ({ ...spaceProps, ref }),
    );
    const shop = space.querySelector('[name=shop]');
    const settings = () => [
      ...[shop.pageTitle, shop.closedBy, !!shop.overlay, shop.direction],
      ...[space.nativeTouch, space.focusFollowsPointer, space.className],
    ];
    expect(new Set(refs)).to.eql(new Set([shop, space]));
    expect(settings()).to.eql(['Shop', 'none', true, Dir.LEFT, true, true, 'wide']);
    props = { 'page-title': 'Store', closedby: 'any', overlay: false, direction: 'up' };
    spaceProps = { 'native-touch': false, focusFollowsPointer: false, class: 'narrow' };
    await update();
    expect(settings()).to.eql(['Store', 'any', false, 'up', false, false, 'narrow']);
  });

  it('asks the latest guard, and takes one that throws for a refusal', async () => {
    let guard;
    const { space, update, errors } = await mountWith(() => [
      h(Screen, { name: 'shop', onScreenLeave: guard }),
    ]);
    await open(space, 'shop');
    guard = (event) => event.preventDefault();
    await update();
    expect(await space.pop()).to.be.false;
    guard = () => {
      throw new Error('No');
    };
    await update();
    const uncaught = await uncaughtIn(async () => expect(await space.pop()).to.be.false);
    expect([...uncaught, ...errors.splice(0)]).to.eql(['No']);
    guard = undefined;
    await update();
    expect(await space.pop()).to.be.true;
  });

  it('holds a sheet, which can answer a question', async () => {
    const Question = component(useScreen, ({ answer }) =>
      h('button', { style: { height: '100px' }, onClick: () => answer(42) }, 'Yes'),
    );
    const { space } = await mountWith(() => [h(Screen, { name: 'ask', sheet: true }, h(Question))]);
    const answer = space.ask('ask');
    await restsOn(space, 'ask');
    const { top, bottom } = space.current.querySelector('button').getBoundingClientRect();
    expect(top).to.be.above(space.clientHeight - 200);
    expect(bottom).to.be.below(space.getBoundingClientRect().bottom + 1);
    await tap(space, 'button');
    expect(await answer).to.equal(42);
  });

  describe('a multiple screen', () => {
    const items = (props = {}, ...more) =>
      h(Screen, { name: 'item', multiple: true, ...props }, h(Item), h(Counter), ...more);

    async function openTwo(space) {
      await space.add('item', { params: { id: 1 } });
      await tap(space, '.count');
      await tap(space, '[data-screen-add]');
      await until(() => space.focused?.params.id === '2', 'the second item was there');
    }

    it('has content, params and state for each copy', async () => {
      const { space } = await mountWith(() => [items()]);
      await openTwo(space);
      const texts = () => space.screens.map(({ textContent }) => textContent);
      expect(texts()).to.eql(['Item 20', 'Item 11', 'shop0']);
      expect(space.current.querySelector(':scope > .count')).to.exist;
      await swipeRight();
      await until(() => space.focused?.params.id === '1', 'the first item was back');
      expect(texts()).to.eql(['Item 11', 'shop0']);
      await space.restart(undefined, { params: { id: 7 } });
      await until(() => texts()[0] === 'Item 70', 'the item was fresh');
    });

    it("tells its handlers of each copy's events, and of no other screen's", async () => {
      const log = [];
      const note = ({ type, target }) => log.push(`${type} ${target.params.id}`);
      const { space } = await mountWith(() => [
        items({
          onScreenInit: note,
          onScreenDispose: note,
          onScreenLeave: (event) => event.target.params.id === '1' && event.preventDefault(),
          onClick: () => log.push('click'),
        }),
        h(Screen, { name: 'other', multiple: true }),
      ]);
      await openTwo(space);
      await space.add('other');
      expect([await space.pop(), await space.pop(), await space.pop()]).to.eql([true, true, false]);
      expect(log.join()).to.equal('screen-init 1,click,click,screen-init 2,screen-dispose 2');
    });

    it("follows its parent's renders, and leaves a copy what it has set itself", async () => {
      let props = { id: 'source', pageTitle: 'Item', className: 'old', style: { color: 'red' } };
      let text = 'Old';
      const { space, update } = await mountWith(() => [items(props, h('p', null, text))]);
      await openTwo(space);
      space.current.pageTitle = 'A hat';
      props = { ...props, className: 'new', swipe: 'none', 'data-x': 1, style: { top: '1px' } };
      text = 'New';
      await update();
      for (const copy of space.screens.slice(0, 2)) {
        const { id, className, swipe, dataset, style } = copy;
        const settings = [id, className, swipe, dataset.x, style.color, style.top];
        expect(settings).to.eql(['', 'new', 'none', '1', '', '1px']);
        expect(copy.querySelector('p').textContent).to.equal('New');
      }
      await until(() => document.title === 'A hat', "the copy's title showed");
    });

    it('takes its copies out of the stack when it is no longer rendered', async () => {
      let isThere = true;
      const { space, update } = await mountWith(() => [isThere && items()]);
      await openTwo(space);
      isThere = false;
      await update();
      await restsOn(space, 'home');
      expect(space.querySelectorAll('game-screen')).to.have.length(1);
    });
  });

  describe('the hooks', () => {
    it("follow a screen's params, focus and play", async () => {
      const Level = component(useScreen, ({ params, setParams, focused, playing }) =>
        h('button', { onClick: () => setParams({ n: 2 }) }, `${params.n} ${focused} ${playing}`),
      );
      const { space } = await mountWith(() => [
        h(Screen, { name: 'level', gameplay: true }, h(Level)),
        h(Screen, { name: 'menu' }),
      ]);
      const level = space.querySelector('[name=level]');
      const shows = (text) => until(() => level.textContent === text, `it said "${text}"`);
      space.add('level', { params: { n: 1 } });
      await microtasks();
      expect(level.textContent).to.equal('1 false false');
      await shows('1 true true');
      await tap(space, 'button');
      await shows('2 true true');
      await space.add('menu');
      await shows('2 false false');
    });

    it('follow the stack, in a screen and beside the screens', async () => {
      const Where = component(useSpace, (space) =>
        h('output', { slot: 'backdrop' }, `${space.current?.name} ${space.canGoBack}`),
      );
      const Shop = component(useSpace, (space) =>
        h('button', { onClick: () => space.pop() }, `${space.screens.length}`),
      );
      const { space } = await mountWith(() => [h(Screen, { name: 'shop' }, h(Shop)), h(Where)]);
      const where = space.querySelector('output');
      await until(() => where.textContent === 'home false', 'it said home');
      space.add('shop');
      await microtasks();
      expect([where.textContent, space.current.textContent]).to.eql(['shop true', '2']);
      await tap(space, 'button');
      await until(() => where.textContent === 'home false', 'it said home again');
    });

    it('let the first effect of a component beside the screens make the stack', async () => {
      const Router = component(
        () => {
          const space = useSpace();
          binding.useMounted(() => void space.setStack(['home', 'shop']));
        },
        () => null,
      );
      const screens = ['home', 'shop'].map((name) => h(Screen, { name }, name));
      const { space } = mount(() => h(Space, null, h(Router), ...screens));
      await restsOn(space, 'shop');
      expect(space.screens.map(({ textContent }) => textContent)).to.eql(['shop', 'home']);
    });

    it("let a stay's content guard it", async () => {
      const Form = component(
        () => {
          const { element } = useScreen();
          const refuse = (event) => event.preventDefault();
          binding.useMounted(() => {
            element.addEventListener('screen-leave', refuse);
            return () => element.removeEventListener('screen-leave', refuse);
          });
        },
        () => null,
      );
      const { space } = await mountWith(() => [h(Screen, { name: 'a', multiple: true }, h(Form))]);
      await space.add('a');
      expect(await space.pop()).to.be.false;
    });

    /** A component that shows what a hook throws. */
    const misusing = (hook) =>
      component(
        () => {
          try {
            binding[hook]();
          } catch ({ message }) {
            return message;
          }
        },
        (message) => h('output', null, message),
      );

    for (const [hook, parent] of [
      ['useSpace', 'Space'],
      ['useScreen', 'Screen'],
      ['useMessages', 'Space'],
    ]) {
      it(`${hook} says that it needs a ${parent}`, () => {
        const Lost = misusing(hook);
        mount(() => h(Lost));
        const { textContent } = document.querySelector('output');
        expect(textContent).to.equal(`${hook}() must be used inside a <${parent}>`);
      });
    }

    it('useMessages says that it needs a bundle', async () => {
      const Shop = component(binding.useMessages, () => null);
      const { space } = await mountWith(() => [h(Screen, { name: 'shop' }, h(Shop))]);
      // Vue warns of a component whose `setup` has thrown.
      await warnedBy(async () => {
        expect(await rejectionOf(space.add('shop'))).to.contain('needs a <message-bundle>');
      });
    });
  });
}
