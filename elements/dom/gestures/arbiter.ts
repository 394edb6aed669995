// The one place where drags begin. Each element offers itself for a press, and the press picks one
// of them.
import { listen } from '../listen.js';
import { blockTouchesIn } from './blocking-touch.js';
import type { OnPress } from './contender.js';
import { Press } from './press.js';

/**
 * Weak, so that the last press keeps no removed screen alive. While it lasts, its own listeners
 * hold it.
 */
let latest: WeakRef<Press> | undefined;

/** Makes `host` contend for the drags that begin inside it. */
export function contendForDrags(host: Element, onPress: OnPress): void {
  const pointerdown = (event: PointerEvent) => {
    if (!event.isPrimary || event.button) return;
    let press = latest?.deref();
    if (press?.down !== event) {
      press = new Press(event);
      latest = new WeakRef(press);
    }
    press.join(host, onPress);
  };
  listen(host, { pointerdown }, { capture: true });
  blockTouchesIn(host);
}

/** Ends the press that `host` has a part in, if any. */
export function abortDrag(host: Element): void {
  const press = latest?.deref();
  if (press?.involves(host)) press.abort();
}
