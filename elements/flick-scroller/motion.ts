import { Flicker } from '../../src/flick/flicker.js';
import type { FlickerOptions } from '../../src/flick/settings.js';
import type { PointerSample } from '../../src/flick/velocity.js';
import type { Clock } from '../../src/frame/frame-manager.js';
import { clamp } from '../../src/math/clamp.js';
import type { Closeable } from '../../src/react/closeable.js';
import { frameManager } from '../frames/frame-manager.js';
import type { Contender, Drag } from '../gestures/contender.js';
import {
  type Axis,
  canScroll,
  isScrollable,
  jumpTo,
  mainAxisOf,
  offsetOf,
  rangeOf,
} from '../shared/scrolling.js';
import { Overscroll } from './overscroll.js';

/** Deceleration beyond an end, in px/ms²: the fastest default flick overshoots by about 130 px. */
const FRICTION_BEYOND = 0.06;

/**
 * An offset that changes within this many frames of a change of content is no one's wish to scroll. It is the browser's
 * scroll anchoring, or a virtual list keeping its place.
 */
const ANCHORING_FRAMES = 3;

export interface MotionSettings {
  axes: readonly Axis[];
  options: FlickerOptions;
  /** Where a release ends, from the present offset, the offset of a free glide's end, and the speed. */
  snap(axis: Axis, offset: number, rest: number, velocity: number): number | undefined;
  /** Asked in each frame of a glide: its new target if content has moved that, and by how much. */
  followAim(axis: Axis): { target: number; moved: number } | undefined;
}

/** Drives an element's scroll offsets with a `Flicker` for each axis. A position is the negative of an offset. */
export class ScrollMotion implements Drag {
  dragging = false;
  readonly #host: HTMLElement;
  readonly #settings: () => MotionSettings;
  readonly #onChange: () => void;
  readonly #overscroll: Overscroll;
  #tracks: { axis: Axis; flicker: Flicker; written: number; anchoring: number }[] = [];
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
        if (!(round === 'able' ? able : round === 'rebound' && rebounds)) return;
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
    this.#drive((flicker) =>
      flicker.axis() === axis ? flicker.glideTo(-offset) : flicker.onCancel(),
    );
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
    const host = this.#host;
    const { axes, options, snap } = (this.#active = this.#settings());
    // The browser's own snapping would pull every offset that we write to a stop.
    host.style.scrollSnapType = 'none';
    const { x, y } = this.#overscroll;
    this.#overscroll.set(0, 0);
    this.#tracks = axes.map((axis) => {
      const written = offsetOf(host, axis);
      const [min, max] = rangeOf(host, axis);
      const flicker: Flicker = new Flicker((axis === 'x' ? x : y) - written, -max, -min, {
        ...options,
        axis,
        diagonal: axes.length > 1,
        allowRebound: options.allowRebound && min < max,
        snapTarget: (rest, velocity) => {
          const offset = snap(axis, -flicker.position, -rest, -velocity);
          return offset && -offset;
        },
      });
      flicker.configure({ decelerateSnap: FRICTION_BEYOND / flicker.friction(), maxClickDelta: 0 });
      return { axis, flicker, written, anchoring: 0 };
    });
    this.#frames ??= frameManager.paint.connect((clock: Clock) =>
      this.#drive((flicker) => flicker.onPaint(clock)),
    );
    this.#write();
  }

  #drive(action: (flicker: Flicker) => void): void {
    if (!this.moving) return;
    if (!this.#follow()) return this.stop();
    for (const { flicker } of this.#tracks) action(flicker);
    this.#write();
    if (this.#tracks.some(({ flicker }) => flicker.moving.get())) this.#onChange();
    else this.stop();
  }

  /** Takes in what others have done to the content and the offsets. False if a glide should yield to them. */
  #follow(): boolean {
    const host = this.#host;
    this.#overscroll.suspend();
    return this.#tracks.every((track) => {
      const { axis, flicker } = track;
      const shift = offsetOf(host, axis) - track.written;
      const [min, max] = rangeOf(host, axis);
      if (-max !== flicker.min || -min !== flicker.max) track.anchoring = ANCHORING_FRAMES;
      flicker.setBounds(-max, -min);
      const aim = this.dragging ? undefined : this.#active!.followAim(axis);
      // The glide goes along with the child that it is aimed at, whether or not the browser has anchored to it.
      flicker.position -= aim?.moved || shift;
      if (aim) flicker.glideTo(-aim.target);
      return aim || track.anchoring-- > 0 || Math.abs(shift) < 1 || this.dragging;
    });
  }

  #write(): void {
    const host = this.#host;
    const [offset, beyond] = [{} as Partial<Record<Axis, number>>, { x: 0, y: 0 }];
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
