import { BaseFlicker } from '../../src/flick/base-flicker.js';
import type { FlickerOptions } from '../../src/flick/settings.js';
import type { PointerSample } from '../../src/flick/velocity.js';
import type { Clock } from '../../src/frame/frame-loop.js';
import { clamp } from '../../src/math/clamp.js';
import type { Closeable } from '../../src/signals/closeable.js';
import { type Axis, mainAxisOf } from '../dom/axes.js';
import { sharedLoop } from '../dom/frames/loop.js';
import type { Contender, Drag } from '../dom/gestures/contender.js';
import { canScroll, isScrollable, jumpTo, offsetOf, rangeOf } from '../dom/scrolling.js';
import { Overscroll } from './overscroll.js';

/** Deceleration beyond an end, in px/ms²: the fastest default flick overshoots by about 130 px. */
const FRICTION_BEYOND = 0.06;

/**
 * An offset that changes within this many frames of a change of content is no one's wish to scroll.
 * It is the browser's scroll anchoring, or a virtual list keeping its place.
 */
const ANCHORING_FRAMES = 3;

export interface MotionSettings {
  axes: readonly Axis[];
  options: FlickerOptions;
  /**
   * Where a release ends, from the present offset, the offset of a free glide's end, and the speed.
   */
  snap(axis: Axis, offset: number, rest: number, velocity: number): number | undefined;
  /** Asked in each frame of a glide: its new target if content has moved that, and by how much. */
  followAim(axis: Axis): { target: number; moved: number } | undefined;
}

/** The movement along one axis. */
interface Track {
  axis: Axis;
  flicker: BaseFlicker;
  /** The offset as we last left it. */
  written: number;
  /** For how many more frames a change of offset counts as anchoring. */
  anchoring: number;
}

/**
 * Drives an element's scroll offsets with a `Flicker` for each axis. A position is the negative of
 * an offset.
 */
export class ScrollMotion implements Drag {
  dragging = false;
  readonly #host: HTMLElement;
  readonly #settings: () => MotionSettings;
  readonly #onChange: () => void;
  readonly #overscroll: Overscroll;
  #tracks: Track[] = [];
  #frames?: Closeable;
  /** The settings of the movement under way. */
  #active?: MotionSettings;

  /** @param onChange Called when `moving` changes. */
  constructor(host: HTMLElement, settings: () => MotionSettings, onChange: () => void) {
    this.#host = host;
    this.#settings = settings;
    this.#onChange = onChange;
    this.#overscroll = new Overscroll(host);
  }

  get moving(): boolean {
    return !!this.#frames;
  }

  /** A press stops a glide at once. Otherwise nothing happens until the drag is ours. */
  press(start: PointerSample): Contender | undefined {
    const host = this.#host;
    const caught = this.moving;
    const { axes, options } = this.#settings();
    if (caught) this.#grab(start);
    else if (!axes.some((axis) => isScrollable(host, axis))) return;
    return {
      stopped: () => caught,
      withdraw: () => this.onCancel(),
      claim: (round, travel) => {
        const axis = mainAxisOf(travel);
        if (!axes.includes(axis)) return;
        const able = this.#overscroll[axis] || canScroll(host, axis, -travel[axis]);
        const rebounds = options.allowRebound && canScroll(host, axis, travel[axis]);
        const wants = { caught: false, able, rebound: rebounds };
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
    this.#drive((flicker) => {
      if (flicker.axis() === axis) flicker.glideTo(-offset);
      else flicker.onCancel();
    });
  }

  /** Takes in children that have come or gone. */
  refresh(): void {
    this.#overscroll.refresh();
  }

  /** Ends all movement where it is. Overscroll stays only if `keepOverscroll`. */
  stop(keepOverscroll = false): void {
    if (!keepOverscroll) this.#overscroll.set(0, 0);
    this.dragging = false;
    if (!this.#frames) return;
    this.#frames.close();
    this.#frames = undefined;
    this.#host.style.scrollSnapType = '';
    this.#onChange();
  }

  #grab(start: PointerSample): void {
    this.#begin();
    this.dragging = true;
    for (const { flicker } of this.#tracks) flicker.onStart(start);
    this.#onChange();
  }

  #begin(): void {
    if (this.moving && this.#follow()) return this.#write();
    const settings = this.#settings();
    this.#active = settings;
    // The browser's own snapping would pull every offset that we write to a stop.
    this.#host.style.scrollSnapType = 'none';
    const beyond = { x: this.#overscroll.x, y: this.#overscroll.y };
    this.#overscroll.set(0, 0);
    this.#tracks = settings.axes.map((axis) => this.#newTrack(axis, beyond[axis], settings));
    this.#frames ??= sharedLoop.paint.connect((clock: Clock) =>
      this.#drive((flicker) => flicker.onPaint(clock)),
    );
    this.#write();
  }

  #newTrack(axis: Axis, beyond: number, { axes, options, snap }: MotionSettings): Track {
    const written = offsetOf(this.#host, axis);
    const [min, max] = rangeOf(this.#host, axis);
    const flicker: BaseFlicker = new BaseFlicker(beyond - written, -max, -min, {
      ...options,
      axis,
      diagonal: axes.length > 1,
      allowRebound: options.allowRebound && min < max,
      maxClickDelta: 0,
      snapTarget: (rest, velocity) => {
        const offset = snap(axis, -flicker.position, -rest, -velocity);
        return offset ? -offset : offset;
      },
    });
    flicker.configure({ decelerateSnap: FRICTION_BEYOND / flicker.friction() });
    return { axis, flicker, written, anchoring: 0 };
  }

  #drive(action: (flicker: BaseFlicker) => void): void {
    if (!this.moving) return;
    if (!this.#follow()) return this.stop();
    for (const { flicker } of this.#tracks) action(flicker);
    this.#write();
    if (this.#tracks.some(({ flicker }) => flicker.moving.get())) this.#onChange();
    else this.stop();
  }

  /**
   * Takes in what others have done to the content and the offsets. False if a glide should yield to
   * them.
   */
  #follow(): boolean {
    this.#overscroll.suspend();
    return this.#tracks.every((track) => this.#followAlong(track));
  }

  #followAlong(track: Track): boolean {
    const { axis, flicker } = track;
    const shift = offsetOf(this.#host, axis) - track.written;
    const [min, max] = rangeOf(this.#host, axis);
    if (-max !== flicker.min || -min !== flicker.max) track.anchoring = ANCHORING_FRAMES;
    flicker.setBounds(-max, -min);

    const aim = this.dragging ? undefined : this.#active!.followAim(axis);
    if (aim) {
      // The glide goes along with the child that it is aimed at, whether or not the browser has
      // anchored to it.
      flicker.position -= aim.moved || shift;
      flicker.glideTo(-aim.target);
      return true;
    }
    flicker.position -= shift;
    const mayBeAnchoring = track.anchoring > 0;
    track.anchoring--;
    return mayBeAnchoring || Math.abs(shift) < 1 || this.dragging;
  }

  #write(): void {
    const host = this.#host;
    const offset: Partial<Record<Axis, number>> = {};
    const beyond = { x: 0, y: 0 };
    for (const { axis, flicker } of this.#tracks) {
      const inside = clamp(flicker.position, flicker.min, flicker.max);
      offset[axis] = -inside;
      beyond[axis] = flicker.position - inside;
    }
    jumpTo(host, offset);
    for (const track of this.#tracks) track.written = offsetOf(host, track.axis);
    this.#overscroll.set(beyond.x, beyond.y);
  }
}
