// The Vue binding in compiled templates, and in Vue's own built-in components.
import { expect, fixtureSync, html } from '@open-wc/testing';
import { createApp, nextTick, reactive, ref, watch } from 'vue/dist/vue.esm-bundler.js';
import { Screen, Space, useScreen, useSpace } from '../../elements/bindings/vue/index.js';
import '../../elements/index.js';
import { quickTransitions } from '../helpers/pace.js';
import { resetInput } from '../input/index.js';
import { namesIn, open, restsOn, until } from '../pages/player.js';
import { deferred } from './bindings/binding.js';
import { forbidComplaints } from './complaints.js';

const Item = { setup: useScreen, template: '<b>{{ params.id }}</b>' };

describe('the Vue binding', () => {
  let app;
  afterEach(async () => {
    await resetInput();
    app.unmount();
  });
  forbidComplaints();
  quickTransitions();

  function mount(template, state, components = {}) {
    const root = fixtureSync(html`<div></div>`);
    app = createApp({ template, setup: () => state });
    for (const entry of Object.entries({ Space, Screen, Item, ...components }))
      app.component(...entry);
    app.mount(root);
    return root.querySelector('screen-space');
  }

  it('takes listeners, bare attributes and a ref from a template', async () => {
    const log = [];
    const element = ref();
    const space = mount(
      `<Space ref="element" native-touch :controls="false" class="a" :class="{ b: true }"
        @screen-open="log.push($event.name)" @screen-init.capture.once="log.push('first')">
        <Screen name="home"><button data-screen-add="ask">Ask</button></Screen>
        <Screen name="ask" overlay page-title="Ask" @screen-leave.prevent />
      </Space>`,
      { log, element },
    );
    await open(space, 'ask');
    expect(await space.pop()).to.be.false;
    expect([element.value === space, log]).to.eql([true, ['home', 'first', 'ask']]);
    const settings = [space.nativeTouch, !!space.controls, space.className, space.current.overlay];
    expect([...settings, document.title]).to.eql([true, false, 'a b', true, 'Ask']);
  });

  it("gives each copy the slot's static and changing parts", async () => {
    const state = reactive({ kinds: [{ name: 'item', label: 'Hat' }], price: 1 });
    const space = mount(
      `<Space>
        <Screen name="home" />
        <Screen v-for="kind in state.kinds" :key="kind.name" :name="kind.name" multiple>
          <i>Buy</i><Item /><i>{{ kind.label }}</i><i v-if="state.price">{{ state.price }}</i>
        </Screen>
      </Space>`,
      { state },
    );
    const texts = () => space.screens.slice(0, -1).map(({ textContent }) => textContent);
    for (const id of ['a', 'b', 'c']) await space.add('item', { params: { id } });
    await space.pop(space.screens[1]);
    Object.assign(state, { kinds: [{ name: 'item', label: 'Cap' }], price: 2 });
    await nextTick();
    expect(texts()).to.eql(['BuycCap2', 'BuyaCap2']);
    state.kinds = [];
    await restsOn(space, 'home');
  });

  it('lets a watcher follow the stack', async () => {
    const seen = [];
    const Home = {
      setup() {
        const space = useSpace();
        watch(
          () => space.canGoBack,
          (value) => seen.push(value),
        );
        return () => null;
      },
    };
    const space = mount(
      '<Space><Screen name="home"><Home /></Screen><Screen name="shop" /></Space>',
      {},
      { Home },
    );
    await restsOn(space, 'home');
    await space.add('shop');
    await space.pop();
    expect(seen).to.eql([true, false]);
  });

  it('lets an immediate watcher beside the screens make the stack', async () => {
    const Router = {
      setup() {
        const space = useSpace();
        watch(route, (names) => space.setStack(names), { immediate: true });
        return () => null;
      },
    };
    const route = ref(['home', 'shop']);
    const space = mount(
      '<Space><Router /><Screen name="home" /><Screen name="shop" /></Space>',
      {},
      { Router },
    );
    await restsOn(space, 'shop');
    route.value = ['home'];
    await restsOn(space, 'home');
  });

  it('has its guard in place when a Suspense around it resolves', async () => {
    const data = deferred();
    const Slow = { setup: () => data.promise.then(() => () => null) };
    const opened = [];
    mount(
      `<Suspense><div>
        <Slow />
        <Space @screen-open="$event.name === 'account' && $event.redirect('item', { id: 1 })"
          @screen-init.capture="opened.push($event.target.name)">
          <Screen name="account">Secret</Screen><Screen name="item" multiple><Item /></Screen>
        </Space>
      </div></Suspense>`,
      { opened },
      { Slow },
    );
    data.resolve();
    await until(() => document.querySelector('screen-space')?.textContent === '1', 'it showed');
    expect(opened).to.eql(['item']);
  });

  it('builds its stack again when KeepAlive brings it back', async () => {
    const isShown = ref(true);
    const Page = {
      template: `<Space><Screen name="home">Home</Screen><Screen name="item" multiple><Item /></Screen></Space>`,
    };
    const space = mount('<KeepAlive><Page v-if="isShown" /></KeepAlive>', { isShown }, { Page });
    await space.add('item', { params: { id: 1 } });
    isShown.value = false;
    await until(() => !space.current, 'the space had closed');
    isShown.value = true;
    await restsOn(space, 'item');
    await until(() => space.textContent === 'Home1', 'both screens had their content');
    expect(namesIn(space)).to.eql(['item', 'home']);
  });
});
