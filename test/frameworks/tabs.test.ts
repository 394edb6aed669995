import { expect } from '@open-wc/testing';
import { createApp, nextTick, reactive } from 'vue/dist/vue.esm-browser.js';
import { page, rest, stackOf, until } from '../helpers/page.js';
import { mouse } from '../input/index.js';
import { forbidComplaints } from './complaints.js';
import { createRoot, flushSync, React } from './react.js';

const SIZE = { height: '300px', '--screen-duration': '30ms' };

const guard = (event) => event.name === 'secret' && event.redirect('login');

function inReact(container, state) {
  const h = React.createElement;
  const root = createRoot(container);
  const tab = (name) =>
    h(
      'screen-space',
      { key: name, name, 'onscreen-open': guard },
      h('game-screen', { name: 'list', pageTitle: name }),
      h('game-screen', { name: 'secret' }),
    );
  const button = (name) => h('button', { key: name, 'data-screen-tab': name }, name);
  const tabs = () =>
    h(
      'screen-tabs',
      { selected: state.selected, 'ontab-change': ({ to }) => change({ selected: to }) },
      state.names.map(tab),
      h('nav', { slot: 'bar' }, state.names.map(button)),
    );
  function change(changes) {
    Object.assign(state, changes);
    const screens = [
      h('game-screen', { key: 1, name: 'main' }, tabs()),
      h('game-screen', { key: 2, name: 'login' }),
    ];
    root.render(h(React.StrictMode, null, h('screen-space', { style: SIZE }, screens)));
  }
  return {
    change: (changes) => flushSync(() => change(changes)),
    unmount: () => root.unmount(),
  };
}

function inVue(container, plainState) {
  const state = reactive(plainState);
  const app = createApp({
    setup: () => ({ state, guard, SIZE }),
    template: `<screen-space :style="SIZE">
      <game-screen name="main">
        <screen-tabs :selected="state.selected" @tab-change="state.selected = $event.to">
          <screen-space v-for="name in state.names" :key="name" :name="name" @screen-open="guard">
            <game-screen name="list" :page-title="name" /><game-screen name="secret" />
          </screen-space>
          <nav slot="bar">
            <button v-for="name in state.names" :key="name" :data-screen-tab="name">{{ name }}</button>
          </nav>
        </screen-tabs>
      </game-screen>
      <game-screen name="login" />
    </screen-space>`,
  });
  app.config.compilerOptions.isCustomElement = (tag) => tag.includes('-');
  app.mount(container);
  return {
    change: (changes) => nextTick(void Object.assign(state, changes)),
    unmount: () => app.unmount(),
  };
}

describe('tabs that a framework renders', () => {
  forbidComplaints();

  for (const [framework, mount] of Object.entries({ React: inReact, Vue: inVue })) {
    it(`follow ${framework}'s state, tell it of a press, and heed its guard`, async () => {
      const { root } = await page('');
      const state = { names: ['home', 'find'], selected: 'find' };
      const app = mount(root, state);
      const tab = (name) => root.querySelector(`screen-space[name=${name}]`);
      const button = (name) => root.querySelector(`[data-screen-tab=${name}]`);
      await app.change({});
      await until(() => document.title === 'find');
      expect([stackOf(tab('home')), stackOf(tab('find'))]).to.eql(['', 'list']);

      await mouse.tap(button('home'));
      expect(state.selected).to.equal('home');
      await app.change({ names: ['news', 'home'], selected: 'news' });
      await until(() => document.title === 'news');
      expect(button('news').getAttribute('aria-selected')).to.equal('true');

      await tab('news').add('secret');
      await rest();
      expect([stackOf(root.firstElementChild), stackOf(tab('news'))]).to.eql(['mainlogin', 'list']);
      app.unmount();
    });
  }
});
