// A keyboard shrinks either the window, or only the visual viewport: the part of it that is seen.
import type { Extent } from '../../dom/coordinates.js';

/** A smaller difference between the viewports is rounding or a scrollbar. */
const LEAST_KEYBOARD_PX = 30;
/** Below this, a scale is only rounding. */
const LEAST_ZOOM = 1.01;

/** Unlike `innerHeight`, this is the layout viewport's on iOS too. */
export function windowHeight(): number {
  return (document.scrollingElement ?? document.documentElement).clientHeight;
}

/** A page that is laid out wider than the device begins at a scale below 1. */
function zoomOf({ scale, width }: VisualViewport): number {
  return scale < 1 ? document.documentElement.clientWidth / width : scale;
}

export function isZoomed(): boolean {
  return !!window.visualViewport && zoomOf(window.visualViewport) > LEAST_ZOOM;
}

/** The height of a keyboard that lies over the window. A pinch zoom alone gives 0. */
export function coveredHeight(): number {
  const viewport = window.visualViewport;
  const height = viewport ? windowHeight() - viewport.height * zoomOf(viewport) : 0;
  return height >= LEAST_KEYBOARD_PX ? height : 0;
}

/** What is seen of the window's height, in the coordinates of `getBoundingClientRect`. */
export function visibleExtent(): Extent {
  const { offsetTop, height } = window.visualViewport!;
  const min = offsetTop && windowTop() + offsetTop;
  return { min, max: min + height };
}

/** Safari measures boxes from the visual viewport, and other browsers from the window. */
function windowTop(): number {
  const probe = document.createElement('div');
  probe.style.cssText = 'all:initial;position:fixed;top:0';
  document.documentElement.append(probe);
  const { top } = probe.getBoundingClientRect();
  probe.remove();
  return top;
}
