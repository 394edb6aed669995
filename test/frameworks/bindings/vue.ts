import * as Vue from 'vue';
import { renderToString } from 'vue/server-renderer';
import * as ours from '../../../elements/bindings/vue/index.js';
import type { Binding } from './binding.js';

function start(create, container, render, onError?) {
  const version = Vue.ref(0);
  const app = create({ render: () => version.value >= 0 && render() });
  app.provide('provided', 'from the app');
  app.config.errorHandler = onError;
  app.mount(container);
  return {
    update: () => Vue.nextTick(void version.value++),
    unmount: () => app.unmount(),
  };
}

export const vue: Binding = {
  ...ours,
  useScreen: () => Vue.proxyRefs(ours.useScreen()),
  useMessages: (from) => Vue.proxyRefs(ours.useMessages(from)),
  useValue: Vue.shallowRef,
  useElement: () => Vue.shallowRef(),
  useMounted(effect) {
    let cleanUp;
    Vue.onMounted(() => void (cleanUp = effect()));
    Vue.onUnmounted(() => cleanUp?.());
  },
  useProvided: () => Vue.inject('provided'),
  h(type, props, ...children) {
    // A slot must give new nodes each time that it is called.
    const copy = (node) => (Vue.isVNode(node) ? copyOf(node) : node);
    const copyOf = (node) =>
      Object.assign(Vue.cloneVNode(node), {
        children: Array.isArray(node.children) ? node.children.map(copy) : node.children,
      });
    const flat = children.flat();
    return Vue.h(type, props, typeof type === 'string' ? flat : () => flat.map(copy));
  },
  component: (use, render) => ({
    setup() {
      const used = use();
      return () => render(used);
    },
  }),
  lazy: Vue.defineAsyncComponent,
  awaiting: (data, render) => ({
    async setup() {
      const value = await data;
      return () => render(value);
    },
  }),
  mount: (container, render, onError) => start(Vue.createApp, container, render, onError),
  hydrate: (container, render) => start(Vue.createSSRApp, container, render),
  renderOnServer: (render) => renderToString(Vue.createSSRApp({ render })),
};
