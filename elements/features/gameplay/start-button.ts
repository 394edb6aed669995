import { connectedPads, gamepadPoller } from '../../dom/gamepads.js';
import { listen } from '../../dom/listen.js';

/** Its number in the standard layout. */
const START = 9;

function isStartDown(pads: Gamepad[]): boolean {
  return pads.some(({ buttons }) => buttons[START]?.pressed);
}

/** Calls back at each press of a gamepad's Start. Returns the way to stop. */
export function onStartButton(onPress: () => void): () => void {
  // The press may be what has started the game.
  let isDown = isStartDown(connectedPads());
  const poll = gamepadPoller((pads) => {
    const wasDown = isDown;
    isDown = isStartDown(pads);
    if (isDown && !wasDown) onPress();
  });
  poll(true);
  const unlisten = listen(window, { gamepadconnected: () => poll(true) });
  return () => {
    unlisten();
    poll(false);
  };
}
