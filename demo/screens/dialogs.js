// The three overlays above a game.
import { LEVELS } from '../game/levels.js';
import { onWake, say, showStars, space } from './page.js';

const playScreen = () => space.screens.find(({ name }) => name === 'play');

onWake('pause', (screen, find) => {
  find('.restart').onclick = () => playScreen()?.dispatchEvent(new Event('restart'));
  find('.quit').onclick = () => {
    space.pop(screen);
    if (playScreen()) space.pop(playScreen());
  };
});

/** Resolves to the player's answer once the question has closed. Escape and Back mean no. */
export function confirmQuit() {
  const screen = space.querySelector('[name=confirm]');
  let quits = false;
  screen.onclick = ({ target }) => {
    quits = !!target.closest('.quit');
  };
  space.add(screen);
  return new Promise((resolve) =>
    screen.addEventListener('screen-dispose', () => resolve(quits), { once: true }),
  );
}

onWake('result', (screen, find) => {
  const [level, stars, score] = ['level', 'stars', 'score'].map(
    (name) => Number(screen.params[name]) || 0,
  );
  const goesOn = stars > 0 && level < LEVELS.length;
  showStars(find('.stars'), stars);
  say(find('h1 message-text'), stars ? 'm.won' : 'm.lost');
  say(find('p message-text'), 'm.points', score);
  say(find('.again message-text'), goesOn ? 'm.next' : 'm.retry');
  find('.again').onclick = () => {
    const options = { params: { level: goesOn ? level + 1 : level } };
    space.pop(screen);
    if (playScreen()) space.replace('play', options);
    else space.add('play', options);
  };
  find('.leave').onclick = () => space.popTo(space.screens[2] ?? space.bottom, { animate: true });
});
