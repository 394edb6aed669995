// A device's notches, rounded corners and home indicator, for a page with `viewport-fit=cover`.
import { scrollBoxesAround } from './clipping.js';
import { rangeOf } from './scrolling.js';
import { resizeObserver } from './workarounds/simulated-dom.js';

export const EDGES = ['top', 'right', 'bottom', 'left'] as const;

export type Edge = (typeof EDGES)[number];

/** A length in pixels for each edge. */
export type Insets = Record<Edge, number>;

export function mapEdges(lengthOf: (edge: Edge) => number): Insets {
  return Object.fromEntries(EDGES.map((edge) => [edge, lengthOf(edge)])) as Insets;
}

/** How much of an inset reaches a box whose edge lies `gap` inside the viewport's. */
function overlap(inset: number, gap: number): number {
  // An edge outside the viewport is reached by scrolling, so no notch covers it.
  return gap > -1 ? Math.max(0, inset - gap) : 0;
}

function makeProbe(x: Edge, y: Edge): HTMLElement {
  const probe = document.createElement('div');
  const size = `width:env(safe-area-inset-${x},0);height:env(safe-area-inset-${y},0)`;
  probe.style.cssText = `position:absolute;top:0;left:0;visibility:hidden;${size}`;
  return probe;
}

/** Observes the safe area's insets, which only CSS exposes. */
export class SafeArea {
  readonly #probes = [makeProbe('left', 'top'), makeProbe('right', 'bottom')];
  readonly #resizes: ResizeObserver;

  /** @param root The shadow root that holds the probes. */
  constructor(root: ShadowRoot, onChange: () => void) {
    root.append(...this.#probes);
    this.#resizes = resizeObserver(onChange);
    for (const probe of this.#probes) this.#resizes.observe(probe);
  }

  get insets(): Insets {
    const [{ offsetWidth: left, offsetHeight: top }, { offsetWidth: right, offsetHeight: bottom }] =
      this.#probes;
    return { top, right, bottom, left };
  }

  get isWholeWindow(): boolean {
    return !Object.values(this.insets).some(Boolean);
  }

  /** How far each inset reaches into a box, where that is now. */
  overlapOf(box: Element): Insets {
    return this.#overlapAt(gapsAround(box));
  }

  /** As `overlapOf`, but without what the user can avoid by scrolling the page. */
  lastingOverlapOf(box: Element): Insets {
    const gaps = gapsAround(box);
    for (const scrollBox of scrollBoxesAround(box)) {
      const [min, max] = rangeOf(scrollBox, 'y');
      gaps.top += scrollBox.scrollTop - min;
      gaps.bottom += max - scrollBox.scrollTop;
    }
    return this.#overlapAt(gaps);
  }

  close(): void {
    this.#resizes.disconnect();
    for (const probe of this.#probes) probe.remove();
  }

  #overlapAt(gaps: Insets): Insets {
    const { insets } = this;
    return mapEdges((edge) => overlap(insets[edge], gaps[edge]));
  }
}

function gapsAround(box: Element): Insets {
  const { top, right, bottom, left } = box.getBoundingClientRect();
  return { top, right: innerWidth - right, bottom: innerHeight - bottom, left };
}
