import { createApp, h, nextTick, ref, shallowRef } from 'vue/dist/vue.esm-browser.js';
import { forbidComplaints } from './complaints.js';
import { type AppProps, DEFAULT_PROPS, testApp } from './framework.js';

const TAGS = ['screen-space', 'game-screen', 'flick-scroller'];

/** In place of a `<template>`, which Vue keeps for its own directives. */
const LazyScreen = {
  setup: () => ({ awake: ref(false) }),
  template: `<game-screen @screen-wake="awake = true" @screen-sleep="awake = false"><slot v-if="awake" /></game-screen>`,
};

const Counter = {
  setup: () => ({ count: ref(0) }),
  template: '<button class="count" @click="count++">{{ count }}</button>',
};

const App = {
  components: { LazyScreen, Counter },
  props: Object.keys(DEFAULT_PROPS),
  template: `
    <screen-space @screen-change="log('change ' + $event.to?.name)">
      <game-screen name="home" @screen-init="log('init home')" @screen-dispose="log('dispose home')">
        <button v-for="name in [...names, 'bonus']" :key="name" :data-screen-add="name">{{ name }}</button>
      </game-screen>
      <LazyScreen
        v-for="name in names"
        :key="name"
        :name="name"
        v-bind="screen"
        @screen-init="log('init ' + name)"
        @screen-dispose="log('dispose ' + name)"
        @screen-leave="guarded && $event.preventDefault()"
      >
        <button v-for="other in names" :key="other" :data-screen-add="other">{{ other }}</button>
        <flick-scroller v-bind="list" @flick-end="log('flick-end')">
          <Counter />
          <p v-for="row in 200" :key="row">A row</p>
        </flick-scroller>
      </LazyScreen>
      <game-screen v-if="bonus" name="bonus" overlay><button data-screen-pop>Back</button></game-screen>
    </screen-space>`,
};

describe('Vue', () => {
  forbidComplaints();
  testApp((container) => {
    const props = shallowRef<AppProps>();
    const app = createApp(() => props.value && h(App, props.value));
    app.config.compilerOptions.isCustomElement = (tag: string) => TAGS.includes(tag);
    app.mount(container);
    return {
      render(next) {
        props.value = next;
        return nextTick();
      },
      unmount: () => app.unmount(),
    };
  });
});
