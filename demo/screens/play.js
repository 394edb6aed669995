import { BoardView } from '../game/board-view.js';
import { Board, FIELD } from '../game/board.js';
import { gemOf } from '../game/gems.js';
import { LEVELS } from '../game/levels.js';
import { earn, record, save } from '../game/save.js';
import { confirmQuit } from './dialogs.js';
import { listen, onWake, space } from './page.js';
import { steer } from './steering.js';
import { flyCoin } from './wallet.js';

const COINS_PER_STAR = 10;

onWake('play', (screen, find) => {
  const canvas = find('canvas');
  const level = LEVELS[screen.params.level - 1] ?? LEVELS[0];
  const board = new Board(level, gemOf(save.gem.get()));
  const view = new BoardView(canvas, board);
  find('h1 message-text').args = [level.number];
  steer(screen, canvas, board);

  // Neither is called while an overlay covers the screen, and that is all that pausing takes.
  screen.closeOnSleep(screen.onUpdate(({ dt }) => [board, view].forEach((each) => each.step(dt))));
  screen.closeOnSleep(screen.onPaint(({ alpha }) => view.paint(alpha)));

  const resizes = new ResizeObserver(() => {
    canvas.width = canvas.clientWidth * devicePixelRatio;
    canvas.height = canvas.clientHeight * devicePixelRatio;
    view.paint();
  });
  resizes.observe(canvas);
  screen.closeOnSleep(() => resizes.disconnect());

  board.score.connectNotify((score) => {
    find('.score').args = [score];
  });
  board.lives.connectNotify((lives) => {
    find('.lives').args = [lives];
  });
  board.shattered.connect((brick) => view.burst(brick));
  board.caught.connect(({ x, y }) => {
    const box = canvas.getBoundingClientRect();
    const scale = box.width / FIELD.width;
    flyCoin(
      { x: box.x + x * scale, y: box.y + y * scale, width: 0, height: 0 },
      find('.wallet .coin'),
    ).then(() => earn(board.gem.luck));
  });
  board.phase.connectNotify((phase) => {
    find('.hint').hidden = phase !== 'ready';
    if (!board.isOver) return;
    view.paint();
    const stars = board.stars;
    const score = board.score.get();
    if (stars) record(level.number, stars, score);
    earn(stars * COINS_PER_STAR);
    space.add('result', { params: { level: level.number, stars, score } });
  });

  // The guard is asked however the player leaves: by the pause menu, or by the browser's Back.
  listen(screen, screen, 'screen-leave', (event) => {
    const isUnderWay = board.phase.get() === 'flying' || board.score.get() > 0;
    if (isUnderWay && !board.isOver) event.waitUntil(confirmQuit());
  });
  listen(screen, screen, 'screen-focus', () => (board.isOver ? space.pop(screen) : canvas.focus()));
  listen(screen, screen, 'restart', () => board.reset());
  listen(
    screen,
    document,
    'visibilitychange',
    () => document.hidden && space.focused === screen && space.add('pause'),
  );
});
