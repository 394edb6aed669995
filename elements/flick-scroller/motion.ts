import type { BaseFlicker } from '../../src/flick/base-flicker.js';
import { isNearlyAtRest } from '../../src/flick/curve.js';
import type { PointerSample } from '../../src/flick/velocity.js';
import type { Clock } from '../../src/frame/frame-loop.js';
import type { Vector2Like } from '../../src/math/vector2.js';
import type { Closeable } from '../../src/signals/closeable.js';
import { type Axis, mainAxisOf } from '../dom/axes.js';
import { sharedLoop } from '../dom/frames/loop.js';
import type { Contender, Drag } from '../dom/gestures/contender.js';
import { canScroll, isScrollable, jumpTo, offsetOf } from '../dom/scrolling.js';
import { lapsIn, loops } from './looping.js';
import { pauseNativeSnap, resumeNativeSnap } from './native-snap.js';
import { Overscroll } from './overscroll.js';
import type { Flight, Leg } from './plugins.js';
import { Track, type TrackSettings } from './track.js';

export interface MotionSettings extends TrackSettings {
  /** Offers the rest of a glide to the features. */
  carry(legs: Leg[]): Flight | undefined;
}

type Step = (flicker: BaseFlicker) => void;

/** Drives an element's scroll offsets with a `Track` for each axis. */
export class ScrollMotion implements Drag {
  moving = false;
  dragging = false;
  readonly #host: HTMLElement;
  readonly #settings: () => MotionSettings;
  readonly #onChange: () => void;
  readonly #overscroll: Overscroll;
  #tracks: Track[] = [];
  /** A glide has either frames or a flight. */
  #frames?: Closeable;
  #flight?: Flight;
  /** Whether no feature would carry this glide. */
  #wasRefused = false;
  /** The settings of the movement under way. */
  #active?: MotionSettings;

  /** @param onChange Called when `moving` changes. */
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
    const stopped = caught && !this.#isNearlyAtRest();
    if (caught) this.#grab(start);
    else if (!axes.some((axis) => isScrollable(host, axis))) return;
    return {
      stopped: () => stopped,
      withdraw: () => this.onCancel(),
      claim: (round, travel) => {
        const axis = mainAxisOf(travel);
        if (!axes.includes(axis)) return;
        const hasRoom = loops.has(host) || canScroll(host, axis, -travel[axis]);
        const able = this.#overscroll[axis] || hasRoom;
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
    const from = offsetOf(this.#host, axis);
    this.#begin();
    // Beginning may have taken a loop to another lap.
    const target = offset + lapsIn(this.#host, offsetOf(this.#host, axis) - from);
    this.dragging = false;
    this.#drive((flicker) => {
      if (flicker.axis() === axis) flicker.glideTo(-target);
      else flicker.onCancel();
    });
  }

  /** Takes in children that have come or gone. */
  refresh(): void {
    this.catchUp();
    this.#overscroll.refresh();
  }

  /** The offsets that a movement has got to, even if the browser has forgotten its own. */
  get offsets(): Partial<Vector2Like> | undefined {
    if (!this.moving) return;
    const ms = this.#flight?.flown() ?? 0;
    // Rounded, since a browser may cut the fraction off.
    const pairs = this.#tracks.map(({ axis, leg }) => [axis, Math.round(-leg.curve.at(ms))]);
    return Object.fromEntries(pairs);
  }

  /** How far a glide has yet to scroll. */
  distanceLeft(axis: Axis): number {
    const track = this.#tracks.find((each) => each.axis === axis);
    return this.moving && track ? track.flicker.position - track.leg.curve.to : 0;
  }

  /** Brings the offsets up to where a flight has got. */
  catchUp(): void {
    if (this.#flight) this.#glide(() => {});
  }

  /** Ends all movement where it is. Overscroll stays only if `keepOverscroll`. */
  stop(keepOverscroll = false): void {
    if (this.#flight && this.#follow(true)) {
      this.#writeOffsets();
      if (keepOverscroll) this.#showOverscroll();
    }
    if (!keepOverscroll) this.#overscroll.set(0, 0);
    this.dragging = false;
    if (!this.moving) return;
    this.moving = false;
    this.#dropFrames();
    resumeNativeSnap(this.#host);
    this.#onChange();
  }

  #isNearlyAtRest(): boolean {
    const ms = this.#flight?.flown() ?? 0;
    return this.#tracks.every(({ leg }) => isNearlyAtRest(leg.curve, ms));
  }

  #grab(start: PointerSample): void {
    this.#begin();
    this.dragging = true;
    this.#dropFrames();
    for (const { flicker } of this.#tracks) flicker.onStart(start);
    this.#onChange();
  }

  #begin(): void {
    this.#wasRefused = false;
    if (this.moving && this.#follow(true)) return this.#write();
    const settings = this.#settings();
    this.#active = settings;
    pauseNativeSnap(this.#host);
    const beyond = { x: this.#overscroll.x, y: this.#overscroll.y };
    this.#overscroll.set(0, 0);
    this.#tracks = settings.axes.map((axis) => new Track(this.#host, axis, beyond[axis], settings));
    this.moving = true;
    this.#write();
  }

  #drive(action: Step, show = () => this.#write()): void {
    if (!this.moving) return;
    if (!this.#follow(false)) return this.stop();
    for (const { flicker } of this.#tracks) action(flicker);
    const goesOn = this.#tracks.some(({ flicker }) => flicker.moving.get());
    if (!goesOn) {
      this.#write();
      return this.stop();
    }
    show();
    this.#onChange();
  }

  /** One step of a glide, after which a feature may carry the rest. */
  #glide(action: Step): void {
    this.#drive(action, () => {
      if (this.#wasRefused) this.#write();
      else this.#handOver();
    });
  }

  #handOver(): void {
    this.#overscroll.set(0, 0);
    // Browsers round differently, and a flight counts its pixels from these.
    this.#writeOffsets(Math.round);
    this.#flight = this.#active!.carry(this.#tracks.map(({ leg }) => leg));
    this.#wasRefused = !this.#flight;
    if (this.#flight) this.#dropFrames();
    else this.#write();
  }

  #dropFrames(): void {
    this.#frames?.close();
    this.#frames = undefined;
  }

  /**
   * Lands any flight, and takes in what others have done to the content and the offsets. False if a
   * glide should yield to them.
   */
  #follow(isTakenOver: boolean): boolean {
    const flight = this.#flight;
    this.#flight = undefined;
    const flown = flight?.land(isTakenOver);
    if (flown) for (const track of this.#tracks) track.advance(flown);
    this.#overscroll.suspend();
    return this.#tracks.every((track) => track.follow(this.dragging));
  }

  /** Shows the positions. A glide then goes on frame by frame. */
  #write(): void {
    this.#writeOffsets();
    this.#showOverscroll();
    if (this.dragging) return this.#dropFrames();
    this.#frames ??= sharedLoop.paint.connect((clock: Clock) =>
      this.#glide((flicker) => flicker.onPaint(clock)),
    );
  }

  #writeOffsets(round = (offset: number) => offset): void {
    const offset: Partial<Record<Axis, number>> = {};
    for (const track of this.#tracks) {
      track.fold();
      offset[track.axis] = round(track.offset);
    }
    jumpTo(this.#host, offset);
    for (const track of this.#tracks) track.noteWritten();
  }

  #showOverscroll(): void {
    const beyond = { x: 0, y: 0 };
    for (const track of this.#tracks) beyond[track.axis] = track.beyond;
    this.#overscroll.set(beyond.x, beyond.y);
  }
}
