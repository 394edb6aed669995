import type { Size } from '../../../src/screens/base-screen.js';

export interface Area extends Size {
  x: number;
  y: number;
}

/** How much of an inset reaches a box whose edge lies `gap` inside the viewport's. */
function overlap(inset: number, gap: number): number {
  // An edge beyond the viewport's is scrolled to, and no notch is at it.
  return gap > -1 ? Math.max(0, inset - gap) : 0;
}

function probe(className: string): HTMLElement {
  return Object.assign(document.createElement('div'), { className });
}

/** Follows what a device's notches and rounded corners leave free. Only CSS can tell. */
export class SafeArea {
  readonly #host: Element;
  /** As large as the insets at the left and top, and as those at the right and bottom. */
  readonly #probes = [probe('inset before'), probe('inset after')];
  readonly #resizes: ResizeObserver;

  constructor(host: Element, onChange: () => void) {
    this.#host = host;
    host.shadowRoot!.append(...this.#probes);
    this.#resizes = new ResizeObserver(onChange);
    for (const each of this.#probes) this.#resizes.observe(each);
  }

  /** The safe part of the host, whose size is `room`. */
  within(room: Size): Area {
    const [before, after] = this.#probes;
    const { left, top, right, bottom } = this.#host.getBoundingClientRect();
    const x = overlap(before.offsetWidth, left);
    const y = overlap(before.offsetHeight, top);
    const width = room.width - x - overlap(after.offsetWidth, innerWidth - right);
    const height = room.height - y - overlap(after.offsetHeight, innerHeight - bottom);
    return { x, y, width, height };
  }

  close(): void {
    this.#resizes.disconnect();
    for (const each of this.#probes) each.remove();
  }
}
