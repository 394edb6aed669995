// The browser's own snapping would pull every offset that we write to a stop. An attribute turns it
// off, by a rule in the scroller's styles, so the page's inline style stays the page's.
const PAUSED = 'data-snap-paused';

export function pauseNativeSnap(scroller: Element): void {
  if (getComputedStyle(scroller).scrollSnapType !== 'none') scroller.setAttribute(PAUSED, '');
}

export function resumeNativeSnap(scroller: Element): void {
  scroller.removeAttribute(PAUSED);
}
