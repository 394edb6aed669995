import type { Vector2 } from '../../src/math/vector2.js';
import { boundsOf, fromViewport } from '../shared/coordinates.js';
import { escapersIn, holdsFixed } from '../shared/positioning.js';
import type { Axis } from '../shared/scrolling.js';
import { isInTopLayer, isText, renderedNodes } from '../shared/tree.js';

/** Of more children than this, only those near the view are worth moving. */
const MANY_CHILDREN = 200;

/** The styles that put a box that far from its place. */
type Move = (x: number, y: number) => Keyframe;

/** Added to any translation of the page's own. */
const byTranslation: Move = (x, y) => ({ translate: `${x}px ${y}px`, composite: 'add' });

/** Costs a layout, but unlike a transform it works on an inline box, and captures no fixed element. */
function byInsets(style: CSSStyleDeclaration): Move {
  const isStatic = style.position === 'static';
  const position = isStatic ? 'relative' : style.position;
  const [top, right, bottom, left] = [style.top, style.right, style.bottom, style.left].map((inset) => (!isStatic && parseFloat(inset)) || 0);
  return (x, y) => ({ position, top: `${top + y}px`, right: `${right - x}px`, bottom: `${bottom - y}px`, left: `${left + x}px` });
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
  if (boxes.length <= MANY_CHILDREN) return boxes;
  const toLocal = fromViewport(host);
  const view = { x: host.clientWidth, y: host.clientHeight };
  return boxes.filter((box) => {
    const { min, max } = boundsOf(box).transformLocal(toLocal);
    return axes.every((axis) => max[axis] > -view[axis] && min[axis] < 2 * view[axis]);
  });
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
  const { fixed = [], absolute = [] } = position === 'fixed' || holdsFixed(style) ? {} : escapersIn(box);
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
 * Moves all that scrolls in a scroller, with no change to its layout. A box around the children would be simpler to move,
 * but they would no longer lie as in a plain scroll box. So each moves by itself, by a paused animation, which leaves its
 * own styles alone.
 */
export class ContentShift {
  readonly #content: HTMLElement;
  readonly #animations: Animation[] = [];
  readonly #moves = new Map<KeyframeEffect, Move>();

  /** @param axes Those along which it will move. */
  constructor(host: HTMLElement, axes: Axis[]) {
    const content = (this.#content = host.shadowRoot!.getElementById('content')!);
    const children: Element[] = [];
    const hasBox = getComputedStyle(content).display !== 'contents';
    const movesWhole = hasBox || !collectBoxes(content, children);
    content.classList.toggle('shifted', movesWhole && !hasBox);

    // All is read before anything is changed, so that the page is laid out once.
    const plans = (movesWhole ? [content] : nearView(children, host, axes)).map(planFor);
    const anchored = plans.flatMap((plan) => plan.anchored).map(placeOf);
    // Firefox's scroll anchoring would take the movement for a change of content, and undo it.
    this.#hold(host, { overflowAnchor: 'none' });
    for (const { box, move, raised } of plans) {
      if (move) this.#moves.set(this.#hold(box, move(0, 0)), move);
      for (const element of raised) this.#hold(element, { zIndex: 1 });
    }
    this.#putBack(anchored, host);
  }

  set(x: number, y: number): void {
    for (const [effect, move] of this.#moves) effect.setKeyframes([move(x, y), move(x, y)]);
  }

  close(): void {
    for (const animation of this.#animations) animation.cancel();
    this.#content.classList.remove('shifted');
  }

  #putBack(places: Place[], host: Element): void {
    if (!places.length) return;
    for (const { element, width, height } of places) this.#hold(element, { width, height });
    const toLocal = fromViewport(host);
    const ways = places.map(({ element, center }) => toLocal.transformVector(center.subtractLocal(boundsOf(element).getCenter())));
    ways.forEach(({ x, y }, index) => this.#hold(places[index].element, byTranslation(x, y)));
  }

  #hold(element: Element, styles: Keyframe): KeyframeEffect {
    const animation = element.animate([styles, styles], { duration: 1, fill: 'both' });
    animation.pause();
    this.#animations.push(animation);
    return animation.effect as KeyframeEffect;
  }
}
