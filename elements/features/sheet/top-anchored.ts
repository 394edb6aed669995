// Tells whether a short bottom sheet looks just like a tall one with its lower part cut off.
import { isText, renderedChildren, renderedNodes } from '../../dom/tree.js';
import type { Panel } from './panel.js';

/** Layout may be off by this much, through rounding. */
const ROUNDING_PX = 1;
/** Any of these may draw along a box's bottom edge, or stretch with its height. */
const DECORATIONS = [
  'background-image',
  '-webkit-mask-image',
  'clip-path',
  'border-bottom-width',
  'border-bottom-left-radius',
  'border-bottom-right-radius',
];

type Boxes = Map<Element, DOMRect>;

const isNear = (one: number, other: number) => Math.abs(one - other) < ROUNDING_PX;

/** Measures an element and all that it holds, as far down as `limit`. */
function measure(element: Element, limit: number, boxes: Boxes): void {
  const box = element.getBoundingClientRect();
  if (box.top >= limit) return;
  if (box.width || box.height) boxes.set(element, box);
  for (const child of renderedChildren(element)) measure(child, limit, boxes);
}

/** Whether a box that grows gains nothing but more of its colour. */
function isPlain(box: Element): boolean {
  const style = getComputedStyle(box);
  const isSet = (name: string) => !/^(none|0px|)$/.test(style.getPropertyValue(name));
  const hasContent = (pseudo: string) => getComputedStyle(box, pseudo).content !== 'none';
  return !DECORATIONS.some(isSet) && !['::before', '::after'].some(hasContent);
}

/** Bare text has not been measured, and a box with no child may be a picture or a frame. */
function holdsOnlyBoxes(parent: Element, boxes: Boxes): boolean {
  const nodes = renderedNodes(parent);
  const isMeasured = (node: Node) =>
    node instanceof HTMLElement && (boxes.has(node) || holdsOnlyBoxes(node, boxes));
  return !nodes.some(isText) && nodes.some(isMeasured);
}

/**
 * Lays the sheet out at both shares. Each box that can come in sight must keep its place below the
 * top edge, and its size too unless it reaches the bottom edge both times. After a yes, the sheet
 * has the larger share.
 */
export function isTopAnchored(panel: Panel, smaller: number, larger: number): boolean {
  const { host, slot } = panel;
  panel.resize(smaller);
  const short = host.getBoundingClientRect();
  const tallHeight = (short.height * larger) / smaller;
  const boxes: Boxes = new Map([[host, short]]);
  measure(slot, short.top + tallHeight, boxes);
  // A box that grows may lose some of its offset for good.
  if ([...boxes.keys()].some((box) => box.scrollTop)) return false;

  panel.resize(larger);
  const tall = host.getBoundingClientRect();
  const staysPut = ([element, before]: [Element, DOMRect]) => {
    const after = element.getBoundingClientRect();
    if (!isNear(before.top - short.top, after.top - tall.top)) return false;
    if (!isNear(before.left, after.left) || !isNear(before.right, after.right)) return false;
    if (isNear(before.height, after.height)) return true;
    const fills = isNear(before.bottom, tall.bottom) && isNear(after.bottom, tall.bottom);
    return fills && isPlain(element) && holdsOnlyBoxes(element, boxes);
  };
  // The page may have limited the sheet's height.
  return isNear(tall.height, tallHeight) && [...boxes].every(staysPut);
}
