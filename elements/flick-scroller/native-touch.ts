// Which scrollers leave fingers to the browser.
import { hasOwnPhysics, type PhysicsHost } from './physics.js';
import { endlessScrollingOf } from './stops.js';

type Scroller = PhysicsHost & { nativeTouch: boolean; loop: boolean; disabled: boolean };

/** A space's `native-touch` is inherited as a style, which no shadow root keeps out. */
function followsSpace(scroller: Scroller): boolean {
  const isAsked = getComputedStyle(scroller).getPropertyValue('--_native-touch');
  return !!isAsked && !scroller.loop && !hasOwnPhysics(scroller);
}

/** Whether a box is a scroller that has `native-touch`, by its own attribute or by a space's. */
export function hasNativeTouch(box: Element): boolean {
  if (box.localName !== 'flick-scroller') return false;
  const scroller = box as Scroller;
  if (scroller.disabled || endlessScrollingOf(scroller)) return false;
  return scroller.nativeTouch || followsSpace(scroller);
}

/** Whether a box is better scrolled by the browser's own physics than by a `PlainDrag`. */
export function prefersBrowser(box: Element): boolean {
  return hasNativeTouch(box) || getComputedStyle(box).scrollSnapType !== 'none';
}
