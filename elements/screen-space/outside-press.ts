import { afterListeners, listen } from '../dom/listen.js';
import type { DomScreen } from '../game-screen/dom-screen.js';
import type { SpaceContext } from './plugins.js';

/**
 * For the features that close an overlay so. As with a `<dialog>`, the press must both begin and
 * end outside. Returns the way to stop.
 */
export function closeOnOutsidePress(
  { host, navigator }: SpaceContext,
  isOutside: (screen: DomScreen, event: Event) => boolean,
): () => void {
  /** The overlay that the latest press is to close. */
  let doomed: DomScreen | undefined;

  /** The overlay on top, if the event is outside it. */
  const missedBy = (event: Event) => {
    const screen = navigator.stack.active();
    return screen && isOutside(screen, event) ? screen : undefined;
  };
  const pointerdown = (event: Event) => {
    doomed = missedBy(event);
  };
  const pointerup = (event: Event) => {
    if (missedBy(event) !== doomed) doomed = undefined;
  };
  const click = (event: MouseEvent) => {
    const screen = doomed;
    doomed = undefined;
    if (!screen || missedBy(event) !== screen) return;
    afterListeners(event, () => {
      if (!event.defaultPrevented && screen === navigator.stack.current()) navigator.back();
    });
  };
  return listen(host, { pointerdown, pointerup, click }, { capture: true });
}
