// The one place where drags begin. Each element offers itself for a press, and the press picks one
// of them.
import { Signal } from '../../../src/signals/signal.js';
import { listen } from '../listen.js';
import { IS_SIMULATED } from '../workarounds/simulated-dom.js';
import { holdBackDefaults } from './browser-defaults.js';
import { type OnPress, Press } from './press.js';
import { answerTouches, blockTouchesIn } from './touches.js';

/** Fires before any element joins a new press. A listener may add to the press's `plugins`. */
export const pressStarted = new Signal<Press>();

/** Weak, so that a finished press keeps no removed screen alive. Its listeners hold a live one. */
let latest: WeakRef<Press> | undefined;

/** @param host Any element of ours that the press is in. The outermost asks first. */
function pressOf(down: PointerEvent, host: Element): Press {
  const current = latest?.deref();
  if (current?.down === down) return current;
  const press = new Press(down);
  latest = new WeakRef(press);
  press.cleanups.push(...answerTouches(press, host), ...holdBackDefaults(press));
  pressStarted.emit(press);
  return press;
}

/** Makes `host` contend for the drags that begin inside it. Returns the way to stop. */
export function contendForDrags(host: Element, onPress: OnPress): () => void {
  const pointerdown = (event: PointerEvent) => {
    // Without layout, there is nothing to drag.
    if (event.isPrimary && !event.button && !IS_SIMULATED) pressOf(event, host).join(host, onPress);
  };
  blockTouchesIn(host);
  return listen(host, { pointerdown }, { capture: true });
}

/** Ends the press that `host` has a part in, if any. */
export function abortDrag(host: Element): void {
  const press = latest?.deref();
  if (press?.participants.has(host)) press.abort();
}
