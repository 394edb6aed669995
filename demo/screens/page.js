// What all the screens' scripts share.

export const space = document.querySelector('screen-space');

export const calm = matchMedia('(prefers-reduced-motion: reduce)');

export function stamp(id) {
  return document.importNode(document.getElementById(id).content.firstElementChild, true);
}

/** Before Chromium 90, `addEventListener` ignores a `signal`. */
export function listenUntilSleep(screen, type, listener) {
  screen.addEventListener(type, listener);
  screen.closeOnSleep(() => screen.removeEventListener(type, listener));
}

/** Sets what a <message-text> says. */
export function say(text, message, ...args) {
  Object.assign(text, { message, args });
}

export function showStars(box, count) {
  box.dataset.messageAriaLabel = globalThis.screenSpace.MessageBundle.tcompose('m.stars', count);
  box.textContent = '';
  for (let index = 0; index < 3; index++) {
    box.appendChild(stamp('rating')).classList.toggle('earned', index < count);
  }
}
