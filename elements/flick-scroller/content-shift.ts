import type { Vector2 } from '../../src/math/vector2.js';
import { boundsOf, fromViewport } from '../shared/coordinates.js';
import { escapersIn, holdsFixed } from '../shared/positioning.js';
import { AXES, type Axis } from '../shared/scrolling.js';
import { isInTopLayer, isText, renderedNodes } from '../shared/tree.js';

/** Up to this many children are cheap to move one by one. */
const FEW_CHILDREN = 12;
/** Putting a box around children lays them all out anew, which for more than this would drop frames. */
const MOST_TO_BOX = 500;
/** No overscroll goes this far. */
const REACH_PX = 10_000;

/** The styles that put a box that far from its place. */
type Move = (axis: Axis, distance: number) => Keyframe;

/** Added to any translation of the page's own. */
const byTranslation: Move = (axis, distance) => ({
  translate: axis === 'x' ? `${distance}px` : `0px ${distance}px`,
  composite: 'add',
});

/** Costs a layout, but unlike a transform it works on an inline box, and captures no fixed element. */
function byInsets(style: CSSStyleDeclaration): Move {
  const isStatic = style.position === 'static';
  const position = isStatic ? 'relative' : style.position;
  const [top, right, bottom, left] = [style.top, style.right, style.bottom, style.left].map(
    (inset) => (!isStatic && parseFloat(inset)) || 0,
  );
  return (axis, distance) =>
    axis === 'x'
      ? { position, left: `${left + distance}px`, right: `${right - distance}px` }
      : { position, top: `${top + distance}px`, bottom: `${bottom - distance}px` };
}

/** The boxes that `parent` lays out, looking through wrappers that have none. Tells whether that is all: text has no box. */
function collectBoxes(parent: Element, found: Element[]): boolean {
  return renderedNodes(parent).every((node) => {
    if (!(node instanceof Element)) return !isText(node);
    const { display } = getComputedStyle(node);
    if (display === 'contents') return collectBoxes(node, found);
    if (display !== 'none' && !isInTopLayer(node)) found.push(node);
    return true;
  });
}

function nearView(boxes: Element[], host: Element, axes: Axis[]): Element[] {
  const toLocal = fromViewport(host);
  const view = { x: host.clientWidth, y: host.clientHeight };
  return boxes.filter((box) => {
    const { min, max } = boundsOf(box).transformLocal(toLocal);
    return axes.every((axis) => max[axis] > -view[axis] && min[axis] < 2 * view[axis]);
  });
}

/** Makes a box of `content`, unless that moves a child. Tells whether it did. */
function boxIfSame(content: Element, children: Element[]): boolean {
  const before = children.map(boundsOf);
  content.classList.add('shifted');
  return content.classList.toggle(
    'shifted',
    children.every((child, index) => boundsOf(child).equals(before[index])),
  );
}

/** The fewest boxes whose movement looks like that of all the content. */
function boxesToMove(host: Element, content: Element, axes: Axis[]): Element[] {
  if (getComputedStyle(content).display !== 'contents') return [content];
  const children: Element[] = [];
  if (!collectBoxes(content, children)) {
    content.classList.add('shifted');
    return [content];
  }
  if (children.length <= FEW_CHILDREN) return children;
  return children.length <= MOST_TO_BOX && boxIfSame(content, children)
    ? [content]
    : nearView(children, host, axes);
}

interface Plan {
  box: Element;
  /** Unset for one that stands still. */
  move?: Move;
  /** A box that moves is painted like a positioned one, so those that really are must be raised to stay above it. */
  raised: Element[];
  /** Absolute elements that are placed in the scroller, and that the box would capture. */
  anchored: Element[];
}

function planFor(box: Element): Plan {
  const style = getComputedStyle(box);
  const { position } = style;
  const { fixed = [], absolute = [] } =
    position === 'fixed' || holdsFixed(style) ? {} : escapersIn(box);
  const positioned = position === 'static' ? fixed : [box, ...fixed];
  const plan: Plan = {
    box,
    raised: positioned.filter((element) => getComputedStyle(element).zIndex === 'auto'),
    anchored: position === 'static' ? absolute : [],
  };
  if (position === 'fixed') return plan;
  if (!fixed.length && style.display !== 'inline') return { ...plan, move: byTranslation };
  // A sticky box has another use for its insets.
  return position === 'sticky' ? plan : { ...plan, move: byInsets(style) };
}

interface Place {
  element: Element;
  center: Vector2;
  width: string;
  height: string;
}

function placeOf(element: Element): Place {
  const { width, height } = getComputedStyle(element);
  return { element, center: boundsOf(element).getCenter(), width, height };
}

/**
 * Moves all that scrolls in a scroller, with no change to its layout. At rest there is no box around the children, since
 * they would not lie in it as in a plain scroll box. The moving is done by paused animations, which leave the page's own
 * styles alone.
 */
export class ContentShift {
  readonly #content: HTMLElement;
  readonly #held: Animation[] = [];
  /** Each one's time is its distance, from minus `REACH_PX`. */
  readonly #moving: Record<Axis, Animation[]> = { x: [], y: [] };

  /** @param axes Those along which it will move. */
  constructor(host: HTMLElement, axes: Axis[]) {
    this.#content = host.shadowRoot!.getElementById('content')!;
    // Scroll anchoring would take the movement for a change of content, and undo it.
    this.#hold(host, { overflowAnchor: 'none' });
    // All is read before any box is moved, so that the page is laid out once.
    const plans = boxesToMove(host, this.#content, axes).map(planFor);
    const anchored = plans.flatMap((plan) => plan.anchored).map(placeOf);
    for (const { box, move, raised } of plans) {
      for (const element of raised) this.#hold(element, { zIndex: 1 });
      if (!move) continue;
      for (const axis of axes)
        this.#moving[axis].push(this.#hold(box, move(axis, -REACH_PX), move(axis, REACH_PX)));
    }
    this.set(0, 0);
    this.#putBack(anchored, host);
  }

  set(x: number, y: number): void {
    for (const animation of this.#moving.x) animation.currentTime = REACH_PX + x;
    for (const animation of this.#moving.y) animation.currentTime = REACH_PX + y;
  }

  close(): void {
    for (const animation of this.#held) animation.cancel();
    this.#content.classList.remove('shifted');
  }

  #putBack(places: Place[], host: Element): void {
    if (!places.length) return;
    for (const { element, width, height } of places) this.#hold(element, { width, height });
    const toLocal = fromViewport(host);
    const ways = places.map(({ element, center }) =>
      toLocal.transformVector(center.subtractLocal(boundsOf(element).getCenter())),
    );
    for (const [index, { element }] of places.entries()) {
      for (const axis of AXES) this.#hold(element, byTranslation(axis, ways[index][axis]));
    }
  }

  #hold(element: Element, from: Keyframe, to = from): Animation {
    const animation = element.animate([from, to], { duration: 2 * REACH_PX, fill: 'both' });
    animation.pause();
    this.#held.push(animation);
    return animation;
  }
}
