import { expect } from '@open-wc/testing';
import { game, on } from '../../elements/features/gameplay/testing/game.js';
import { stackOf, until } from '../helpers/page.js';
import { keys } from '../input/index.js';

it('a game from another site gets its keys, though it loads after its screen has focus', async () => {
  const { space, inner } = await game({ content: '<iframe id="inner"></iframe>' });
  await space.restart();
  const heard = [];
  on(window, 'message', ({ data }) => heard.push(data));
  inner.src = '/other-site';
  await until(() => heard.includes('ready'));
  // Focus takes a moment to cross to another process.
  await until(async () => (await keys.press('a'), heard.includes('a')));
  expect(stackOf(space)).to.equal('TG');
});
