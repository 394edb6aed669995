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

/** Shows glides in place of the scroller, which otherwise writes its offsets in every frame. */
export interface GlideAnimator {
  /** Is offered the rest of a glide after each step. Returns whether it shows that. */
  takeOff(): boolean;
  /**
   * Leaves all as frames would have left it by now.
   *
   * @param isTakenOver Whether something else moves the scroller from here.
   */
  land(isTakenOver?: boolean): void;
}

type FlickerAction = (flicker: BaseFlicker, axis: Axis) => void;

/** Drives an element's scroll offsets with an `AxisMotion` for each axis. */
export class ScrollMotion implements Drag {
  moving = false;
  dragging = false;
  animator?: GlideAnimator;
  /** Those of the present movement, or of the last. */
  axes: AxisMotion[] = [];
  readonly overscroll: Overscroll;
  readonly #host: HTMLElement;
  readonly #settings: () => MotionSettings;
  readonly #onChange: () => void;
  #frames?: Closeable;

  /** @param onChange Called after each step, and when `moving` changes. */
  constructor(host: HTMLElement, settings: () => MotionSettings, onChange: () => void) {
    this.#host = host;
    this.#settings = settings;
    this.#onChange = onChange;
    this.overscroll = new Overscroll(host);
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
        const able = this.overscroll[axis] || hasRoom;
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
    this.#apply((flicker, along) => {
      if (along === axis) flicker.glideTo(-offset);
      else flicker.onCancel();
    });
  }

  /** Ends any animation, and gives the offsets that the latest movement has got to. */
  land(): Partial<Vector2Like> {
    this.animator?.land();
    // These are rounded, since a browser may cut the fraction off.
    return Object.fromEntries(this.axes.map(({ axis, offset }) => [axis, Math.round(offset)]));
  }

  /** How far a glide has yet to scroll. */
  distanceLeft(axis: Axis): number {
    const along = this.axes.find((each) => each.axis === axis);
    return this.moving && along ? along.flicker.position - along.flicker.ahead().to : 0;
  }

  /** Takes one step of a glide, and offers the animator the rest. */
  step(action: FlickerAction = () => {}): void {
    this.#drive(action);
    if (this.moving && !this.dragging && this.animator?.takeOff()) this.#cancelFrames();
  }

  /** Ends all movement where it is. Overscroll stays only if `keepOverscroll`. */
  stop(keepOverscroll = false): void {
    this.animator?.land(true);
    if (!keepOverscroll) this.overscroll.set(0, 0);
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
    if (this.moving && this.#sync(true)) return;
    const settings = this.#settings();
    pauseNativeSnap(this.#host);
    const beyond = { x: this.overscroll.x, y: this.overscroll.y };
    this.overscroll.set(0, 0);
    this.axes = settings.axes.map(
      (axis) => new AxisMotion(this.#host, axis, beyond[axis], settings),
    );
    this.moving = true;
  }

  #drive(action: FlickerAction): void {
    if (!this.moving) return;
    if (this.#sync()) this.#apply(action);
    else this.stop();
  }

  #apply(action: FlickerAction): void {
    for (const { flicker, axis } of this.axes) action(flicker, axis);
    this.#write();
    if (this.axes.some(({ flicker }) => flicker.moving.get())) this.#onChange();
    else this.stop();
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
    this.animator?.land(isTakenOver);
    this.overscroll.suspend();
    return this.axes.every((each) => each.sync(this.dragging));
  }

  /** Shows the positions. A glide then goes on frame by frame. */
  #write(): void {
    const offset: Partial<Record<Axis, number>> = {};
    const beyond = { x: 0, y: 0 };
    for (const each of this.axes) {
      each.wrap();
      offset[each.axis] = each.offset;
      beyond[each.axis] = each.beyond;
    }
    jumpTo(this.#host, offset);
    for (const each of this.axes) each.noteWritten();
    this.overscroll.set(beyond.x, beyond.y);
    if (this.dragging) return this.#cancelFrames();
    this.#frames ??= sharedLoop.paint.connect((clock) =>
      this.step((flicker) => flicker.onPaint(clock)),
    );
  }
}
