import { showGem } from '../game/art.js';
import { GEMS } from '../game/gems.js';
import { save } from '../game/save.js';
import { say, space, stamp } from './page.js';

function cardOf(gem, screen) {
  const card = stamp('card');
  const canvas = card.querySelector('canvas');
  card.dataset.screenParams = `gem=${gem.id}`;
  card.style.setProperty('--hue', gem.hue);
  card.querySelector('.name').message = `m.gem.${gem.id}`;
  // The item screen gives its canvas the same name, and the gem travels between the two.
  canvas.dataset.screenShared = gem.id;
  showGem(canvas, gem);

  const showState = () => {
    const unusedState = save.owned.get().includes(gem.id) ? 'owned' : 'price';
    card.dataset.state = gem.id === save.gem.get() ? 'in_use' : unusedState;
    say(card.querySelector('.price message-text'), `m.${card.dataset.state}`, gem.price);
  };
  for (const value of [save.owned, save.gem]) screen.closeOnSleep(value.connectNotify(showState));
  return card;
}

space.onWake('shop', (screen) => {
  screen.querySelector('.shelf').append(...GEMS.map((gem) => cardOf(gem, screen)));
  screen.querySelector('.card').autofocus = true;
});
