import { html, LitElement, type PropertyValues, type TemplateResult } from 'lit';
import { checkNumber } from '../../src/errors.js';
import type { PointerSample } from '../../src/flick/velocity.js';
import { AXES } from '../dom/axes.js';
import { Plugins } from '../dom/features.js';
import { abortDrag, contendForDrags } from '../dom/gestures/arbiter.js';
import type { Contender } from '../dom/gestures/contender.js';
import { elementsInPath, listen } from '../dom/listen.js';
import { jumpTo } from '../dom/scrolling.js';
import { oneOf, positive } from '../dom/settings.js';
import { resizeObserver } from '../dom/workarounds/simulated-dom.js';
import type { MotionSettings } from './axis-motion.js';
import { FlickEvent } from './events.js';
import { boxContentIfStyled, offerTabStop, padRowEnd } from './fit.js';
import { ScrollMotion } from './motion.js';
import { NativeScroll } from './native-scroll.js';
import { leavesTouches } from './native-touch.js';
import { Paging } from './paging.js';
import { checkPhysics, DEFAULTS, flickerOptionsOf } from './physics.js';
import {
  type ScrollerContext,
  scrollerCreated,
  scrollerFeatures,
  type ScrollerPlugin,
} from './plugins.js';
import { Snapping } from './snapping.js';
import { endlessScrollingOf } from './stops.js';
import { styles } from './styles.js';

/** A contender that takes no drag. With no contender, the browser would pan the scroller. */
const LOCKED: Contender = { locked: true, stopped: () => false, claim: () => null, withdraw() {} };

/**
 * A real scroll container that a finger or a mouse can drag and flick.
 *
 * @tagname flick-scroller
 * @fires {FlickEvent} flick-start - The user, or `goTo`, has set it moving.
 * @fires {FlickEvent} flick-end - It has come to rest.
 * @fires {SnapChangeEvent} snap-change - It has come to rest on another stop, given as `index`.
 * @fires {FlickRefreshEvent} flick-refresh - With `refresh`: the user has pulled it past its start
 *   and let go. `waitUntil(promise)` holds the indicator.
 * @slot - The content. With `snap`, each child is a stop.
 * @slot refresh - In place of the spinner that a pull brings in.
 * @csspart content - Around the children. If the page styles it, it is a box that overscroll and
 *   glides move.
 * @csspart dots - The box that holds the dots.
 * @csspart dot - Each dot's button.
 * @csspart marker - The mark on the current dot.
 * @csspart refresh - The badge around the spinner, or around what is in its place.
 * @cssprop --refresh-progress - Set inside the badge: how far a pull has come, from 0 to 1.
 */
