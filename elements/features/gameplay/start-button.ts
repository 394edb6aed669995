import type { FrameParticipant } from '../../../src/frame/frame-loop.js';
import { sharedLoop } from '../../dom/frames/loop.js';
import { connectedPads } from '../../dom/gamepads.js';
import { listen } from '../../dom/listen.js';

/** Its number in the standard layout. */
const START = 9;

function isStartDown(): boolean {
  return connectedPads().some(({ buttons }) => buttons[START]?.pressed);
}

/** Calls back at each press of a gamepad's Start. Returns the way to stop. */
export function onStartButton(onPress: () => void): () => void {
  // The press may be what has started the game.
  let wasDown = isStartDown();
  const poller: FrameParticipant = {
    tick() {
      const isNewPress = isStartDown() && !wasDown;
      wasDown = isStartDown();
      if (!connectedPads().length) sharedLoop.remove(poller);
      if (isNewPress) onPress();
    },
  };
  const poll = () => {
    if (connectedPads().length) sharedLoop.add(poller);
  };
  poll();
  const unlisten = listen(window, { gamepadconnected: poll });
  return () => {
    unlisten();
    sharedLoop.remove(poller);
  };
}
