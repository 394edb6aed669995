import type { FrameParticipant } from '../../src/frame/frame-loop.js';
import { sharedLoop } from './frames/loop.js';

export function connectedPads(): Gamepad[] {
  try {
    return [...navigator.getGamepads()].filter(
      (pad) => pad && pad.connected !== false,
    ) as Gamepad[];
  } catch {
    // An insecure page has no such method, and a frame's policy may forbid it.
    return [];
  }
}

/**
 * Returns a switch. While that is `wanted` and a gamepad is connected, `onPoll` is called in each
 * frame of the shared loop. Whenever it is not, `onPoll` is told of no gamepads.
 */
export function gamepadPoller(
  onPoll: (pads: Gamepad[], stamp: number) => void,
): (wanted: boolean) => void {
  const poller: FrameParticipant = {
    tick(stamp) {
      const pads = connectedPads();
      if (pads.length) onPoll(pads, stamp);
      else poll(false);
    },
  };
  function poll(wanted: boolean): void {
    if (wanted && connectedPads().length) {
      sharedLoop.add(poller);
    } else {
      sharedLoop.remove(poller);
      onPoll([], 0);
    }
  }
  return poll;
}
