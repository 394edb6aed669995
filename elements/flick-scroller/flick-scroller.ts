import { html, LitElement, type PropertyValues, type TemplateResult } from 'lit';
import { checkNumber } from '../../src/errors.js';
import type { PointerSample } from '../../src/flick/velocity.js';
import { AXES } from '../dom/axes.js';
import { Plugins } from '../dom/features.js';
import { abortDrag, contendForDrags } from '../dom/gestures/arbiter.js';
import type { Contender } from '../dom/gestures/contender.js';
import { isFocusedByKey } from '../dom/key-focus.js';
import { elementsOn, listen } from '../dom/listen.js';
import { jumpTo } from '../dom/scrolling.js';
import { oneOf, positive, prefersReducedMotion } from '../dom/settings.js';
import { Announcer } from './announcer.js';
import { boxContentIfNeeded, offerTabStop, padRowEnd } from './fit.js';
import { type MotionSettings, ScrollMotion } from './motion.js';
import { NativeScroll } from './native-scroll.js';
import { type ScrollerContext, scrollerFeatures, type ScrollerPlugin } from './plugins.js';
import { hasScrollListener, noteScrollListeners } from './scroll-listeners.js';
import { Snapping } from './snapping.js';
import { styles } from './styles.js';

const DEFAULTS = { friction: 0.0015, maxVelocity: 4, flickTransfer: 0.9 };

/** Takes no drag. A scroller that took no part at all would be panned by the browser. */
const REFUSAL: Contender = { locked: true, stopped: () => false, claim: () => null, withdraw() {} };

/**
 * A real scroll container that a finger or a mouse can drag and flick.
 *
 * @tagname flick-scroller
 * @fires {FlickEvent} flick-start - The user, or `goTo`, has set it moving.
 * @fires {FlickEvent} flick-end - It has come to rest.
 * @fires {SnapChangeEvent} snap-change - It has come to rest on another stop, given as `index`.
 * @slot - The content. With `snap`, each child is a stop.
 * @csspart content - Around the children. If the page styles it, it is a box that overscroll and
 *   glides move.
 * @csspart dots - The box that holds the dots.
 * @csspart dot - Each dot's button.
 * @csspart marker - The mark on the current dot.
 */
export class FlickScrollerElement extends LitElement {
  static override properties = {
    axis: { reflect: true, useDefault: true },
    snap: { reflect: true, useDefault: true },
    dots: { type: Boolean, reflect: true },
    index: { noAccessor: true },
    friction: {},
    maxVelocity: { attribute: 'max-velocity' },
    flickTransfer: { attribute: 'flick-transfer' },
    noRebound: { type: Boolean, attribute: 'no-rebound' },
    nativeTouch: { type: Boolean, attribute: 'native-touch', reflect: true },
    disabled: { type: Boolean, reflect: true },
  };

  static override styles = styles;

  /** The way that it scrolls. */
  axis: 'y' | 'x' | 'both' = 'y';
  /** Where a glide ends: anywhere, with a child at the start or in the center, or one page on. */
  snap: 'none' | 'start' | 'center' | 'page' = 'none';
  /** Shows a dot for each stop. */
  dots = false;
  /** Deceleration of a glide, in px/ms². Default: 0.0015. */
  friction: number = DEFAULTS.friction;
  /** The highest speed of a glide, in px/ms. Default: 4. */
  maxVelocity: number = DEFAULTS.maxVelocity;
  /** The share of the pointer's speed that a glide starts with. Default: 0.9. */
  flickTransfer: number = DEFAULTS.flickTransfer;
  /** Stops dead at its ends. */
  noRebound = false;
  /** Leaves fingers to the browser's own scrolling, and its physics. */
  nativeTouch = false;
  /** Takes no drags. The wheel, keys and scripts still scroll it. */
  disabled = false;

