import { BoardView } from '../game/board-view.js';
import { Board } from '../game/board.js';
import { gemOf } from '../game/gems.js';
import { LEVELS } from '../game/levels.js';
import { earn, record, save } from '../game/save.js';
import { listenUntilSleep, space } from './page.js';
import { steer } from './steering.js';
import { flyCoin } from './wallet.js';

const COINS_PER_STAR = 10;

function finish(board) {
  const { stars } = board;
  const level = board.level.number;
  const score = board.score.get();
  if (stars) record(level, stars, score);
  earn(stars * COINS_PER_STAR);
  space.add('result', { params: { level, stars, score } });
}

// A restart wakes the screen anew, so each attempt has a board of its own.
space.onWake('play', (screen) => {
  const { signal } = screen;
  const canvas = screen.querySelector('canvas');
  const level = LEVELS[screen.params.level - 1] ?? LEVELS[0];
  const board = new Board(level, gemOf(save.gem.get()));
  const view = new BoardView(canvas, board);
  screen.querySelector('h1 message-text').args = [level.number];
  steer(screen, view, board);

  // Updates stop while a menu covers the screen, and that is all that pausing takes.
  const step = ({ dt }) => {
    board.step(dt);
    view.step(dt);
  };
  screen.onUpdate(step, { signal });
  screen.onPaint(({ alpha }) => view.paint(alpha), { signal });

  // The styles size the field from its room, which a TV has no container units for.
  const resizes = new ResizeObserver(([{ target, contentRect }]) => {
    target.style.setProperty('--room-width', `${contentRect.width}px`);
    target.style.setProperty('--room-height', `${contentRect.height}px`);
    view.fit();
  });
  resizes.observe(screen.querySelector('.arena'));
  screen.closeOnSleep(() => resizes.disconnect());

  board.score.connectNotify((score) => {
    screen.querySelector('.score').args = [score];
  });
  board.lives.connectNotify((lives) => {
    screen.querySelector('.lives').args = [lives];
  });
  board.shattered.connect((brick) => view.burst(brick));
  board.caught.connect(async (coin) => {
    const from = { ...view.toViewport(coin), width: 0, height: 0 };
    await flyCoin(from, screen.querySelector('.wallet .coin'));
    earn(board.gem.luck);
  });
  board.phase.connectNotify((phase) => {
    screen.querySelector('.hint').hidden = phase !== 'ready';
    if (!board.isOver) return;
    view.paint();
    finish(board);
  });

  // Restart and Quit both come through this guard. A dismissed question means no.
  const askFirst = (event) => {
    if (board.isUnderWay) event.waitUntil(space.ask('confirm').then((answer) => answer === 'yes'));
  };
  listenUntilSleep(screen, 'screen-leave', askFirst);

  // Escape or Back has dismissed the result, and there is nothing left to play.
  const leaveIfOver = () => {
    if (board.isOver) space.pop(screen);
  };
  listenUntilSleep(screen, 'screen-focus', leaveIfOver);
});
