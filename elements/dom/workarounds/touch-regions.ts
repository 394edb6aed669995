// Chromium repaints a layer when an element in it, or around it, gains its first listener that may
// prevent a touch. A drag adds such listeners for its first move, and repainting a long list that
// is one layer takes most of a frame. An element that has a listener already causes no repaint.
import { ancestorsOf } from '../tree.js';

/**
 * Gives an empty listener to each element that a touch in a scroller passes on its way to the
 * outermost space. The browser waits for script there anyway. Returns the way to undo that.
 */
export function pinTouchRegions(scroller: Element): (() => void) | undefined {
  if (!navigator.maxTouchPoints) return;
  const listener = () => {};
  const ancestors = ancestorsOf(scroller);
  const outermost = ancestors.map(({ localName }) => localName).lastIndexOf('screen-space');
  // These are found anew for the undoing, so that no row that has left is kept in memory.
  const elements = () => [
    ...scroller.querySelectorAll('*'),
    ...scroller.shadowRoot!.querySelectorAll('*'),
    ...ancestors.slice(0, outermost + 1),
  ];
  for (const each of elements()) each.addEventListener('touchmove', listener, { passive: false });
  return () => elements().forEach((each) => each.removeEventListener('touchmove', listener));
}
