// The player's input to a board. With `controls` on the space, a gamepad arrives here as keys.
import { FIELD } from '../game/board.js';
import { listen, space } from './page.js';

const WAYS = { ArrowLeft: -1, ArrowRight: 1 };
const LAUNCH_KEYS = ['Enter', ' ', 'ArrowUp'];

export function steer(screen, canvas, board) {
  const arena = canvas.closest('.arena');
  const follow = ({ clientX }) => {
    const { x, width } = canvas.getBoundingClientRect();
    board.movePaddle(((clientX - x) / width) * FIELD.width);
  };
  arena.addEventListener('pointerdown', follow);
  arena.addEventListener('pointermove', follow);
  arena.addEventListener('pointerup', () => board.launch());

  // Of two arrows that are held, the later one steers.
  let held = [];
  const hold = (keys) => {
    held = keys;
    board.steering = WAYS[held.at(-1)] ?? 0;
  };
  const without = (key) => held.filter((other) => other !== key);
  listen(screen, screen, 'keydown', (event) => {
    const { key } = event;
    if (event.altKey || event.metaKey || event.ctrlKey) return;
    if (key === 'Escape') space.add('pause');
    else if (key in WAYS) hold([...without(key), key]);
    else if (LAUNCH_KEYS.includes(key) && !event.target.closest('button')) board.launch();
    else return;
    // Otherwise the space would move focus, or go back.
    event.preventDefault();
  });
  listen(screen, screen, 'keyup', ({ key }) => hold(without(key)));
  listen(screen, screen, 'focusout', () => hold([]));
}
