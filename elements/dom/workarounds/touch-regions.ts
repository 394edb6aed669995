// Chromium repaints a layer when an element in it, or around it, gains its first listener that may
// prevent a touch. A drag adds such listeners for its first move, and repainting a long list that
// is one layer takes a whole frame. An element that has a listener already causes no repaint.
import { ancestorsOf } from '../tree.js';

/**
 * Gives an idle listener to each element that a touch on a scroller's content passes on its way to
 * the outermost space. The browser waits for script there anyway. Returns the way to undo that.
 */
export function pinTouchRegions(scroller: Element, content: Element): () => void {
  const idle = () => {};
  const around = ancestorsOf(content);
  const outermost = around.map(({ localName }) => localName).lastIndexOf('screen-space');
  const elements = () => {
    // Elements that leave the scroller are not kept, since a virtual list discards so many.
    const inside = scroller.querySelectorAll('*');
    return [content, ...around.slice(0, outermost + 1), ...inside];
  };
  if (!navigator.maxTouchPoints) return idle;
  for (const each of elements()) each.addEventListener('touchmove', idle, { passive: false });
  return () => elements().forEach((each) => each.removeEventListener('touchmove', idle));
}
