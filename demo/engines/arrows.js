// Keys for the engines that have none of their own. It listens on the window, as Phaser does, and
// knows nothing of menus. With `controls`, a gamepad's D-pad and stick arrive here too.
const held = new Set();

addEventListener('keydown', ({ key }) => held.add(key));
addEventListener('keyup', ({ key }) => held.delete(key));
addEventListener('blur', () => held.clear());

/** -1 for left, 1 for right, or 0. */
export function arrowWay() {
  return held.has('ArrowRight') - held.has('ArrowLeft');
}
