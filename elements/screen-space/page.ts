// What a space needs to know of the page around it.
import { dropPageDefaults } from '../dom/workarounds/old-css.js';

/** The margin that browsers give the body. */
const BODY_MARGIN_PX = 8;

/**
 * If a space is the page, as opposed to a part of one, takes away the body's default margin and the
 * browser's own overscroll, and returns a function that undoes this. The page's own styles outrank
 * these.
 */
export function claimPage(space: HTMLElement): (() => void) | undefined {
  const { x, y, width, height } = space.getBoundingClientRect();
  const { clientWidth } = document.documentElement;
  const gaps = [x, y + scrollY, clientWidth - x - width, innerHeight - y - height];
  if (Math.max(...gaps) > BODY_MARGIN_PX + 1) return;
  return dropPageDefaults();
}
