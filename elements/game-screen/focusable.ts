import { listen } from '../shared/listen.js';

/**
 * Lets a screen take focus without being a Tab stop. `tabindex="-1"` cannot do that: on an element with a shadow root it
 * takes all the content out of the Tab order too. So the screen has a `tabindex` only while it is about to have focus,
 * or has it. Returns a function that readies it for `focus()`.
 */
export function focusableOnDemand(screen: HTMLElement): () => void {
  let lent = false;
  const lend = () => {
    if (screen.hasAttribute('tabindex')) return;
    lent = true;
    screen.tabIndex = 0;
  };
  const takeBack = () => {
    // When the whole window loses focus, the screen stays the active element.
    if (!lent || (screen.getRootNode() as Document).activeElement === screen) return;
    lent = false;
    screen.removeAttribute('tabindex');
  };
  listen(screen, { mousedown: lend, focusin: takeBack, blur: takeBack });
  return lend;
}
