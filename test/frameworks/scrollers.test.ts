// A feed that refreshes, with a looping banner in it, whose children a framework renders.
import { expect } from '@open-wc/testing';
import { createApp, h, nextTick, shallowRef } from 'vue/dist/vue.esm-browser.js';
import type { FlickRefreshEvent } from '../../elements/index.js';
import { $, BRISK, frame, page, placeOf, rest, until } from '../helpers/page.js';
import { finger } from '../input/index.js';
import { forbidComplaints } from './complaints.js';
import { createRoot, flushSync, React } from './react.js';

interface Props {
  slides: string[];
  posts: string[];
  onRefresh(event: FlickRefreshEvent): void;
}

type Mount = (container: Element) => { render(props: Props): unknown; unmount(): void };

const inReact: Mount = (container) => {
  const { createElement: tag, StrictMode } = React;
  const root = createRoot(container);
  const item = (id: string) => tag('div', { key: id, id, style: { height: 100 } }, id);
  const feed = ({ slides, posts, onRefresh }: Props) =>
    tag(
      'flick-scroller',
      { refresh: true, 'onflick-refresh': onRefresh, style: { width: 400, height: 400 } },
      tag('i', { slot: 'refresh' }, 'Loading'),
      tag('flick-scroller', { loop: true, dots: true, axis: 'x', snap: 'page' }, slides.map(item)),
      posts.map(item),
    );
  return {
    render: (props) => flushSync(() => root.render(tag(StrictMode, null, feed(props)))),
    unmount: () => root.unmount(),
  };
};

const inVue: Mount = (container) => {
  const Feed = {
    props: ['slides', 'posts', 'onRefresh'],
    template: `
      <flick-scroller refresh @flick-refresh="onRefresh" style="width: 400px; height: 400px">
        <i slot="refresh">Loading</i>
        <flick-scroller loop dots axis="x" snap="page">
          <div v-for="id in slides" :key="id" :id="id" style="height: 100px">{{ id }}</div>
        </flick-scroller>
        <div v-for="id in posts" :key="id" :id="id" style="height: 100px">{{ id }}</div>
      </flick-scroller>`,
  };
  const props = shallowRef<Props>();
  const app = createApp(() => props.value && h(Feed, props.value));
  app.config.compilerOptions.isCustomElement = (tag: string) => tag === 'flick-scroller';
  app.mount(container);
  return {
    render(next) {
      props.value = next;
      return nextTick();
    },
    unmount: () => app.unmount(),
  };
};

for (const [name, mount] of Object.entries({ React: inReact, Vue: inVue })) {
  describe(`a feed with a banner in ${name}`, () => {
    forbidComplaints();

    it('loops and refreshes while its children change', async () => {
      const app = mount((await page('')).root);
      const props: Props = {
        slides: ['a', 'b', 'c'],
        posts: [...'pqrst'],
        onRefresh: (event) => event.waitUntil(frame().then(() => change({ posts: [...'opqrst'] }))),
      };
      const change = (changes: Partial<Props>) => app.render({ ...Object.assign(props, changes) });
      const swipe = async (from: number, x: number) => {
        await finger.drag({ x: from, y: 40 }, { x, ...BRISK });
        await rest();
      };
      await change({});
      await swipe(50, 300);
      expect(placeOf($('#c')).x).to.equal(0);
      await change({ slides: ['z', 'b', 'y', 'c'] });
      await frame();
      expect(placeOf($('#c')).x).to.equal(0);
      await swipe(350, -300);
      expect(placeOf($('#z')).x).to.equal(0);

      await finger.drag({ x: 200, y: 40 }, { y: 200, ...BRISK });
      await until(() => $('#o') && !$('[data-refresh-state]'));
      await rest();
      expect(placeOf($('#o')).y).to.equal(100);
      app.unmount();
    });
  });
}