export class FlickScrollerElement extends LitElement {
  static override properties = {
    axis: { reflect: true, useDefault: true },
    snap: { reflect: true, useDefault: true },
    dots: { type: Boolean, reflect: true },
    loop: { type: Boolean, reflect: true },
    refresh: { type: Boolean, reflect: true },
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
  /** With `snap`, the first stop follows the last, both ways. */
  loop = false;
  /** A pull past the start fires `flick-refresh`. */
  refresh = false;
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

  readonly #snapping = new Snapping(this, (hasNewChildren) => {
    for (const plugin of this.#allPlugins) plugin.beforeMeasure?.(hasNewChildren);
  });
  readonly #motion = new ScrollMotion(
    this,
    () => this.#settings(),
    () => this.#notify(),
  );
  readonly #native = new NativeScroll(
    this,
    () => this.#motion.moving,
    () => {
      const glidesOn = this.#wasMoving && this.#paging.finishScroll();
      if (!glidesOn) this.#notify();
    },
  );
  readonly #resizes = resizeObserver(([entry]) => this.#onResize(entry));
  readonly #paging = new Paging(this, {
    snapping: this.#snapping,
    motion: this.#motion,
    update: () => this.performUpdate(),
    onJump: () => this.#notify(),
  });
  /** What the last `flick-start` or `flick-end` reported. */
  #wasMoving = false;
  /** Set while the element is in the page. */
  #plugins?: Plugins<ScrollerContext, ScrollerPlugin>;

  constructor() {
    super();
    contendForDrags(this, (start, _kept, { pointerType }) => this.#onPress(start, pointerType));
    const wheel = () => {
      // The browser does not scroll endless content.
      if (!this.#motion.dragging && !endlessScrollingOf(this)) this.#motion.stop();
    };
    const focusin = (event: Event) => this.#paging.onFocus(elementsInPath(event)[0]);
    listen(this, { wheel, focusin }, { passive: true });
    scrollerCreated.emit(this);
  }

  /** Whether it is being dragged, or is gliding, rebounding or scrolling for the user. */
  get moving(): boolean {
    return this.#motion.moving || this.#native.moving;
  }

  /**
   * The stop that it is nearest to, or that `goTo` is going to. Setting it jumps there, or does so
   * when that stop comes, unless the scroller has been moved by then.
   */
  get index(): number {
    return this.#paging.index;
  }

  set index(value: number) {
    this.#paging.setIndex(positive(this, 'index', value, true));
  }

  /**
   * Glides to a stop, or without `snap` to a child. An index beyond the ends gives the first or the
   * last. With `loop` it counts on round, and the glide takes the shorter way.
   */
  goTo(index: number, { animate = true }: { animate?: boolean } = {}): void {
    this.#paging.goTo(checkNumber('index', index), animate);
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
      measure: () => this.#measure(),
      measureSoon: () => this.#measureSoon(),
      paging: this.#paging,
      motion: this.#motion,
      native: this.#native,
    });
    // The update is synchronous, so that a script can scroll the element right after adding it.
    this.performUpdate();
    this.#resizes.observe(this);
    this.#snapping.invalidate();
    this.#restoreOffset();
    this.#paging.applyIndex();
  }

  override disconnectedCallback(): void {
    super.disconnectedCallback();
    if (this.#motion.moving || !this.#native.offset) this.#native.offset = this.#motion.land();
    // A scroller that is being moved is in its new place already, and must not report stop 0.
    this.#restoreOffset();
    this.stop();
    this.#native.end();
    this.#plugins?.close();
    this.#plugins = undefined;
    this.#resizes.disconnect();
  }

  protected override willUpdate(changed: PropertyValues): void {
    this.axis = oneOf(this, 'axis', this.axis, ['y', 'x', 'both']) ?? 'y';
    this.snap = oneOf(this, 'snap', this.snap, ['none', 'start', 'center', 'page']) ?? 'none';
    checkPhysics(this);
    if (!this.hasUpdated) return;
    if (this.disabled && changed.has('disabled')) abortDrag(this);
    if (changed.has('axis') || changed.has('snap')) {
      this.stop();
      this.#measureSoon();
    }
  }

  protected override render(): TemplateResult {
    return html`${this.#plugins?.render()}
      <div id="content" part="content"><slot @slotchange=${this.#onSlotChange}></slot><div id="end"></div></div>
      <div id="strut"></div>`;
  }

  get #allPlugins(): ScrollerPlugin[] {
    return this.#plugins?.all ?? [];
  }

  #settings(): MotionSettings {
    this.performUpdate();
    return {
      axes: this.axis === 'both' ? AXES : [this.axis],
      options: flickerOptionsOf(this),
      snapping: this.#snapping,
    };
  }

  #onPress(start: PointerSample, pointerType: string): Contender | undefined {
    const isMouse = pointerType === 'mouse';
    if (this.disabled) return isMouse ? undefined : LOCKED;
    let contender: Contender | undefined;
    if (!isMouse && leavesTouches(this)) {
      this.#motion.stop();
    } else {
      this.#snapping.clearTargets();
      contender = this.#motion.press(start);
    }
    for (const plugin of this.#allPlugins) {
      contender = plugin.onPress?.(start, contender) ?? contender;
    }
    return contender;
  }

  #restoreOffset(): void {
    if (this.#native.offset && this.isConnected) jumpTo(this, this.#native.offset);
  }

  /** A new observation makes the observer report once more, before the next paint. */
  #measureSoon(): void {
    this.#resizes.unobserve(this);
    if (this.isConnected) this.#resizes.observe(this);
  }

  #onResize({ contentRect }: ResizeObserverEntry): void {
    boxContentIfStyled(this);
    for (const plugin of this.#allPlugins) plugin.onResize?.(contentRect);
    padRowEnd(this);
    this.#paging.onResize(!!contentRect.width);
    this.#measure();
  }

  readonly #onSlotChange = (): void => this.#measure(true);

  #measure(hasNewChildren = false): void {
    this.#snapping.invalidate(hasNewChildren);
    this.#motion.overscroll.rebuild();
    this.#paging.onContentChange();
    offerTabStop(this);
    this.#notify();
  }

  /** Brings the features and the events up to date. */
  #notify(): void {
    const { dragging, moving } = this.#motion;
    // A press between the children looks like one on the scrollbar, until it becomes our drag.
    // The browser does not answer the wheel or the keys on endless content either.
    if (dragging || (moving && endlessScrollingOf(this))) this.#native.forgetInput();
    this.#paging.onChange();
    for (const plugin of this.#allPlugins) plugin.onChange?.();
    this.#paging.report();
    // This comes last, since a `snap-change` listener may set the scroller moving.
    if (this.moving === this.#wasMoving) return;
    this.#wasMoving = this.moving;
    this.dispatchEvent(new FlickEvent(this.moving ? 'flick-start' : 'flick-end'));
  }
}

declare global {
  interface HTMLElementTagNameMap {
    'flick-scroller': FlickScrollerElement;
  }
}
