import { expect } from '@open-wc/testing';
import type { ReactNode } from 'react';
import type { GameScreenElement, ScreenChangeEvent } from '../../elements/index.js';
import { forbidComplaints } from './complaints.js';
import { type AppProps, testApp } from './framework.js';
import { loadLate, openPage } from '../pages/open-page.js';
import { playMainJob, tap, until } from '../pages/player.js';
import { createRoot, flushSync, hydrateRoot, React, renderToString } from './react.js';
import { resetInput } from '../input/index.js';

const { createElement: h, Fragment, StrictMode, useEffect, useState } = React;

const ROWS = Array.from({ length: 200 }, (_, key) => h('p', { key }, 'A row'));

/**
 * In place of a `<template>`, whose children React does not put where the browser looks for them.
 */
function LazyScreen({ children, ...props }: { children?: ReactNode }) {
  const [awake, setAwake] = useState(false);
  return h(
    'game-screen',
    { ...props, 'onscreen-wake': () => setAwake(true), 'onscreen-sleep': () => setAwake(false) },
    awake && children,
  );
}

function Counter() {
  const [count, setCount] = useState(0);
  return h('button', { className: 'count', onClick: () => setCount(count + 1) }, count);
}

function App({ names, bonus, guarded, log, screen, list }: AppProps) {
  const logged = {
    'onscreen-init': ({ target }: Event) => log(`init ${(target as GameScreenElement).name}`),
    'onscreen-dispose': ({ target }: Event) => log(`dispose ${(target as GameScreenElement).name}`),
  };
  const guard = { 'onscreen-leave': (event: Event) => guarded && event.preventDefault() };
  const buttons = [...names, 'bonus'].map((name) =>
    h('button', { key: name, 'data-screen-add': name }, name),
  );
  const content = h(
    'flick-scroller',
    { ...list, 'onflick-end': () => log('flick-end') },
    h(Counter),
    ROWS,
  );
  return h(
    'screen-space',
    { 'onscreen-change': ({ to }: ScreenChangeEvent) => log(`change ${to?.name}`) },
    h('game-screen', { name: 'home', ...logged }, buttons),
    names.map((name) =>
      h(LazyScreen, { key: name, name, ...screen, ...logged, ...guard }, buttons, content),
    ),
    bonus &&
      h(
        'game-screen',
        { name: 'bonus', overlay: true },
        h('button', { 'data-screen-pop': true }, 'Back'),
      ),
  );
}

for (const [title, Mode] of [
  ['React', Fragment],
  ['React in StrictMode', StrictMode],
] as const) {
  describe(title, () => {
    forbidComplaints();
    testApp((container) => {
      const root = createRoot(container);
      return {
        render: (props) => flushSync(() => root.render(h(Mode, null, h(App, props)))),
        unmount: () => root.unmount(),
      };
    });
  });
}

describe('React on a server', () => {
  forbidComplaints();
  afterEach(resetInput);

  it('hydrates, and works once the library is loaded from an effect', async () => {
    let loaded: Promise<unknown> | undefined;
    function Game() {
      useEffect(() => void (loaded = loadLate(page)), []);
      return h(
        'screen-space',
        null,
        h(
          'game-screen',
          { name: 'home' },
          h(Counter),
          h('button', { 'data-screen-add': 'shop' }, 'Shop'),
        ),
        h('game-screen', { name: 'shop' }, h('flick-scroller', null, ROWS)),
      );
    }
    const page = await openPage(`<main>${renderToString(h(Game))}</main>`);
    const space = page.document.querySelector('screen-space')!;
    const root = hydrateRoot(page.document.querySelector('main')!, h(Game));
    await until(() => loaded, 'the effect had run');
    await loaded;
    await playMainJob(space);
    await tap(space, '.count');
    await until(() => space.querySelector('.count')!.textContent === '1', 'the tap was counted');
    root.unmount();
    expect(page.complaints).to.eql([]);
  });
});
