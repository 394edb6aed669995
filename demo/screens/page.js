// What all the screens' scripts share.

export const space = document.querySelector('screen-space');

export const calm = matchMedia('(prefers-reduced-motion: reduce)');

/**
 * Calls back each time that a screen of this name has stamped its template. A returned promise
 * holds the transition. Lifecycle events do not bubble, but capturing them on the space also hears
 * the copies of a `multiple` screen.
 */
export function onWake(name, build) {
  const listener = (event) => {
    const loading =
      event.target.name === name &&
      build(event.target, (selector) => event.target.querySelector(selector));
    if (loading) event.waitUntil(loading);
  };
  space.addEventListener('screen-wake', listener, { capture: true });
}

/** Listens until the screen sleeps. */
export function listen(screen, target, type, listener) {
  target.addEventListener(type, listener);
  screen.closeOnSleep(() => target.removeEventListener(type, listener));
}

export function stamp(id) {
  return document.importNode(document.getElementById(id).content.firstElementChild, true);
}

/** Sets what a <message-text> says. */
export function say(text, message, ...args) {
  Object.assign(text, { message, args });
}

export function showStars(box, count) {
  box.dataset.messageAriaLabel = globalThis.screenSpace.MessageBundle.tcompose('m.stars', count);
  box.replaceChildren();
  for (let index = 0; index < 3; index++) {
    box.appendChild(stamp('rating')).classList.toggle('earned', index < count);
  }
}
