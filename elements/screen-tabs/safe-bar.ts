import { clearanceIn } from '../dom/clearance.js';
import { EDGES, type Insets, mapEdges, SafeArea } from '../dom/safe-area.js';
import { withoutTransitions } from '../dom/transitions.js';
import { isRendered } from '../dom/tree.js';
import { cancelFrame, requestFrame, resizeObserver } from '../dom/workarounds/simulated-dom.js';
import { barsOf, buttonsOf } from './tabs.js';

/** Adds a border that keeps the bar's buttons out of the notches, unless the page does that. */
export class SafeBar {
  readonly #host: Element;
  readonly #bar: HTMLElement;
  readonly #safeArea: SafeArea;
  readonly #resizes = resizeObserver(() => this.#fitSoon());
  #borders = mapEdges(() => 0);
  #frame = 0;

  constructor(host: Element) {
    this.#host = host;
    this.#bar = host.shadowRoot!.getElementById('bar')!;
    this.#safeArea = new SafeArea(host.shadowRoot!, () => this.#fitSoon());
    this.#resizes.observe(host);
    this.#resizes.observe(this.#bar);
    // The first fit must precede the first paint, which an observer would miss by a frame.
    this.#frame = requestFrame(() => this.#fit());
  }

  close(): void {
    cancelFrame(this.#frame);
    this.#resizes.disconnect();
    this.#safeArea.close();
    this.#show(mapEdges(() => 0));
  }

  /** A change of size during a resize observation would be reported as a loop. */
  #fitSoon(): void {
    const hasWork = !this.#safeArea.isWholeWindow || Object.values(this.#borders).some(Boolean);
    if (hasWork) this.#frame ||= requestFrame(() => this.#fit());
  }

  #fit(): void {
    this.#frame = 0;
    if (!isRendered(this.#bar)) return;
    if (this.#safeArea.isWholeWindow) this.#show(mapEdges(() => 0));
    else withoutTransitions(() => this.#show(this.#neededBorders()));
  }

  #neededBorders(): Insets {
    const safeArea = this.#safeArea;
    const overlap = safeArea.lastingOverlapOf(this.#bar);
    const buttons = buttonsOf(this.#host).filter(isRendered);
    const reached = buttons.map((button) => safeArea.lastingOverlapOf(button));
    return mapEdges((edge) => {
      // Buttons that are spread along the bar may be clear of its ends as they are.
      const isClear = !this.#borders[edge] && !reached.some((each) => each[edge]);
      if (isClear || !overlap[edge]) return 0;
      return Math.max(0, overlap[edge] - clearanceIn(this.#bar, edge, safeArea.insets[edge]));
    });
  }

  #show(borders: Insets): void {
    if (EDGES.every((edge) => borders[edge] === this.#borders[edge])) return;
    const { style, classList } = this.#bar;
    this.#borders = borders;
    for (const edge of EDGES) {
      const width = borders[edge];
      style.setProperty(`border-${edge}`, width ? `${width}px solid transparent` : '');
      style.setProperty(`--_safe-${edge}`, `${-width}px`);
    }
    classList.remove('extended');
    classList.toggle('extended', Object.values(borders).some(Boolean) && this.#canExtend());
  }

  /** Whether one plain strip fills the bar, whose background may then reach on to the edges. */
  #canExtend(): boolean {
    const [strip, other] = barsOf(this.#host);
    if (!strip || other || getComputedStyle(strip, '::before').content !== 'none') return false;
    const { marginTop, marginLeft, marginBottom, borderBottomLeftRadius } = getComputedStyle(strip);
    return ![marginTop, marginLeft, marginBottom, borderBottomLeftRadius].some(parseFloat);
  }
}