  readonly #snapping = new Snapping(this);
  readonly #motion = new ScrollMotion(
    this,
    () => this.#settings(),
    () => this.#announce(),
  );
  readonly #native = new NativeScroll(
    this,
    () => this.#motion.moving,
    () => this.#onNativeScroll(),
  );
  readonly #resizes = new ResizeObserver(([entry]) => this.#onResize(entry));
  readonly #announcer = new Announcer(this);
  /** While it is in the page. */
  #plugins?: Plugins<ScrollerContext, ScrollerPlugin>;
  /** An index that was set before there was anything to scroll to. */
  #awaitedIndex?: number;
  #keepToChild?: () => void;
  #wasSized = false;

  constructor() {
    super();
    contendForDrags(this, (start, _kept, { pointerType }) => this.#onPress(start, pointerType));
    const wheel = () => {
      if (!this.#motion.dragging) this.#motion.stop();
    };
    const focusin = (event: Event) => this.#onFocus(elementsOn(event)[0]);
    listen(this, { wheel, focusin }, { passive: true });
    noteScrollListeners(this);
  }

  /** Whether it is being dragged, or is gliding, rebounding or scrolling for the user. */
  get moving(): boolean {
    return this.#motion.moving || this.#native.moving;
  }

  /** The stop that it is nearest to, or that `goTo` is going to. Setting it jumps there. */
  get index(): number {
    // Lit reads every property in its first update, which must not force a layout.
    if (!this.hasUpdated) return this.#awaitedIndex ?? 0;
    return this.#awaitedIndex ?? this.#snapping.index;
  }

  set index(value: number) {
    this.#awaitedIndex = positive(this, 'index', value, true);
    this.#applyIndex();
  }

  /**
   * Glides to a stop, or without `snap` to a child. An index beyond the ends gives the first or the
   * last.
   */
  goTo(index: number, { animate = true }: { animate?: boolean } = {}): void {
    checkNumber('index', index);
    abortDrag(this);
    this.performUpdate();
    const snapping = this.#snapping;
    this.#awaitedIndex = undefined;
    snapping.destination = undefined;
    if (!this.#isLaidOut()) {
      this.#awaitedIndex = Math.max(0, index);
    } else if (animate && !prefersReducedMotion()) {
      const offset = snapping.choose(index);
      snapping.destination = snapping.chosen;
      this.#motion.glideTo(snapping.axis, offset);
    } else {
      this.#motion.stop();
      jumpTo(this, { [snapping.axis]: snapping.choose(index) });
      this.#announce();
    }
  }

  /** Ends all movement, and any overscroll with it. */
  stop(): void {
    abortDrag(this);
    this.#motion.stop();
  }

  /** Ends all movement where it is, even beyond an end. */
  freeze(): void {
    abortDrag(this);
    this.#motion.stop(true);
  }

  override connectedCallback(): void {
    super.connectedCallback();
    this.#plugins?.close();
    this.#plugins = new Plugins(scrollerFeatures, {
      host: this,
      countStops: () => this.#snapping.stops.length,
      measure: () => this.#measureSoon(),
      isListenedTo: () => hasScrollListener(this),
      motion: this.#motion,
    });
    // At once, so that a script can scroll it in the same breath as it adds it.
    this.performUpdate();
    this.#resizes.observe(this);
    if (this.#native.offset) jumpTo(this, this.#native.offset);
    this.#applyIndex();
  }

  override disconnectedCallback(): void {
    super.disconnectedCallback();
    this.#native.offset = this.#motion.offsets ?? this.#native.offset;
    this.stop();
    this.#plugins?.close();
    this.#plugins = undefined;
    this.#resizes.disconnect();
    this.#native.end();
  }

  protected override willUpdate(changed: PropertyValues): void {
    this.axis = oneOf(this, 'axis', this.axis, ['y', 'x', 'both']) ?? 'y';
    this.snap = oneOf(this, 'snap', this.snap, ['none', 'start', 'center', 'page']) ?? 'none';
    this.friction = positive(this, 'friction', this.friction) ?? DEFAULTS.friction;
    this.maxVelocity =
      positive(this, 'max-velocity', this.maxVelocity, true) ?? DEFAULTS.maxVelocity;
    this.flickTransfer =
      positive(this, 'flick-transfer', this.flickTransfer, true) ?? DEFAULTS.flickTransfer;
    if (!this.hasUpdated) return;
    if (this.disabled && changed.has('disabled')) abortDrag(this);
    if (changed.has('axis') || changed.has('snap') || changed.has('dots')) {
      this.stop();
      this.#measureSoon();
      if (this.isConnected) this.#resizes.observe(this);
    }
  }

  protected override render(): TemplateResult {
    return html`${this.#plugins?.render()}
      <div id="content" part="content"><slot @slotchange=${this.#onSlotChange}></slot><div id="end"></div></div>
      <div id="strut"></div>`;
  }

  #settings(): MotionSettings {
    this.performUpdate();
    return {
      axes: this.axis === 'both' ? AXES : [this.axis],
      options: {
        friction: this.friction,
        maxFlickVel: this.maxVelocity,
        flickXfer: this.flickTransfer,
        allowRebound: !this.noRebound && !prefersReducedMotion(),
      },
      snap: (...release) => this.#snapping.aim(...release),
      followAim: (axis) => this.#snapping.followAim(axis),
      carry: (legs) => this.#plugins?.all.find((plugin) => plugin.carry)?.carry!(legs),
    };
  }

  #onPress(start: PointerSample, pointerType: string): Contender | undefined {
    const isMouse = pointerType === 'mouse';
    if (this.disabled) return isMouse ? undefined : REFUSAL;
    if (this.nativeTouch && !isMouse) {
      this.#motion.stop();
      return;
    }
    this.#snapping.destination = undefined;
    return this.#motion.press(start);
  }

  #isLaidOut(): boolean {
    return !!(this.hasUpdated && this.firstElementChild && this.clientWidth);
  }

  #applyIndex(): void {
    const index = this.#awaitedIndex;
    if (index === undefined || !this.#isLaidOut()) return;
    this.#awaitedIndex = undefined;
    // A framework that sets the index that it was just told of must not stop a movement.
    if (index === this.#snapping.index) return;
    this.#announcer.index = index;
    this.goTo(index, { animate: false });
  }

  /**
   * A glide yields to focus. Left to itself, snapping could pull a focused control back out of
   * view.
   */
  #onFocus(target: Element): void {
    if (this.#motion.dragging || target.getRootNode() === this.shadowRoot) return;
    const snapsToFocus = this.snap !== 'none' && isFocusedByKey(target);
    const index = snapsToFocus ? this.#snapping.revealing(target) : undefined;
    if (index !== undefined) this.goTo(index);
    else if (this.#snapping.destination === undefined) this.#motion.stop();
  }

  /** Not every browser snaps every wheel. */
  #onNativeScroll(): void {
    const hasEnded = this.#announcer.moving && !this.moving && this.snap !== 'none';
    if (hasEnded && this.#isLaidOut() && this.#snapping.isBetweenStops()) this.goTo(this.index);
    else this.#announce();
  }

  /** Observing anew brings one more call. */
  #measureSoon(): void {
    this.#resizes.unobserve(this);
    if (this.isConnected) this.#resizes.observe(this);
  }

  #onResize({ contentRect }: ResizeObserverEntry): void {
    boxContentIfNeeded(this);
    for (const plugin of this.#plugins?.all ?? []) plugin.onResize?.(contentRect);
    padRowEnd(this);
    // Not every browser keeps to its stop when the size changes.
    if (this.snap !== 'none' && this.#wasSized && !this.moving) {
      this.#awaitedIndex ??= this.#announcer.index;
    }
    this.#wasSized = !!contentRect.width;
    this.#onContentChange();
  }

  readonly #onSlotChange = (): void => {
    for (const plugin of this.#plugins?.all ?? []) plugin.onChildren?.();
    this.#onContentChange();
  };

  #onContentChange(): void {
    this.#snapping.forget();
    this.#motion.refresh();
    this.#keepToChild?.();
    this.#applyIndex();
    offerTabStop(this);
    this.#announce();
  }

  /** Brings the features and the events up to date. */
  #announce(): void {
    if (!this.#motion.moving) this.#snapping.destination = undefined;
    // A press between the children looks like one on the scrollbar, until it becomes our drag.
    if (this.#motion.dragging) this.#native.forgetInput();
    const restsOnStop = this.snap !== 'none' && !this.moving && this.#isLaidOut();
    this.#keepToChild = restsOnStop ? this.#snapping.noteRest() : undefined;
    for (const plugin of this.#plugins?.all ?? []) plugin.onChange?.();
    this.#announcer.announce();
  }
}

declare global {
  interface HTMLElementTagNameMap {
    'flick-scroller': FlickScrollerElement;
  }
}
