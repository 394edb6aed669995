import type { Vector2Like } from '../../src/math/vector2.js';
import { type Axis, isInlineAxis } from './axes.js';
import { IS_SIMULATED } from './workarounds/simulated-dom.js';
import { mayOverflowStart } from './workarounds/webkit.js';

export function offsetOf(box: Element, axis: Axis): number {
  return axis === 'x' ? box.scrollLeft : box.scrollTop;
}

/** Reads past a scroller's own getters, which may be ahead in a glide, and make it cost more. */
export function ownReading(
  box: Element,
  name: `scroll${'Left' | 'Top' | 'Width' | 'Height'}`,
): number {
  return Reflect.get(Element.prototype, name, box);
}

export function isScrolled(box: Element): boolean {
  return !!(box.scrollLeft || box.scrollTop);
}

/** The length of the part that is in view. */
export function clientSizeOf(box: Element, axis: Axis): number {
  return axis === 'x' ? box.clientWidth : box.clientHeight;
}

/** By how much the content is longer than the view. */
export function maxScrollOf(box: Element, axis: Axis): number {
  return (axis === 'x' ? box.scrollWidth : box.scrollHeight) - clientSizeOf(box, axis);
}

export function overflowOf(box: Element, axis: Axis): string {
  return getComputedStyle(box)[axis === 'x' ? 'overflowX' : 'overflowY'];
}

/** Whether its text, or its lines, run from right to left or from bottom to top. */
export function writesBackward(box: Element, axis: Axis): boolean {
  const style = getComputedStyle(box);
  if (!isInlineAxis(style, axis)) return style.writingMode.endsWith('rl');
  return (style.direction === 'rtl') !== (style.writingMode === 'sideways-lr');
}

/** Whether its content begins at the right or the bottom, by its writing or its flex layout. */
export function runsBackward(box: Element, axis: Axis): boolean {
  const style = getComputedStyle(box);
  const backward = writesBackward(box, axis);
  if (!style.display.includes('flex') || box === document.scrollingElement) return backward;
  const isMainAxis = isInlineAxis(style, axis) === style.flexDirection.startsWith('row');
  const isReversed = (isMainAxis ? style.flexDirection : style.flexWrap).endsWith('reverse');
  return backward !== isReversed;
}

/** Finds the least offset by scrolling there and back. */
function probeMin(box: Element, axis: Axis): number {
  const offset = offsetOf(box, axis);
  jumpTo(box, { [axis]: -maxScrollOf(box, axis) });
  const min = offsetOf(box, axis);
  jumpTo(box, { [axis]: offset });
  return min;
}

/** The least and the greatest offset. Content that runs backward has negative offsets. */
export function rangeOf(box: Element, axis: Axis): [min: number, max: number] {
  const length = maxScrollOf(box, axis);
  if (!length) return [0, 0];
  if (mayOverflowStart(box, axis)) {
    const min = probeMin(box, axis);
    return [min, min + length];
  }
  return runsBackward(box, axis) ? [-length, 0] : [0, length];
}

/** Whether a user can scroll it along that axis, at some offset. */
export function isScrollable(box: Element, axis: Axis): boolean {
  if (maxScrollOf(box, axis) <= 0) return false;
  if (box === document.scrollingElement) {
    return [box, document.body].every((each) => !/hidden|clip/.test(overflowOf(each, axis)));
  }
  // A field scrolls its text whatever its style says.
  return box.matches('input, textarea') || /auto|scroll/.test(overflowOf(box, axis));
}

/** Whether a user can scroll it now, toward greater offsets for a positive `way`. */
export function canScroll(box: Element, axis: Axis, way: number): boolean {
  if (!isScrollable(box, axis)) return false;
  const [min, max] = rangeOf(box, axis);
  const end = way > 0 ? max : min;
  // Offsets can be fractions while sizes are rounded, so less than a pixel does not count.
  return Math.abs(end - offsetOf(box, axis)) >= 1;
}

/** Whether its `overscroll-behavior` keeps scrolling at its ends from what is around it. */
export function containsScrolling(box: Element, axis: Axis): boolean {
  const behavior = getComputedStyle(box).getPropertyValue(`overscroll-behavior-${axis}`);
  return /contain|none/.test(behavior) && isScrollable(box, axis);
}

/** Scrolls each of these elements back to its start. A box that is not rendered is left out. */
export function resetOffsets(elements: Element[]): void {
  for (const box of elements.filter(isScrolled)) jumpTo(box, { x: 0, y: 0 });
}

/** Scrolls at once, whatever `scroll-behavior` says. */
export function jumpTo(box: Element, { x, y }: Partial<Vector2Like>): void {
  if (!IS_SIMULATED) box.scrollTo({ left: x, top: y, behavior: 'instant' });
}

/** Whether a script's scroll with that `behavior` is animated. */
export function isSmooth(box: Element, behavior: ScrollBehavior = 'auto'): boolean {
  return (behavior === 'auto' ? getComputedStyle(box).scrollBehavior : behavior) === 'smooth';
}
