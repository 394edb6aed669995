// One guarded app, for the tests of how an app starts.
import { expect } from '@open-wc/testing';
import { Dir } from '../../../src/screens/dir.js';
import { namesIn, open, restsOn, tap, until } from '../../pages/player.js';
import type { Binding } from './binding.js';

/** It asks to start on the account, from which its guard leads to the shop. */
export function smallApp(binding: Binding, { isGuarded = true } = {}) {
  const { h, component, Space, Screen } = binding;
  const opened = [];
  const onScreenOpen = (event) => event.name === 'account' && event.redirect('shop');
  const onScreenInitCapture = ({ target }) => opened.push(target.name);
  const Item = component(binding.useScreen, ({ params, answer }) =>
    h('button', { onClick: () => answer() }, `Item ${params.id}`),
  );
  const button = () =>
    h('button', { 'data-screen-add': 'item', 'data-screen-params': 'id=3' }, 'Go');
  const render = () =>
    h(
      Space,
      {
        ...(isGuarded && { initial: 'account', onScreenOpen }),
        onScreenInitCapture,
        stageFit: 'expand',
        controls: false,
        style: { height: '300px' },
      },
      h(Screen, { name: 'shop' }, button()),
      h(Screen, { name: 'account' }, 'Secret'),
      h(Screen, { name: 'item', multiple: true, direction: Dir.UP }, h(Item)),
    );

  async function play(space): Promise<void> {
    await open(space, 'item');
    const { textContent, direction } = space.current;
    expect([textContent, direction]).to.eql(['Item 3', Dir.UP]);
    expect([space.stageFit, !!space.controls]).to.eql(['expand', false]);
    await tap(space, 'button');
    await restsOn(space, 'shop');
    await until(() => !space.textContent.includes('Item'), 'the item had gone');
    expect([namesIn(space), opened]).to.eql([['shop'], ['shop', 'item']]);
  }
  return { render, play };
}
