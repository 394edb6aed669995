// Chooses the boxes that a flight moves, and makes a layer of each.
import { AXES } from '../../dom/axes.js';
import { isTransformed } from '../../dom/positioning.js';
import { jumpTo, offsetOf, overflowOf, maxScrollOf } from '../../dom/scrolling.js';
import { isText } from '../../dom/tree.js';
import { contentOf } from '../../flick-scroller/child-stops.js';
import { collectBoxes } from '../../flick-scroller/content-shift.js';
import { partOf } from '../../flick-scroller/fit.js';
import type { ScrollerHost } from '../../flick-scroller/plugins.js';
import { hasMoreElementsThan, MOST_ELEMENTS } from './limits.js';
import type { ObstacleSearch } from './obstacles.js';
import type { PersistentBox } from './persistent-box.js';

/** A box for one glide is worth its cost up to this many elements for each ms of the glide. */
const MOST_TO_BOX_PER_MS = 1.5;
/** Each child that is moved by itself is a layer and an animation. */
const MOST_CHILDREN = 32;

export interface Promotion {
  boxes: Element[];
  demote(): void;
}

/** Whether a transform of ours would move a box, and be its only transform. */
function canTakeTransform(box: Element): boolean {
  const style = getComputedStyle(box);
  const isBox = !/^(contents|inline|none)$/.test(style.display);
  return isBox && !isTransformed(style) && !box.getAnimations().length;
}

/** A child's layer would cover what overflows from the child before it. */
function hasNoVisibleOverflow(box: Element): boolean {
  return AXES.every((axis) => overflowOf(box, axis) !== 'visible' || maxScrollOf(box, axis) <= 0);
}

/** The children, if each can be moved by itself. That lays nothing out anew. */
function movableChildren(host: Element): Element[] | undefined {
  if (host.childElementCount > MOST_CHILDREN || [...host.childNodes].some(isText)) return;
  const children = contentOf(host).filter((child) => getComputedStyle(child).display !== 'none');
  const areApart = children.length === 1 || children.every(hasNoVisibleOverflow);
  return children.length && areApart && children.every(canTakeTransform) ? children : undefined;
}

/** The measurements by which a script or a viewer could notice a change of layout. */
function layoutOf(host: Element, samples: Element[]): number[] {
  const contents = new Range();
  contents.selectNodeContents(host);
  const hasText = [...host.childNodes].some(isText);
  const places = [...samples, ...(hasText ? [contents] : [])].flatMap((sample) => {
    const { x, y, width, height } = sample.getBoundingClientRect();
    return [x, y, width, height];
  });
  const { offsetLeft = 0, offsetTop = 0 } = samples[0] as HTMLElement;
  const ranges = AXES.flatMap((axis) => [offsetOf(host, axis), maxScrollOf(host, axis)]);
  return [...places, offsetLeft, offsetTop, ...ranges];
}

/** Transformed bounds are rounded differently. */
const ROUNDING_PX = 0.05;

/** Old Chromium answers a change of layout by snapping to the start of a long child. */
function keepingOffsets(host: Element, change: () => void): void {
  const offsets = { x: host.scrollLeft, y: host.scrollTop };
  change();
  if (AXES.some((axis) => offsetOf(host, axis) !== offsets[axis])) jumpTo(host, offsets);
}

/**
 * Adds one list of classes after another to a part, until the layout of `samples` is what it was.
 * Returns a function that removes the classes, or nothing if no step gave the same layout.
 */
function addIfSame(
  host: Element,
  part: Element,
  samples: Element[],
  ...steps: string[][]
): (() => void) | undefined {
  const offsets = { x: host.scrollLeft, y: host.scrollTop };
  const before = layoutOf(host, samples);
  const isSame = (value: number, index: number) => Math.abs(value - before[index]) < ROUNDING_PX;
  const remove = () => part.classList.remove(...steps.flat());
  for (const classes of steps) {
    part.classList.add(...classes);
    // A step that failed may have shortened the scroll range, and so changed the offsets.
    if (classes !== steps[0]) jumpTo(host, offsets);
    if (layoutOf(host, samples).every(isSame)) return () => keepingOffsets(host, remove);
  }
  remove();
  jumpTo(host, offsets);
}

/** @param ms How long the glide will take. */
export function promote(
  host: ScrollerHost,
  { captured, isFragile }: ObstacleSearch,
  persistent: PersistentBox,
  ms: number,
): Promotion | undefined {
  const content = partOf(host, 'content');
  const samples = [contentOf(host)[0] ?? host, ...captured];

  const byPersistentBox = () => {
    const demote = canTakeTransform(content) && addIfSame(host, content, samples, ['promoted']);
    return demote ? { boxes: [content], demote } : undefined;
  };
  const byChildren = () => {
    const boxes = movableChildren(host);
    const demote = boxes && addIfSame(host, content.firstElementChild!, samples, ['promoting']);
    return demote && { boxes, demote };
  };
  const byTemporaryBox = () => {
    const limit = Math.min(MOST_ELEMENTS.toBox, MOST_TO_BOX_PER_MS * ms);
    if (isFragile || hasMoreElementsThan(host, limit)) return;
    const children = [...samples];
    collectBoxes(content, children);
    const demote = addIfSame(host, content, children, ['temporary', 'promoted'], ['long']);
    return demote && { boxes: [content], demote };
  };

  if (!isFragile && !hasMoreElementsThan(host, MOST_ELEMENTS.toBox)) persistent.tryCreate();
  if (persistent.exists) return byPersistentBox();
  // Any other layer is painted whole.
  if (hasMoreElementsThan(host, MOST_ELEMENTS.toPromote)) return;
  if (content.classList.contains('boxed')) return byPersistentBox();
  // Pages never overlap. Other children may, so they should stay in one stacking context.
  if (host.snap === 'page') return byChildren() ?? byTemporaryBox();
  return byTemporaryBox() ?? byChildren();
}
