// How far the page's own styles keep a box's text and controls from one of its edges, so that
// nothing is padded twice. Padding that is added around the box does not change the answer.
import type { Edge } from './safe-area.js';
import { isInTopLayer, isRendered, isText, renderedChildren, renderedNodes } from './tree.js';

const CONTROLS = 'a[href], button, input, select, textarea, iframe, [data-screen-tab]';
/** In a long list, only this many rows at each end are measured. */
const SAMPLE_ROWS = 8;

interface Child {
  element: Element;
  style: CSSStyleDeclaration;
}

const COVERED = 'screen-space[inert], [data-screen-state=awake], [data-screen-state=asleep]';

function lengthOf(style: CSSStyleDeclaration, property: string): number {
  return parseFloat(style.getPropertyValue(property)) || 0;
}

/** The children that have a box, leaving out covered screens and hidden tabs. */
function boxesIn(parent: Element): Child[] {
  const children = renderedChildren(parent);
  children.splice(SAMPLE_ROWS, children.length - 2 * SAMPLE_ROWS);
  return children.flatMap((element) => {
    const style = getComputedStyle(element);
    if (style.display === 'contents') return boxesIn(element);
    const isCovered = element.matches(COVERED);
    return isCovered || !isRendered(element) || isInTopLayer(element) ? [] : { element, style };
  });
}

/** Greater values lie further toward the edge. */
function positionOf(element: Element, edge: Edge): number {
  const place = element.getBoundingClientRect()[edge];
  return edge === 'top' || edge === 'left' ? -place : place;
}

function outerClearance({ element, style }: Child, edge: Edge, wanted: number): number {
  const border = lengthOf(style, `border-${edge}-width`);
  if (!element.matches(CONTROLS)) return border + clearanceIn(element, edge, wanted);
  // A control's whole box is a touch target, unless its padding is large enough for the inset.
  const padding = border + lengthOf(style, `padding-${edge}`);
  return padding >= wanted ? padding : 0;
}

/**
 * The room between a box's border and the text or control that is nearest to that edge, were the
 * content just as large as the box. Pictures and empty boxes count as room. An answer of `wanted`
 * or more is not exact.
 */
export function clearanceIn(box: Element, edge: Edge, wanted: number): number {
  const padding = lengthOf(getComputedStyle(box), `padding-${edge}`);
  const children = boxesIn(box);
  const isPositioned = ({ style }: Child) => /absolute|fixed/.test(style.position);
  const marginOf = ({ style }: Child) => lengthOf(style, `margin-${edge}`);
  const inFlow = children.filter((child) => !isPositioned(child));
  const end = Math.max(...inFlow.map((child) => positionOf(child.element, edge) + marginOf(child)));

  let least = renderedNodes(box).some(isText) ? padding : Infinity;
  for (const child of children) {
    const distance = isPositioned(child)
      ? lengthOf(child.style, edge) + marginOf(child)
      : padding + end - positionOf(child.element, edge);
    // What lies beyond the edge, such as text for screen readers only, is not meant to be seen.
    if (distance < -wanted) continue;
    const inner = distance < Math.min(least, wanted) ? outerClearance(child, edge, wanted) : 0;
    least = Math.min(least, Math.max(0, distance + inner));
  }
  return least;
}
