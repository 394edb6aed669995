// Tells content that is too long for its box from content that was put beyond the edge, as a sprite or a drawer is.
import { Rect } from '../../src/math/rect.js';
import { boundsOf, fromViewport } from '../shared/coordinates.js';
import { isTransformed } from '../shared/positioning.js';
import {
  type Axis,
  mayOverflowStart,
  offsetOf,
  overflowOf,
  roomOf,
  runsBackward,
  viewOf,
} from '../shared/scrolling.js';
import { isText, renderedNodes } from '../shared/tree.js';

/** Layout offsets are whole pixels. */
const ROUNDING_PX = 1;

type Extent = [low: number, high: number];

/** Whether anything in the flow of `box` would lie beyond the end of its view, were nothing moved from its place. */
export function flowOverflows(box: HTMLElement, axis: Axis): boolean {
  const backward = runsBackward(box, axis);
  const view = viewOf(box, axis);
  const eitherEnd = mayOverflowStart(box, axis);
  const isBeyond = ([low, high]: Extent, shift: number) => {
    const isBelow = low - shift < -ROUNDING_PX;
    const isAbove = high - shift > view + ROUNDING_PX;
    if (eitherEnd) return isBelow || isAbove;
    return backward ? isBelow : isAbove;
  };

  /** `shift` is how far relative positions have moved `parent`. Under a transform, only layout offsets can be trusted. */
  const search = (parent: Element, shift: number, transformed: boolean): boolean =>
    // From the end, where the answer most often is.
    renderedNodes(parent)
      .reverse()
      .some((node) => {
        if (!(node instanceof Element))
          return isText(node) && !transformed && isBeyond(paintedExtent(node, box, axis), shift);
        const style = getComputedStyle(node);
        if (style.display === 'contents') return search(node, shift, transformed);
        if (style.display === 'none' || /absolute|fixed/.test(style.position)) return false;

        const ownShift =
          shift +
          ((style.position === 'relative' && parseFloat(axis === 'x' ? style.left : style.top)) ||
            0);
        const ownTransformed = transformed || isTransformed(style);
        if (!(node instanceof HTMLElement))
          return !ownTransformed && isBeyond(paintedExtent(node, box, axis), ownShift);
        if (isBeyond(layoutExtent(node, box, axis), ownShift)) return true;
        const spills =
          overflowOf(node, axis) === 'visible' &&
          (roomOf(node, axis) > 0 || style.display === 'inline');
        return spills && search(node, ownShift, ownTransformed);
      });
  return search(box, 0, false);
}

function layoutExtent(element: HTMLElement, box: Element, axis: Axis): Extent {
  let start = 0;
  for (
    let each: HTMLElement | null = element;
    each && each !== box;
    each = each.offsetParent as HTMLElement | null
  ) {
    start += axis === 'x' ? each.offsetLeft : each.offsetTop;
  }
  return [start, start + (axis === 'x' ? element.offsetWidth : element.offsetHeight)];
}

/** For text and SVG, which have no layout offsets. */
function paintedExtent(node: Text | Element, box: Element, axis: Axis): Extent {
  const range = new Range();
  range.selectNode(node);
  const bounds =
    node instanceof Element ? boundsOf(node) : Rect.fromDOMRect(range.getBoundingClientRect());
  const { min, max } = bounds.transformLocal(fromViewport(box));
  const shift = offsetOf(box, axis) - (axis === 'x' ? box.clientLeft : box.clientTop);
  return [min[axis] + shift, max[axis] + shift];
}
