import { type AutoCloseable, type Closeable, closeAll } from '../../../src/signals/closeable.js';
import { listen } from '../../dom/listen.js';
import { AXES, type Axis } from '../../dom/axes.js';
import { jumpTo, offsetOf, overflowOf, maxScrollOf } from '../../dom/scrolling.js';
import { ancestorsOf } from '../../dom/tree.js';
import { cancelFrame, requestFrame, resizeObserver } from '../../dom/workarounds/simulated-dom.js';
import type { ScreenContext, ScreenPlugin } from '../../game-screen/plugins.js';
import { flowOverflows } from './flow.js';

/** For the styles: the axes that scroll, or `clipped`. It is absent until something overflows. */
const OVERFLOW = 'data-screen-overflow';
/** Inline styles are left out, since a game may write them in every frame. */
const CHANGES = {
  subtree: true,
  childList: true,
  characterData: true,
  attributeFilter: ['class', 'hidden', 'open'],
};

/**
 * Lets a screen scroll when its content is too long, but not for what is positioned or transformed
 * beyond its edges. CSS cannot tell the two apart, so this looks again whenever the content may
 * have changed, and before any input.
 */
export class Overflow implements ScreenPlugin {
  readonly #screen: HTMLElement;
  readonly #sightChanges: Closeable;
  readonly #cleanups: AutoCloseable[] = [];
  /** The axes on which the page's own `overflow` lets the screen scroll, whatever overflows. */
  readonly #axesSetByPage = new Set<Axis>();
  #axes: Axis[] = [];
  #frame?: number;

  constructor({ host, screen }: ScreenContext) {
    this.#screen = host;
    this.#sightChanges = screen.isInSight.connectNotify((isInSight) => {
      if (isInSight) this.#watch();
      else closeAll(this.#cleanups);
    });
    // A screen that shows already would lose its scrollbar for a frame.
    if (screen.isInSight.get()) this.layOut();
  }

  #watch(): void {
    const screen = this.#screen;
    const check = () => this.layOut();
    // A scrollbar that appeared during a resize observation would be reported as a loop.
    const checkSoon = () => {
      this.#frame ??= requestFrame(check);
    };
    // A transition sends `scroll` events of its own.
    const scroll = ({ isTrusted }: Event) => {
      if (isTrusted) check();
    };
    const resizes = resizeObserver(checkSoon);
    const observeChildren = () => {
      resizes.disconnect();
      for (const element of [screen, ...screen.children]) resizes.observe(element);
    };
    const changes = new MutationObserver((records) => {
      if (records.some(({ target, type }) => target === screen && type === 'childList')) {
        observeChildren();
      }
      checkSoon();
    });
    observeChildren();
    changes.observe(screen, CHANGES);
    this.#cleanups.push(
      () => resizes.disconnect(),
      () => changes.disconnect(),
      () => this.#cancelFrame(),
      listen(
        screen,
        {
          pointerover: check,
          keydown: check,
          focusin: check,
          load: checkSoon,
          transitionend: checkSoon,
        },
        { capture: true },
      ),
      listen(screen, { scroll }),
    );
  }

  layOut(): void {
    const screen = this.#screen;
    this.#cancelFrame();
    const wasClipped = screen.getAttribute(OVERFLOW) === 'clipped';
    // Not every browser measures what a clipped box hides.
    const spilling = AXES.filter((axis) => wasClipped || maxScrollOf(screen, axis) > 0);
    if (!spilling.length || (!wasClipped && overflowOf(screen, 'y') === 'visible')) return;

    // An axis that no longer overflows is left as it is, or its scrollbar could flicker.
    this.#axes = AXES.filter((axis) =>
      spilling.includes(axis) ? this.#mayScroll(axis) : this.#axes.includes(axis),
    );
    const state = this.#axes.join(' ') || 'clipped';
    if (screen.getAttribute(OVERFLOW) !== state) this.#setState(state);
    if (!this.#axes.length) return;
    // Beside an axis that scrolls, the other cannot be clipped for good: focus() may move it.
    for (const axis of spilling) {
      if (!this.#axes.includes(axis) && offsetOf(screen, axis)) jumpTo(screen, { [axis]: 0 });
    }
  }

  close(): void {
    this.#sightChanges.close();
    this.#screen.removeAttribute(OVERFLOW);
  }

  #mayScroll(axis: Axis): boolean {
    // If the axis scrolls although our styles do not ask for that, the page's styles do.
    if (!this.#axes.includes(axis) && /auto|scroll/.test(overflowOf(this.#screen, axis))) {
      this.#axesSetByPage.add(axis);
    }
    return this.#axesSetByPage.has(axis) || flowOverflows(this.#screen, axis);
  }

  #setState(state: string): void {
    const screen = this.#screen;
    screen.setAttribute(OVERFLOW, state);
    if (state === 'clipped') return;
    const space = ancestorsOf(screen).find(({ localName }) => localName === 'screen-space');
    space?.toggleAttribute('data-screen-scrolls', true);
  }

  #cancelFrame(): void {
    if (this.#frame) cancelFrame(this.#frame);
    this.#frame = undefined;
  }
}
