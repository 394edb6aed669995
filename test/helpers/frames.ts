import { FrameManager } from '../../src/frame/frame-manager.js';
import { ManualTimer } from '../../src/frame/timers.js';

/**
 * A started frame manager on a manual timer. `run` plays frames for a time; `requested` tells
 * whether one is wanted.
 */
export function manualFrames(root?) {
  const timer = new ManualTimer();
  let requests = 0;
  const frames = FrameManager.newInstance(root, {
    now: () => timer.now(),
    requestFrame(callback) {
      requests++;
      const cancel = timer.requestFrame((stamp) => (requests--, callback(stamp)));
      return () => (requests--, cancel());
    },
  });
  frames.start();
  const run = (ms, hz = 60) => {
    for (let i = Math.round((ms * hz) / 1000); i > 0; i--) timer.advance(1000 / hz);
  };
  return { timer, frames, run, requested: () => requests > 0 };
}
