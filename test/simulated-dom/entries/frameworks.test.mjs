import 'screen-space';
import { act, createElement } from 'react';
import { createRoot } from 'react-dom/client';
import * as react from 'screen-space/react';
import * as vue from 'screen-space/vue';
import { expect, it, vi } from 'vitest';
import { createApp, h } from 'vue';
import { pageIn } from '../page.mjs';

const { button, find } = pageIn(window);
const container = () => document.body.appendChild(document.createElement('div'));

it('a React app navigates', async () => {
  vi.stubGlobal('IS_REACT_ACT_ENVIRONMENT', true);
  const root = createRoot(container());
  const open = createElement('button', { 'data-screen-add': 'shop' }, 'Shop');
  const home = createElement(react.Screen, { name: 'home' }, open);
  const shop = createElement(react.Screen, { name: 'shop' }, createElement('h1', null, 'Gems'));
  await act(async () => root.render(createElement(react.Space, null, home, shop)));
  await act(async () => button('Shop').click());
  expect(find('screen-space').current.textContent).toBe('Gems');
  await act(async () => root.unmount());
});

it('a Vue app navigates', async () => {
  // Vue's development build tells of its <Suspense> in any DOM.
  vi.spyOn(console, 'info').mockImplementation(() => {});
  const screens = () => [
    h(vue.Screen, { name: 'home' }, () => h('button', { 'data-screen-add': 'shop' }, 'Shop')),
    h(vue.Screen, { name: 'shop' }, () => h('h1', 'Gems')),
  ];
  const app = createApp(() => h(vue.Space, screens));
  app.mount(container());
  await find('screen-space').settled();
  button('Shop').click();
  await find('screen-space').settled();
  expect(find('screen-space').current.textContent).toBe('Gems');
  app.unmount();
});
