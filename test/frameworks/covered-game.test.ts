// A framework's handlers in a menu, over a game that listens on the window and the document.
import { expect } from '@open-wc/testing';
import { createElement } from 'react';
import { createRoot } from 'react-dom/client';
import { createApp, h } from 'vue/dist/vue.esm-browser.prod.js';
import { page } from '../helpers/page.js';
import { keys, mouse } from '../input/index.js';
import { MAIN, openPage } from '../pages/open-page.js';
import { restsOn, until } from '../pages/player.js';

/** The same app for either framework's way to make an element. */
function app(make, handled) {
  const note = ({ type }) => handled.push(type);
  return make('screen-space', { initial: 'level paused' }, [
    make('game-screen', { key: 1, name: 'level', gameplay: true }),
    make('game-screen', { key: 2, name: 'paused', overlay: true }, [
      make('input', { key: 1, onInput: note, [make === h ? 'onKeydown' : 'onKeyDown']: note }),
      make('button', { key: 2, 'data-screen-pop': '', onClick: note }, 'Resume'),
    ]),
  ]);
}

const MOUNTS = {
  'React in an element': (root, handled) =>
    createRoot(root.getElementById('app')).render(app(createElement, handled)),
  'React in the whole document': (root, handled) =>
    createRoot(root).render(
      createElement('html', {}, createElement('body', {}, app(createElement, handled))),
    ),
  Vue: (root, handled) =>
    createApp({ render: () => app(h, handled) }).mount(root.getElementById('app')),
};

for (const [name, mount] of Object.entries(MOUNTS)) {
  it(`${name} handles a menu's keys and clicks, which the covered game does not hear`, async () => {
    const ownsDocument = name.includes('document');
    await page('<div id="app"></div>');
    const view = ownsDocument ? await openPage(MAIN) : window;
    const $ = (selector) => view.document.querySelector(selector);
    const handled = [];
    const heard = [];
    // React's own listeners are on the document there, and cannot be told from a game's.
    for (const target of ownsDocument ? [view] : [view, view.document]) {
      for (const type of ['keydown', 'mousedown', 'click'])
        target.addEventListener(type, () => heard.push(type));
    }
    mount(view.document, handled);
    await until(() => $('screen-space')?.focused, 'the menu showed');
    await mouse.tap($('input'));
    await keys.type('a');
    await mouse.tap($('button'));
    await restsOn($('screen-space'), 'level');
    expect([handled, heard]).to.eql([['keydown', 'input', 'click'], []]);
  });
}
