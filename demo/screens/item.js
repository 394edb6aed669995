import { gemOf } from '../game/gems.js';
import { earn, reload, save } from '../game/save.js';
import { say, space } from './page.js';
import { turntable } from './turntable.js';
import { flyCoin } from './wallet.js';

/** Each paid coin takes its own time and arc, which strings them out. */
const FLIGHTS = [0, 1, 2, 3, 4, 5].map((index) => ({
  duration: 450 + index * 90,
  arc: 20 - index * 22,
  size: 30,
}));

/** The button's message and its argument, and whether a press does anything. */
function offerOf(gem) {
  const missing = gem.price - save.coins.get();
  if (save.gem.get() === gem.id) return { message: 'm.in_use' };
  if (save.owned.get().includes(gem.id)) return { message: 'm.use', isOpen: true };
  return missing > 0
    ? { message: 'm.missing', count: missing }
    : { message: 'm.buy', count: gem.price, isOpen: true };
}

space.onWake('item', (screen) => {
  const gem = gemOf(screen.params.gem);
  const canvas = screen.querySelector('canvas');
  const button = screen.querySelector('.buy');
  screen.style.setProperty('--hue', gem.hue);
  canvas.dataset.screenShared = gem.id;
  say(screen.querySelector('h1 message-text'), `m.gem.${gem.id}`);
  say(screen.querySelector('.about message-text'), `m.gem.${gem.id}.about`);
  const figures = [gem.paddle, gem.lives, gem.luck];
  for (const [index, text] of screen.querySelectorAll('dd message-text').entries()) {
    text.args = [figures[index]];
  }
  const whirl = turntable(screen, canvas, gem);

  const showOffer = () => {
    const { message, count = 0, isOpen } = offerOf(gem);
    say(button.firstElementChild, message, count);
    // Unlike `disabled`, this keeps the focus on the button.
    button.setAttribute('aria-disabled', !isOpen);
  };
  for (const value of [save.coins, save.owned, save.gem]) {
    screen.closeOnSleep(value.connectNotify(showOffer));
  }

  button.onclick = () => {
    reload();
    if (!offerOf(gem).isOpen) return;
    if (!save.owned.get().includes(gem.id)) {
      save.owned.update([...save.owned.get(), gem.id]);
      earn(-gem.price);
      const wallet = screen.querySelector('.wallet .coin');
      for (const flight of FLIGHTS) flyCoin(wallet, canvas, flight).then(whirl);
    }
    save.gem.update(gem.id);
  };
});
