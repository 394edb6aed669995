import { manualFrames } from '../../../test/helpers/frames.js';
import { ScreenSpace } from '../screen-space.js';
import { Screen } from '../screen.js';

export const HOOKS = ['init', 'wake', 'gainedFocus', 'lostFocus', 'sleep', 'dispose'];

/** Any number of whole stays, each `init (wake (gainedFocus lostFocus)* sleep)* dispose`. */
export const WHOLE_STAYS = /^(init (wake (gainedFocus lostFocus )*sleep )*dispose )*$/;

/** Writes down its calls. `on` holds what it does in each hook. */
export class Probe extends Screen {
  calls = '';
  on = {};
  overlay = false;

  constructor(name, log = []) {
    super();
    this.toString = () => name;
    for (const hook of HOOKS) {
      this[hook] = () => {
        this.calls += `${hook} `;
        log.push(`${name}.${hook}`);
        return this.on[hook]?.();
      };
    }
  }

  canLeave() {
    return this.on.canLeave?.() ?? true;
  }

  isOverlay() {
    return this.overlay;
  }
}

/**
 * A 400 by 800 space on a manual timer, with screens A to E, of which those named are in the stack
 * and at rest.
 */
export function world(stack = '') {
  const loop = manualFrames();
  const space = new ScreenSpace(loop.frames, { width: 400, height: 800 });
  const log = [];
  const screens = Object.fromEntries([...'ABCDE'].map((name) => [name, new Probe(name, log)]));
  for (const name of stack) space.add(screens[name], undefined, { animate: false });
  log.length = 0;
  /** Lets promises run, then plays a second. */
  const settle = async () => {
    for (let i = 0; i < 10; i++) await undefined;
    loop.run(1000);
  };
  return { ...loop, ...screens, space, log, settle, names: () => [...space].reverse().join('') };
}

/** Moves a held screen steadily by `x` and lets go: at that speed, or after a rest. */
export function release(swipe, x, ms = 100, rest = 300) {
  for (let i = 1; i <= 5; i++) swipe.onDrag({ x: (x * i) / 5, y: 0, time: (ms * i) / 5 });
  swipe.onEnd({ x, y: 0, time: ms + rest });
}

export const ORIGIN = { x: 0, y: 0, time: 0 };

export function deferred() {
  const result = {};
  result.promise = new Promise((resolve, reject) => Object.assign(result, { resolve, reject }));
  return result;
}
