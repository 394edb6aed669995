import { type AutoCloseable, closeAll } from '../../../src/signals/closeable.js';
import { neighboursOf, placeInTree } from '../../dom/focus-neighbour.js';
import { forgetOffsets, recordOffsets, saveOffsets, watchOffsets } from '../../dom/offsets.js';
import { subtreeOf } from '../../dom/tree.js';
import { resizeObserver } from '../../dom/workarounds/simulated-dom.js';
import type { ScreenContext, ScreenPlugin, ScreenState } from '../../game-screen/plugins.js';
import { savedRadiosOf } from '../../game-screen/radios.js';
import { fieldRestorer } from './fields.js';
import { type Address, Locator } from './locator.js';
import { offsetsRestorer } from './offsets.js';
import type { Phase, Restorer } from './restorer.js';

/** Content that a script or a virtual list builds may take this many frames to be there. */
const RESTORE_FRAMES = 60;

interface SavedState {
  address: Address;
  restore: Restorer;
  /** The element that must be rendered before the next try. */
  hidden?: Element;
}

/**
 * Keeps a screen's form state, scroll offsets and focus through sleep, until it leaves the stack.
 * Each is saved under its element's address, and given to whatever has that address on waking.
 */
export class Memory implements ScreenPlugin {
  readonly #host: HTMLElement;
  readonly #screen: ScreenState;
  readonly #cleanups: AutoCloseable[];
  readonly #hiddenElements = resizeObserver(() => this.#restore('woken'));
  /** What is yet to be restored. Fields come first, since they can change how far a box scrolls. */
  #saved: SavedState[] = [];
  #focusAddress?: Address;

  constructor({ host, screen }: ScreenContext) {
    this.#host = host;
    this.#screen = screen;
    this.#cleanups = [
      watchOffsets(host, 'onscrollend' in host ? 'scrollend' : 'scroll'),
      screen.focus.lastControl.connectNotify((last) => {
        const control = last?.deref();
        this.#focusAddress = control && new Locator(host).addressOf(control);
      }),
      () => this.#hiddenElements.disconnect(),
    ];
    if (screen.awake()) recordOffsets(host);
  }

  onWake(phase: Phase): void {
    if (!this.#saved.length) return;
    if (phase === 'stamped') this.#screen.layOut();
    this.#restore(phase);
    if (phase === 'woken' && this.#needsRetry()) this.#retryInComingFrames();
  }

  onSleep(): void {
    const elements = subtreeOf(this.#host);
    this.#hiddenElements.disconnect();
    if (!this.#screen.stackEntry!.stacked) return forgetOffsets(elements);

    const locator = new Locator(this.#host);
    const chosen = savedRadiosOf(this.#host);
    const fields = elements.flatMap((control) => {
      const restore = fieldRestorer(control, chosen.has(control));
      return restore ? { control, state: { address: locator.addressOf(control), restore } } : [];
    });
    const offsets = [...saveOffsets(elements)].map(([box, saved]) => ({
      address: locator.addressOf(box),
      restore: offsetsRestorer(saved),
    }));
    const unrestored = this.#saved.map(({ address, restore }) => ({ address, restore }));
    // This runs once the content has gone. A control that stays in the page keeps its own state.
    this.#screen.closeOnSleep(() => {
      const removed = fields.filter(({ control }) => !control.isConnected);
      this.#saved = [...removed.map(({ state }) => state), ...offsets, ...unrestored];
    });
  }

  /** Focuses the last control's new copy, or else a control near its place. */
  placeFocus(): boolean {
    const near = this.#focusAddress && new Locator(this.#host).findNearest(this.#focusAddress);
    return this.#screen.focus.tryEach(neighboursOf(placeInTree(near, this.#host)));
  }

  close(): void {
    closeAll(this.#cleanups);
  }

  #needsRetry(): boolean {
    return this.#saved.some(({ hidden }) => !hidden);
  }

  #retryInComingFrames(): void {
    let count = 0;
    const frames = this.#screen.paint.connect(() => {
      count++;
      this.#restore('later', count > RESTORE_FRAMES);
      if (!this.#needsRetry()) frames.close();
    });
    this.#screen.closeOnSleep(frames);
  }

  #restore(phase: Phase, isLastTry = false): void {
    const locator = new Locator(this.#host);
    const remaining = [];
    for (const state of this.#saved) {
      const element = locator.find(state.address);
      const outcome = element ? state.restore(element, phase) : 'retry';
      this.#setHidden(state, outcome === 'hidden' ? element : undefined);
      const isOver = outcome === 'done' || (outcome === 'retry' && isLastTry);
      // A listener of `screen-wake` may yet build the content anew.
      if (!isOver || phase === 'stamped') remaining.push(state);
    }
    this.#saved = remaining;
  }

  #setHidden(state: SavedState, element?: Element): void {
    if (state.hidden === element) return;
    if (state.hidden) this.#hiddenElements.unobserve(state.hidden);
    if (element) this.#hiddenElements.observe(element);
    state.hidden = element;
  }
}
