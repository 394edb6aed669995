import type { Transform2D } from '../../src/math/transform2d.js';
import { boundsOf, fromViewport } from '../shared/coordinates.js';
import { prefersReducedMotion } from '../shared/settings.js';

const MARKER = 'data-screen-shared';

interface Box {
  x: number;
  y: number;
  width: number;
  height: number;
}

/** One end of a journey: an element, where it lies at rest, and the likeness that travels for it. */
interface End {
  element: Element;
  box: Box;
  ghost: HTMLElement;
}

/** Carries each `data-screen-shared` element between its places on two screens. */
export class SharedElements {
  readonly #space: HTMLElement;
  #screens: Element[] = [];
  #pairs: End[][] = [];

  constructor(space: HTMLElement) {
    this.#space = space;
  }

  /** Finds and measures the namesakes on a lower and an upper screen, which must have no transform just now. */
  setScreens(screens: Element[]): void {
    if (screens[0] === this.#screens[0] && screens[1] === this.#screens[1]) return;
    this.#screens = screens;
    for (const { ghost } of this.#pairs.splice(0).flat()) ghost.remove();
    const marked = (screen: Element) => [...screen.querySelectorAll(`[${MARKER}]`)];
    const uppers = screens[1] ? marked(screens[1]) : [];
    if (!uppers.length || prefersReducedMotion()) return;
    const lowers = marked(screens[0]);
    const toLocal = fromViewport(this.#space);
    const view = boundsOf(this.#space);
    const isSeen = (element: Element) => boundsOf(element).intersectLocal(view).getShortestEdge();
    for (const upper of uppers) {
      const lower = lowers.find(
        (each) => each.getAttribute(MARKER) === upper.getAttribute(MARKER) && isSeen(each),
      );
      if (lower && isSeen(upper))
        this.#pairs.push([lower, upper].map((element) => endOf(element, toLocal)));
    }
    this.#space
      .shadowRoot!.getElementById('ghosts')!
      .append(...this.#pairs.flat().map(({ ghost }) => ghost));
  }

  /** What to animate, given how far the upper screen is in at each keyframe. */
  keyframes(presences: number[]): [Element, Keyframe[]][] {
    return this.#pairs.flatMap((pair) =>
      pair.flatMap(({ element, box, ghost }, isUpper): [Element, Keyframe[]][] => {
        const flight = presences.map((p) => {
          const at = (side: keyof Box) => pair[0].box[side] * (1 - p) + pair[1].box[side] * p;
          return {
            transform: `translate(${at('x')}px,${at('y')}px) scale(${at('width') / box.width},${at('height') / box.height})`,
            // One of the two is always solid, so nothing shows through midway.
            opacity: Math.min(1, 2 * (isUpper ? p : 1 - p)),
          };
        });
        return [
          [ghost, flight],
          [element, [{ opacity: 0 }, { opacity: 0 }]],
        ];
      }),
    );
  }
}

function endOf(element: Element, toLocal: Transform2D): End {
  const box = boundsOf(element).transformLocal(toLocal).toDOMRect();
  const ghost = likenessOf(element);
  ghost.style.cssText += `;position:absolute;inset:0 auto auto 0;margin:0;box-sizing:border-box;width:${box.width}px;height:${box.height}px;transform-origin:0 0;translate:none;scale:none`;
  return { element, box, ghost };
}

/** A copy that looks the same away from the page's styles. A custom element becomes a plain one, so none of its code runs. */
function likenessOf(element: Element): HTMLElement {
  const isPicture = element instanceof HTMLCanvasElement || element instanceof HTMLVideoElement;
  const isPlain = !isPicture && !/-|^(iframe|script|style|slot)$/.test(element.localName);
  const copy = isPlain
    ? (element.cloneNode() as HTMLElement)
    : document.createElement(isPicture ? 'canvas' : 'span');
  const style = getComputedStyle(element);
  for (const name of style) copy.style.setProperty(name, style.getPropertyValue(name));
  copy.style.animation = 'none';
  copy.removeAttribute(MARKER);
  if (isPicture) {
    const { videoWidth: width = element.width, videoHeight: height = element.height } =
      element as HTMLVideoElement;
    if (width && height)
      Object.assign(copy as HTMLCanvasElement, { width, height })
        .getContext('2d')!
        .drawImage(element, 0, 0);
  }
  const assigned = element instanceof HTMLSlotElement ? element.assignedNodes() : [];
  for (const child of assigned.length ? assigned : (element.shadowRoot ?? element).childNodes) {
    copy.append(child instanceof Element ? likenessOf(child) : child.cloneNode());
  }
  return copy;
}
