// When rows go above the view and as many come below, the browser scrolls to keep the rest in
// place, and the length stays the same. That must not stop a glide, as a script's scroll does.
import { listen } from '../dom/listen.js';
import type { AxisMotion } from './axis-motion.js';

/** Takes an offset that changes along with the rows for anchoring, until the result is called. */
export function watchAnchoring(host: Element, axes: () => AxisMotion[]): () => void {
  // A virtual list changes its rows in answer to a script's scroll, which is then known already.
  let wasScrolledFirst = false;
  const scroll = () => {
    wasScrolledFirst = axes().some((each) => each.wasScrolled);
  };
  const unlisten = listen(host.getRootNode(), { scroll }, { capture: true });
  const rows = new MutationObserver(() => {
    for (const each of axes()) if (!wasScrolledFirst && each.wasScrolled) each.expectAnchoring();
  });
  rows.observe(host, { childList: true, subtree: true });
  return () => {
    unlisten();
    rows.disconnect();
  };
}
