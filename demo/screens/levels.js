import { drawBrick } from '../game/art.js';
import { BRICK, bricksOf, LEVELS, WORLDS } from '../game/levels.js';
import { save, total } from '../game/save.js';
import { showStars, space, stamp } from './page.js';

function tileOf(level) {
  const tile = stamp('tile');
  const canvas = tile.querySelector('canvas');
  tile.dataset.screenParams = `level=${level.number}`;
  tile.querySelector('message-text').args = [level.number];
  const top = (canvas.height - level.rows.length * BRICK.height) / 2;
  for (const brick of bricksOf(level, top)) drawBrick(canvas.getContext('2d'), brick);
  return tile;
}

function pageOf(world, index) {
  const page = stamp('world');
  page.classList.add(world.id);
  page.querySelector('small message-text').args = [index + 1, WORLDS.length];
  page.querySelector('.name').message = `m.world.${world.id}`;
  page
    .querySelector('.tiles')
    .append(...LEVELS.filter((level) => level.world === world).map(tileOf));
  return page;
}

space.onWake('levels', (screen) => {
  screen.querySelector('flick-scroller').append(...WORLDS.map(pageOf));
  screen.querySelector('.tile').autofocus = true;
  // This screen stays awake under the game, so it listens for new records.
  const showRecords = (records) => {
    screen.querySelector('.chip message-text').args = [total('stars')];
    screen
      .querySelectorAll('.stars')
      .forEach((box, index) => showStars(box, records[index + 1]?.stars ?? 0));
  };
  screen.closeOnSleep(save.records.connectNotify(showRecords));
});
