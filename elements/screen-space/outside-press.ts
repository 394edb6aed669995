import { triggeredBy } from '../../src/screens/trigger.js';
import { afterListeners, listen } from '../dom/listen.js';
import type { DomScreen } from '../game-screen/dom-screen.js';
import type { SpaceContext } from './plugins.js';

/**
 * Closes the top overlay on a click outside it. As with a `<dialog>`, the press must both begin and
 * end outside. Only features use this. Returns the way to stop.
 */
export function closeOnOutsidePress(
  { host, navigator }: SpaceContext,
  isOutside: (screen: DomScreen, event: Event) => boolean,
): () => void {
  /** The overlay that the latest press is to close. */
  let toClose: DomScreen | undefined;

  /** The overlay on top, if the event is outside it. */
  const overlayMissedBy = (event: Event) => {
    const screen = navigator.stack.active();
    return screen && isOutside(screen, event) ? screen : undefined;
  };
  const pointerdown = (event: Event) => {
    toClose = overlayMissedBy(event);
  };
  const pointerup = (event: Event) => {
    if (overlayMissedBy(event) !== toClose) toClose = undefined;
  };
  const click = (event: MouseEvent) => {
    const screen = toClose;
    toClose = undefined;
    if (!screen || overlayMissedBy(event) !== screen) return;
    afterListeners(event, () => {
      if (event.defaultPrevented || screen !== navigator.stack.current()) return;
      triggeredBy('back', () => navigator.back());
    });
  };
  return listen(host, { pointerdown, pointerup, click }, { capture: true });
}
