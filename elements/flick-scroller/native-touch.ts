// Which scrollers leave fingers to the browser.
import { hasOwnPhysics, type PhysicsHost } from './physics.js';
import { endlessScrollingOf } from './stops.js';

type Scroller = PhysicsHost & { nativeTouch: boolean; loop: boolean; disabled: boolean };

/** Whether a scroller has `native-touch`, by its own attribute or by a space's. */
export function leavesTouches(scroller: Scroller): boolean {
  if (endlessScrollingOf(scroller)) return false;
  // A space's is inherited as a style, which no shadow root keeps out.
  const isAsked = !!getComputedStyle(scroller).getPropertyValue('--_native-touch');
  return scroller.nativeTouch || (isAsked && !scroller.loop && !hasOwnPhysics(scroller));
}

/** The same for any box. */
export function hasNativeTouch(box: Element): boolean {
  const scroller = box as Scroller;
  return box.localName === 'flick-scroller' && !scroller.disabled && leavesTouches(scroller);
}

/** Whether a box is better scrolled by the browser's own physics than by a `PlainDrag`. */
export function prefersBrowser(box: Element): boolean {
  return hasNativeTouch(box) || getComputedStyle(box).scrollSnapType !== 'none';
}
