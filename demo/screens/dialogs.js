// The overlays above a game. Their buttons act through their attributes.
import { LEVELS } from '../game/levels.js';
import { say, showStars, space } from './page.js';

// A link such as `#/play?level=2` opens a level with no picker under it to go back to.
for (const name of ['pause', 'result']) {
  space.onWake(name, (screen) => {
    const hasPicker = space.screens.some((each) => each.name === 'levels');
    if (!hasPicker) screen.querySelector('.quit').dataset.screenPop = 'title';
  });
}

space.onWake('result', (screen) => {
  const level = Number(screen.params.level);
  const stars = Number(screen.params.stars);
  const goesOn = stars > 0 && level < LEVELS.length;
  const again = screen.querySelector('.again');
  showStars(screen.querySelector('.stars'), stars);
  say(screen.querySelector('h1 message-text'), stars ? 'm.won' : 'm.lost');
  say(screen.querySelector('p message-text'), 'm.points', Number(screen.params.score));
  say(again.firstElementChild, goesOn ? 'm.next' : 'm.retry');
  if (goesOn) again.dataset.screenParams = `level=${level + 1}`;
});
