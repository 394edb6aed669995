import { afterListeners, listen } from '../../dom/listen.js';
import type { DomScreen } from '../../game-screen/dom-screen.js';
import type { SpaceContext } from '../../screen-space/plugins.js';

/** As with a `<dialog>`, the press must both begin and end outside. Returns the way to stop. */
export function closeOnOutsidePress({ host, navigator }: SpaceContext): () => void {
  /** The overlay that the latest press is to close. */
  let doomed: DomScreen | undefined;

  /** The overlay at rest on top, if it may be closed so and the event is outside its children. */
  const missedBy = ({ target }: Event) => {
    const screen = navigator.stack.focus();
    if (!screen?.isOverlay() || screen.element.closedBy !== 'any') return;
    const isOnChild = target !== screen.element && screen.element.contains(target as Node);
    return isOnChild ? undefined : screen;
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
