// Finds what would look wrong if the content were moved in place of being scrolled.
import { containsFixed } from '../../dom/positioning.js';
import { isInTopLayer, ancestorsOf, renderedChildren } from '../../dom/tree.js';
import { contentOf } from '../../flick-scroller/child-stops.js';

/** Whether the scroller's own styles leave no way to stand in for its real offset. */
export function needsRealScroll(host: Element): boolean {
  const { backgroundAttachment, perspective, position } = getComputedStyle(host);
  const hasContent = (part: string) =>
    !/^(none|normal)$/.test(getComputedStyle(host, part).content);
  return (
    backgroundAttachment.includes('local') ||
    perspective !== 'none' ||
    position === 'static' ||
    ['::before', '::after'].some(hasContent)
  );
}

/** The elements in the page that have been added, or whose attributes have changed. */
export function changedNodes(records: MutationRecord[]): Set<Element> {
  const nodes = records.flatMap(({ type, target, addedNodes }) =>
    type === 'attributes' ? target : [...addedNodes],
  );
  return new Set(
    nodes.filter((node): node is Element => node instanceof Element && node.isConnected),
  );
}

function hasAncestor(
  element: Element,
  host: Element,
  test: (style: CSSStyleDeclaration) => boolean,
): boolean {
  const ancestors = ancestorsOf(element);
  return ancestors.slice(1, ancestors.indexOf(host)).some((box) => test(getComputedStyle(box)));
}

/** This ignores `will-change: transform`, which may be ours. */
const containsFixedByPage = (style: CSSStyleDeclaration) =>
  style.willChange !== 'transform' && containsFixed(style);
const containsAbsolute = (style: CSSStyleDeclaration) =>
  style.position !== 'static' || containsFixedByPage(style);
const containsSticky = ({ overflowY }: CSSStyleDeclaration) => /auto|scroll|hidden/.test(overflowY);

const EMBEDS = /^(iframe|embed|object|video)$/;

/** A search of a scroller's content, or of parts of it. */
export class ObstacleSearch {
  /** The first element that must not move with the rest, or is tied to something that does not. */
  obstacle?: Element;
  /** Absolute elements that are placed in the scroller, and that a moving box would capture. */
  readonly captured: Element[] = [];
  /** Whether something would be interrupted by being laid out anew, as a scroll under way is. */
  isFragile = false;
  readonly shadowRoots: ShadowRoot[] = [];
  readonly #host: Element;

  constructor(host: Element) {
    this.#host = host;
  }

  /** Whether an animation follows the scroller's real offset. */
  get drivesAnimations(): boolean {
    const host = this.#host;
    const around = ancestorsOf(host).map((each) => each.getRootNode() as Document | ShadowRoot);
    const isDriven = ({ timeline }: Animation) =>
      (timeline as { source?: Element })?.source === host;
    const roots = [...new Set(around), ...this.shadowRoots];
    return 'ScrollTimeline' in window && roots.some((root) => root.getAnimations().some(isDriven));
  }

  /** Whether an element, and everything in it, can be moved. */
  canMove(element: Element): boolean {
    const host = this.#host;
    const style = getComputedStyle(element);
    const { position } = style;
    const isPositioned = position === 'fixed' || position === 'absolute';
    // An element of the top layer shows above the page, and does not move with the content.
    if (isPositioned && (element.hasAttribute('popover') || isInTopLayer(element))) return true;
    if (isObstacle(element, style, host)) {
      this.obstacle = element;
      return false;
    }
    if (position === 'absolute' && !hasAncestor(element, host, containsAbsolute)) {
      this.captured.push(element);
    }
    this.isFragile ||= EMBEDS.test(element.localName) || /auto|scroll/.test(style.overflow);
    if (element.shadowRoot) this.shadowRoots.push(element.shadowRoot);
    return renderedChildren(element).every((child) => this.canMove(child));
  }
}

function isObstacle(element: Element, style: CSSStyleDeclaration, host: Element): boolean {
  const { position } = style;
  if (position === 'fixed') return !hasAncestor(element, host, containsFixedByPage);
  if (position === 'sticky') return !hasAncestor(element, host, containsSticky);
  return (
    style.backgroundAttachment.includes('fixed') ||
    style.mixBlendMode !== 'normal' ||
    style.getPropertyValue('anchor-name').startsWith('--')
  );
}

/** The obstacle to each scroller's last glide, which is the first place to look. */
const lastObstacles = new WeakMap<Element, WeakRef<Element>>();

/** Searches all of a scroller's content. Returns nothing if there is an obstacle. */
export function searchContent(host: Element): ObstacleSearch | undefined {
  if (needsRealScroll(host)) return;
  const suspect = lastObstacles.get(host)?.deref();
  if (suspect && host.contains(suspect) && !new ObstacleSearch(host).canMove(suspect)) return;
  const search = new ObstacleSearch(host);
  if (contentOf(host).every((child) => search.canMove(child))) return search;
  lastObstacles.set(host, new WeakRef(search.obstacle!));
}
