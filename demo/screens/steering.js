// The player's input to a board. With `controls` on the space, a gamepad arrives here as keys.
import { listenUntilSleep } from './page.js';

/** The arrows follow the picture: two move the paddle, and the one toward the wall launches. */
const UPRIGHT = { ways: { ArrowLeft: -1, ArrowRight: 1 }, launch: 'ArrowUp' };
const SIDEWAYS = { ways: { ArrowUp: -1, ArrowDown: 1 }, launch: 'ArrowRight' };

export function steer(screen, view, board) {
  const arena = screen.querySelector('.arena');
  const follow = (event) => board.movePaddle(view.toField(event).x);
  arena.addEventListener('pointerdown', follow);
  arena.addEventListener('pointermove', follow);
  arena.addEventListener('pointerup', () => board.launch());

  const arrows = () => (view.isSideways ? SIDEWAYS : UPRIGHT);
  // Of two arrows that are held, the later one steers.
  let held = [];
  const hold = (keys) => {
    held = keys;
    board.steering = arrows().ways[held[held.length - 1]] ?? 0;
  };
  const without = (key) => held.filter((other) => other !== key);
  const press = ({ key, target, altKey, metaKey, ctrlKey }) => {
    if (altKey || metaKey || ctrlKey) return;
    const { ways, launch } = arrows();
    if (key in ways) hold([...without(key), key]);
    else if (['Enter', ' ', launch].includes(key) && !target.closest('button')) board.launch();
  };
  listenUntilSleep(screen, 'keydown', press);
  listenUntilSleep(screen, 'keyup', ({ key }) => hold(without(key)));
  // A key that is released in another window sends no `keyup` here.
  listenUntilSleep(screen, 'play-stop', () => hold([]));
}
