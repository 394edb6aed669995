import { drawCoin } from '../game/art.js';
import { save } from '../game/save.js';
import { calm, space } from './page.js';

const { frameManager } = globalThis.screenSpace;

for (const name of ['play', 'shop', 'item']) {
  space.onWake(name, (screen) => {
    const text = screen.querySelector('.wallet message-text');
    screen.closeOnSleep(
      save.coins.connectNotify((coins) => {
        text.args = [coins];
      }),
    );
  });
}

/** Flies a coin between two elements or boxes, on the overlay above every screen. */
export async function flyCoin(from, to, options) {
  if (!calm.matches) {
    await frameManager.getMediaOverlay().fly(drawCoin, from, to, { size: 26, ...options });
  }
}
