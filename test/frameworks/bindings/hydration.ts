import { expect } from '@open-wc/testing';
import { until } from '../../pages/player.js';
import { type Binding, useApps } from './binding.js';
import { smallApp } from './small-app.js';

export function testHydration(binding: Binding): void {
  const { hydrate } = useApps(binding);
  const { h, Space, Screen } = binding;

  it('starts no screen before its guard is listening, though the tags came first', async () => {
    const { render, play } = smallApp(binding);
    const { space } = await hydrate(render, async (early) => {
      await early.settled();
      expect(early.screens).to.eql([]);
    });
    await play(space);
  });

  it('minds no attribute that the tabs have given it', async () => {
    const tab = (name) => h(Space, { name }, h(Screen, { name: 'list' }, name));
    const render = () => h('screen-tabs', { selected: 'b' }, tab('a'), tab('b'));
    const { space } = await hydrate(render, (early) => early.settled());
    await until(() => space.parentNode.textContent === 'b', 'the tab had its content');
  });
}
