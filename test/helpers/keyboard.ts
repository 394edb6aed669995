// No driver can show an on-screen keyboard, so these do to the viewports what one does.
import { browser } from '../input/index.js';

const STUBBED = ['height', 'offsetTop', 'scale'];

/** Gives the visual viewport other readings, and tells the page. */
export function stubViewport(readings, type = 'resize', view = window) {
  for (const [name, value] of Object.entries(readings)) {
    Object.defineProperty(view.visualViewport, name, { value, configurable: true });
  }
  view.visualViewport.dispatchEvent(new Event(type));
}

export function restoreViewport(view = window) {
  for (const name of STUBBED) delete view.visualViewport[name];
  view.visualViewport.dispatchEvent(new Event('resize'));
}

/** Each leaves `height` of the window, which is 800 by 600, in sight. */
export const KEYBOARDS = {
  'lies over the window': {
    open: async (height) => stubViewport({ height }),
    close: async () => restoreViewport(),
  },
  'shrinks the window': {
    ability: 'viewport',
    open: (height) => browser.viewport({ width: 800, height }),
    close: () => browser.viewport({ width: 800, height: 600 }),
  },
};

/** Whether all of an element is in the visual viewport, with nothing over it. */
export function isInSight(element) {
  const { left, top, bottom, width } = element.getBoundingClientRect();
  const { offsetTop, height } = visualViewport;
  if (top < offsetTop - 1 || bottom > offsetTop + height + 1) return false;
  return [top + 2, bottom - 2].every(
    (y) => document.elementFromPoint(left + width / 2, y) === element,
  );
}

afterEach(() => restoreViewport());
