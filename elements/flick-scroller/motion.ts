import type { BaseFlicker } from '../../src/flick/base-flicker.js';
import { isNearlyAtRest } from '../../src/flick/curve.js';
import type { PointerSample } from '../../src/flick/velocity.js';
import type { Vector2Like } from '../../src/math/vector2.js';
import type { Closeable } from '../../src/signals/closeable.js';
import { type Axis, mainAxisOf } from '../dom/axes.js';
import { sharedLoop } from '../dom/frames/loop.js';
import type { Contender, Drag } from '../dom/gestures/contender.js';
import { canScroll, isScrollable, jumpTo } from '../dom/scrolling.js';
import { AxisMotion, type MotionSettings } from './axis-motion.js';
import { pauseNativeSnap, resumeNativeSnap } from './native-snap.js';
import { Overscroll } from './overscroll.js';
import { endlessScrollingOf } from './stops.js';

/**
 * Ends an animation that shows a glide, and leaves all as frames would have left it.
 *
 * @param isTakenOver Whether something else moves the scroller from here.
 */
export type EndAnimation = (isTakenOver?: boolean) => void;

/**
 * Shows the rest of a glide in place of the scroller, which otherwise writes its offsets in every
 * frame. It may decline, and is then not asked again during this glide.
 */
export type GlideAnimator = () => EndAnimation | undefined;

type FlickerAction = (flicker: BaseFlicker) => void;

/** Drives an element's scroll offsets with an `AxisMotion` for each axis. */
export class ScrollMotion implements Drag {
  moving = false;
  dragging = false;
  animator?: GlideAnimator;
  /** Those of the present movement, or of the last. */
  axes: AxisMotion[] = [];
  readonly #host: HTMLElement;
  readonly #settings: () => MotionSettings;
  readonly #onChange: () => void;
  readonly #overscroll: Overscroll;
  /** A glide has either frames or an animation. */
  #frames?: Closeable;
  #endAnimation?: EndAnimation;
  /** Whether this glide goes frame by frame to its end. */
  #needsFrames = false;

  /** @param onChange Called after each step, and when `moving` changes. */
  constructor(host: HTMLElement, settings: () => MotionSettings, onChange: () => void) {
    this.#host = host;
    this.#settings = settings;
    this.#onChange = onChange;
    this.#overscroll = new Overscroll(host);
  }

  /** A press stops a glide at once. Otherwise nothing happens until the drag is ours. */
  press(start: PointerSample): Contender | undefined {
    const host = this.#host;
    const caught = this.moving;
    const { axes, options } = this.#settings();
    if (!caught && !axes.some((axis) => isScrollable(host, axis))) return;
    const stopped = caught && this.#grab(start);
    return {
      stopped: () => stopped,
      withdraw: () => this.onCancel(),
      claim: (round, travel) => {
        const axis = mainAxisOf(travel);
        if (!axes.includes(axis)) return;
        const hasRoom = endlessScrollingOf(host) || canScroll(host, axis, -travel[axis]);
        const able = this.#overscroll[axis] || hasRoom;
        const rebound = options.allowRebound && canScroll(host, axis, travel[axis]);
        const wants = { caught: false, able, rebound };
        if (!wants[round]) return;
        if (!caught) this.#grab(start);
        return this;
      },
    };
  }

  onDrag(sample: PointerSample): void {
    this.#drive((flicker) => flicker.onDrag(sample));
  }

  onEnd(sample: PointerSample): void {
    this.dragging = false;
    this.#drive((flicker) => flicker.onEnd(sample));
  }

  onCancel(): void {
    if (!this.dragging) return;
    this.dragging = false;
    this.#drive((flicker) => flicker.onCancel());
  }

