// @vitest-environment jsdom
import 'screen-space';
import { within } from '@testing-library/dom';
import { expect, it } from 'vitest';

it('opens the shop', async () => {
  document.body.innerHTML = `<screen-space>
    <game-screen name="home"><button data-screen-add="shop">Shop</button></game-screen>
    <game-screen name="shop"><h1>Gems</h1></game-screen>
  </screen-space>`;
  const space = document.querySelector('screen-space');
  await space.settled();

  within(space.current).getByRole('button', { name: 'Shop' }).click();

  expect(space.current.name).toBe('shop');
});
