import type { Dir } from '../../../src/screens/dir.js';
import { type AutoCloseable, closeAll } from '../../../src/signals/closeable.js';
import { AXES } from '../../dom/axes.js';
import { EDGES, SafeArea } from '../../dom/safe-area.js';
import { isScrollable } from '../../dom/scrolling.js';
import { findRendered, isFocusable } from '../../dom/focusable.js';
import { renderedChildren } from '../../dom/tree.js';
import { cancelFrame, requestFrame, resizeObserver } from '../../dom/workarounds/simulated-dom.js';
import type { ScreenHost } from '../../game-screen/host.js';
import type { ScreenContext, ScreenState } from '../../game-screen/plugins.js';
import { safePadding } from './safe-edges.js';
import { type Side, sideOf } from './sides.js';

/** This attribute tells the styles the sheet's side, and any of `fits` and `plain`. */
const STATE = 'data-screen-sheet';
/** A change of these attributes changes the content too, as for a nested space's next screen. */
const CONTENT_CHANGES = {
  subtree: true,
  childList: true,
  attributeFilter: ['hidden', 'data-screen-state'],
};

function makePart(name: string): HTMLElement {
  const part = document.createElement('div');
  part.id = `sheet-${name}`;
  part.setAttribute('part', name);
  return part;
}

/**
 * A sheet's boxes. The screen itself is the panel. Since a scroll box would clip the scrim, the
 * slot scrolls in its place, and takes on its layout and its background.
 */
export class Panel {
  readonly host: ScreenHost;
  readonly scrim = makePart('scrim');
  readonly handle = makePart('handle');
  readonly slot: HTMLElement;
  side: Side;
  readonly #screen: ScreenState;
  readonly #dirOf: () => Dir;
  readonly #safeArea: SafeArea;
  readonly #cleanups: AutoCloseable[];
  #share?: number;
  /** Whether the page has no background colour for the sheet to take. */
  #isPlain = false;
  #frame = 0;

  /**
   * @param dirOf Gives the screen's direction, as the text runs now.
   * @param isMoving Tells whether the sheet is between stops. It must be measured on arrival.
   */
  constructor({ host, screen }: ScreenContext, dirOf: () => Dir, isMoving: () => boolean) {
    const root = host.shadowRoot!;
    this.host = host;
    this.#screen = screen;
    this.#dirOf = dirOf;
    this.side = sideOf(dirOf());
    this.slot = root.querySelector('slot') ?? document.createElement('slot');
    root.prepend(this.scrim);
    // The handle comes last, so that the first control is the page's own.
    this.slot.after(this.handle);

    const measureSoon = () => this.measureSoon();
    const resizes = resizeObserver(() => {
      if (!isMoving() || this.hasNotches) measureSoon();
    });
    const changes = new MutationObserver(measureSoon);
    this.#safeArea = new SafeArea(root, measureSoon);
    resizes.observe(host);
    resizes.observe(this.handle);
    changes.observe(host, CONTENT_CHANGES);
    changes.observe(document.documentElement, { subtree: true, attributeFilter: ['dir'] });
    this.#cleanups = [
      this.#safeArea,
      () => resizes.disconnect(),
      () => changes.disconnect(),
      screen.sizeValue().connect(() => this.#spreadScrim()),
    ];
  }

  /** The sheet's size along its axis, in pixels. */
  get length(): number {
    return this.side.axis === 'x' ? this.host.offsetWidth : this.host.offsetHeight;
  }

  /** Whether the room that the content must leave can change as the sheet moves. */
  get hasNotches(): boolean {
    return !this.#safeArea.isWholeWindow;
  }

  /** @param share The share of the space. With none, the sheet fits its content. */
  resize(share: number | undefined): void {
    if (share || this.#share) {
      this.host.style[this.side.axis === 'x' ? 'width' : 'height'] = share ? `${share * 100}%` : '';
    }
    this.#share = share;
    this.#showState();
  }

  /** This waits a frame, since the browser reports a resize within an observer as a loop. */
  measureSoon(): void {
    this.#frame ||= requestFrame(() => this.measure());
  }

  /** Brings up to date what the styles cannot work out for themselves. */
  measure(): void {
    cancelFrame(this.#frame);
    this.#frame = 0;
    const style = getComputedStyle(this.host);
    this.side = sideOf(this.#dirOf());
    this.#isPlain = style.getPropertyValue('--_background').trim() === 'transparent';
    this.#showState();
    this.#spreadScrim();

    const overPadding = EDGES.map((edge) => `-${style.getPropertyValue(`padding-${edge}`)}`);
    this.slot.style.margin = this.#share ? '' : overPadding.join(' ');
    this.#fitBorders();
    if (!this.host.inert) this.#offerTabStop();
  }

  /** The slot's borders keep the content clear of the handle and of the device's notches. */
  #fitBorders(): void {
    const { handle } = this;
    const { axis, inner } = this.side;
    const thickness = axis === 'x' ? handle.offsetWidth : handle.offsetHeight;
    const safe = safePadding(this.#safeArea, this.slot, thickness ? inner : undefined);
    const widths = EDGES.map((edge) => `${safe[edge] + (edge === inner ? thickness : 0)}px`);
    this.slot.style.borderWidth = widths.join(' ');
    handle.style.cssText = safe[inner] ? `margin-${inner}:${safe[inner]}px` : '';
  }

  /** Lets keys reach content that is too long, and holds nothing else to focus. */
  #offerTabStop(): void {
    const { slot } = this;
    const scrolls = AXES.some((axis) => isScrollable(slot, axis));
    const hasControl = () => renderedChildren(slot).some((each) => findRendered(each, isFocusable));
    if (scrolls && !hasControl()) slot.tabIndex = 0;
    else slot.removeAttribute('tabindex');
  }

  close(): void {
    const { slot } = this;
    closeAll(this.#cleanups);
    cancelFrame(this.#frame);
    this.resize(undefined);
    this.host.removeAttribute(STATE);
    this.scrim.remove();
    this.handle.remove();
    slot.style.cssText = '';
    if (slot.getAttribute('tabindex') === '0') slot.removeAttribute('tabindex');
  }

  #showState(): void {
    const words: string[] = [this.side.name];
    if (!this.#share) words.push('fits');
    if (this.#isPlain) words.push('plain');
    const state = words.join(' ');
    if (this.host.getAttribute(STATE) !== state) this.host.setAttribute(STATE, state);
  }

  /** The scrim moves with the panel, so it reaches a whole space beyond it on every side. */
  #spreadScrim(): void {
    const { width, height } = this.#screen.sizeValue().get();
    this.scrim.style.margin = `${-height}px ${-width}px`;
  }
}