  glideTo(axis: Axis, offset: number): void {
    this.#begin();
    this.dragging = false;
    this.#apply((flicker) => {
      if (flicker.axis() === axis) flicker.glideTo(-offset);
      else flicker.onCancel();
    });
  }

  onContentChange(): void {
    this.catchUp();
    this.#overscroll.rebuild();
  }

  /** Ends any animation, and gives the offsets, even if the browser has forgotten its own. */
  land(): Partial<Vector2Like> | undefined {
    if (!this.moving) return;
    this.#land();
    // These are rounded, since a browser may cut the fraction off.
    return Object.fromEntries(this.axes.map(({ axis, offset }) => [axis, Math.round(offset)]));
  }

  /** How far a glide has yet to scroll. */
  distanceLeft(axis: Axis): number {
    const along = this.axes.find((each) => each.axis === axis);
    return this.moving && along ? along.flicker.position - along.flicker.ahead().to : 0;
  }

  /** Ends any animation, updates the offsets, and offers the animator the rest of the glide. */
  catchUp(): void {
    if (this.#endAnimation) this.#glide(() => {});
  }

  /** Ends all movement where it is. Overscroll stays only if `keepOverscroll`. */
  stop(keepOverscroll = false): void {
    if (this.#endAnimation && this.#sync(true) && keepOverscroll) this.#showOverscroll();
    if (!keepOverscroll) this.#overscroll.set(0, 0);
    this.dragging = false;
    if (!this.moving) return;
    this.moving = false;
    this.#cancelFrames();
    resumeNativeSnap(this.#host);
    this.#onChange();
  }

  /** Returns whether the content had far to go. */
  #grab(start: PointerSample): boolean {
    this.#begin();
    const wasUnderWay = !this.axes.every(({ flicker }) => isNearlyAtRest(flicker.ahead()));
    this.dragging = true;
    this.#write();
    for (const { flicker } of this.axes) flicker.onStart(start);
    this.#onChange();
    return wasUnderWay;
  }

  #begin(): void {
    this.#needsFrames = false;
    if (this.moving && this.#sync(true)) return;
    const settings = this.#settings();
    pauseNativeSnap(this.#host);
    const beyond = { x: this.#overscroll.x, y: this.#overscroll.y };
    this.#overscroll.set(0, 0);
    this.axes = settings.axes.map(
      (axis) => new AxisMotion(this.#host, axis, beyond[axis], settings),
    );
    this.moving = true;
  }

  #drive(action: FlickerAction, show?: () => void): void {
    if (!this.moving) return;
    if (this.#sync()) this.#apply(action, show);
    else this.stop();
  }

  #apply(action: FlickerAction, show = () => this.#write()): void {
    for (const { flicker } of this.axes) action(flicker);
    const goesOn = this.axes.some(({ flicker }) => flicker.moving.get());
    if (!goesOn) {
      this.#write();
      return this.stop();
    }
    show();
    this.#onChange();
  }

  /** Takes one step of a glide, and offers the animator the rest. */
  #glide(action: FlickerAction): void {
    this.#drive(action, () => {
      if (this.#needsFrames || !this.animator) this.#write();
      else this.#animate();
    });
  }

  #animate(): void {
    this.#overscroll.set(0, 0);
    // Browsers round differently, and an animation counts its pixels from the offsets.
    this.#writeOffsets(Math.round);
    this.#endAnimation = this.animator!();
    this.#needsFrames = !this.#endAnimation;
    if (this.#endAnimation) this.#cancelFrames();
    else this.#write();
  }

  #land(isTakenOver?: boolean): void {
    const end = this.#endAnimation;
    this.#endAnimation = undefined;
    end?.(isTakenOver);
  }

  #cancelFrames(): void {
    this.#frames?.close();
    this.#frames = undefined;
  }

  /**
   * Ends any animation, and adopts what others have done to the content and the offsets. Returns
   * false if a glide should yield to them.
   */
  #sync(isTakenOver?: boolean): boolean {
    this.#land(isTakenOver);
    this.#overscroll.suspend();
    return this.axes.every((each) => each.sync(this.dragging));
  }

  /** Shows the positions. A glide then goes on frame by frame. */
  #write(): void {
    this.#writeOffsets();
    this.#showOverscroll();
    if (this.dragging) return this.#cancelFrames();
    this.#frames ??= sharedLoop.paint.connect((clock) =>
      this.#glide((flicker) => flicker.onPaint(clock)),
    );
  }

  #writeOffsets(round = (offset: number) => offset): void {
    const offset: Partial<Record<Axis, number>> = {};
    for (const each of this.axes) {
      each.wrap();
      offset[each.axis] = round(each.offset);
    }
    jumpTo(this.#host, offset);
    for (const each of this.axes) each.noteWritten();
  }

  #showOverscroll(): void {
    const beyond = { x: 0, y: 0 };
    for (const each of this.axes) beyond[each.axis] = each.beyond;
    this.#overscroll.set(beyond.x, beyond.y);
  }
}
