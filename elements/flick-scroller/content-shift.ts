import type { Vector2Like } from '../../src/math/vector2.js';
import type { Axis } from '../dom/axes.js';
import { centerOf, fromViewport, mapExtent, mapVector, vectorBetween } from '../dom/coordinates.js';
import { escapersIn, containsFixed } from '../dom/positioning.js';
import { isInTopLayer, isText, renderedNodes } from '../dom/tree.js';
import { translation } from '../dom/workarounds/old-css.js';
import { partOf } from './fit.js';

/** Up to this many children are cheap to move one by one. */
const FEW_CHILDREN = 12;
/**
 * Putting a box around children lays them all out anew, which for more than this would drop frames.
 */
const MOST_TO_BOX = 500;
/** No overscroll goes this far. */
const REACH_PX = 10_000;

const EDGES = ['left', 'top', 'right', 'bottom'] as const;

/** Returns the styles that put a box a distance from its place. */
type Move = (axis: Axis, distance: number) => Keyframe;

/** This adds to any translation of the page's own. */
const byTranslation: Move = (axis, distance) => translation({ [axis]: distance });

/**
 * Insets cost a layout, but unlike a transform they work on an inline box, and capture no fixed
 * element.
 */
function byInsets(style: CSSStyleDeclaration): Move {
  const isStatic = style.position === 'static';
  const position = isStatic ? 'relative' : style.position;
  const lengthOf = (inset: string) => (isStatic ? 0 : parseFloat(inset) || 0);
  const top = lengthOf(style.top);
  const right = lengthOf(style.right);
  const bottom = lengthOf(style.bottom);
  const left = lengthOf(style.left);
  return (axis, distance) =>
    axis === 'x'
      ? { position, left: `${left + distance}px`, right: `${right - distance}px` }
      : { position, top: `${top + distance}px`, bottom: `${bottom - distance}px` };
}

/**
 * Collects the boxes that `parent` lays out, looking through wrappers that have none. Returns false
 * if there is also text, which has no box.
 */
export function collectBoxes(parent: Element, found: Element[]): boolean {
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
    const bounds = box.getBoundingClientRect();
    return axes.every((axis) => {
      const { min, max } = mapExtent(toLocal, bounds, axis);
      return max > -view[axis] && min < 2 * view[axis];
    });
  });
}

/** Makes a box of `content`, unless that moves a child. Returns whether it did. */
function boxIfSame(content: Element, children: Element[]): boolean {
  const measure = () => children.map((child) => child.getBoundingClientRect());
  const before = measure();
  content.classList.add('shifted');
  const isSame = measure().every((bounds, index) =>
    EDGES.every((edge) => bounds[edge] === before[index][edge]),
  );
  content.classList.toggle('shifted', isSame);
  return isSame;
}

/** The fewest boxes whose movement looks like that of all the content. */
function boxesToMove(host: Element, content: Element, axes: Axis[]): Element[] {
  if (content.classList.contains('boxed')) return [content];
  const children: Element[] = [];
  if (!collectBoxes(content.firstElementChild!, children)) {
    content.classList.add('shifted');
    return [content];
  }
  if (children.length <= FEW_CHILDREN) return children;
  if (children.length <= MOST_TO_BOX && boxIfSame(content, children)) return [content];
  return nearView(children, host, axes);
}

/** Applies styles by a paused animation, which leaves the page's own styles alone. */
export function holdStyles(element: Element, from: Keyframe, to = from): Animation {
  const animation = element.animate([from, to], { duration: 2 * REACH_PX, fill: 'both' });
  animation.pause();
  return animation;
}

/** How one box is moved. */
interface BoxMovement {
  box: Element;
  /** Unset for a box that stands still. */
  move?: Move;
  /**
   * A box that moves is painted like a positioned one, so those that really are must be raised to
   * stay above it.
   */
  raised: Element[];
  /** Absolute elements that are placed in the scroller, and that the box would capture. */
  anchored: Element[];
}

function movementOf(box: Element): BoxMovement {
  const style = getComputedStyle(box);
  const { position } = style;
  const { fixed = [], absolute = [] } =
    position === 'fixed' || containsFixed(style) ? {} : escapersIn(box);
  const positioned = position === 'static' ? fixed : [box, ...fixed];
  const movement: BoxMovement = {
    box,
    raised: positioned.filter((element) => getComputedStyle(element).zIndex === 'auto'),
    anchored: position === 'static' ? absolute : [],
  };
  if (position === 'fixed') return movement;
  if (!fixed.length && style.display !== 'inline') return { ...movement, move: byTranslation };
  // A sticky box has another use for its insets.
  return position === 'sticky' ? movement : { ...movement, move: byInsets(style) };
}

/** Where an element lay, and how large, before any box was moved. */
interface OriginalBounds {
  element: Element;
  center: Vector2Like;
  width: string;
  height: string;
}

function placementOf(element: Element): OriginalBounds {
  const { width, height } = getComputedStyle(element);
  return { element, center: centerOf(element.getBoundingClientRect()), width, height };
}

/**
 * Moves all that scrolls in a scroller, with no change to its layout. At rest there is no box
 * around the children, since they would not lie in it as in a plain scroll box.
 */
export class ContentShift {
  readonly #content: HTMLElement;
  readonly #animations: Animation[] = [];
  /** Each animation's current time is its distance plus `REACH_PX`. */
  readonly #moving: Record<Axis, Animation[]> = { x: [], y: [] };

  /** @param axes The axes along which the content will move. */
  constructor(host: HTMLElement, axes: Axis[]) {
    this.#content = partOf(host, 'content');
    // Scroll anchoring would take the movement for a change of content, and undo it.
    this.#applyStyles(host, { overflowAnchor: 'none' });
    // Everything is read before any box is moved, so that the page is laid out once.
    const movements = boxesToMove(host, this.#content, axes).map(movementOf);
    const anchored = movements.flatMap((movement) => movement.anchored).map(placementOf);
    for (const { box, move, raised } of movements) {
      for (const element of raised) this.#applyStyles(element, { zIndex: 1 });
      if (!move) continue;
      for (const axis of axes) {
        this.#moving[axis].push(
          this.#applyStyles(box, move(axis, -REACH_PX), move(axis, REACH_PX)),
        );
      }
    }
    this.set(0, 0);
    this.#restorePlacements(anchored, host);
  }

  set(x: number, y: number): void {
    for (const animation of this.#moving.x) animation.currentTime = REACH_PX + x;
    for (const animation of this.#moving.y) animation.currentTime = REACH_PX + y;
  }

  close(): void {
    for (const animation of this.#animations) animation.cancel();
    this.#content.classList.remove('shifted');
  }

  #restorePlacements(placements: OriginalBounds[], host: Element): void {
    if (!placements.length) return;
    for (const { element, width, height } of placements) {
      this.#applyStyles(element, { width, height });
    }
    const toLocal = fromViewport(host);
    const shifts = placements.map(({ element, center }) => {
      const centerNow = centerOf(element.getBoundingClientRect());
      return mapVector(toLocal, vectorBetween(centerNow, center));
    });
    for (const [index, { element }] of placements.entries()) {
      this.#applyStyles(element, translation(shifts[index]));
    }
  }

  #applyStyles(element: Element, from: Keyframe, to?: Keyframe): Animation {
    const animation = holdStyles(element, from, to);
    this.#animations.push(animation);
    return animation;
  }
}
