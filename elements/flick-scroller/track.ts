import { BaseFlicker } from '../../src/flick/base-flicker.js';
import type { FlickerOptions } from '../../src/flick/settings.js';
import { clamp } from '../../src/math/clamp.js';
import type { Axis } from '../dom/axes.js';
import { offsetOf, rangeOf } from '../dom/scrolling.js';
import { lapsIn, ringOf } from './looping.js';
import type { Leg } from './plugins.js';

/** Deceleration beyond an end, in px/ms²: the fastest default flick overshoots by about 130 px. */
const FRICTION_BEYOND = 0.06;

/**
 * An offset that changes within this many frames of a change of content is no one's wish to scroll.
 * It is the browser's scroll anchoring, or a virtual list keeping its place.
 */
const ANCHORING_FRAMES = 3;
/** The same in a flight, which has no frames to count. */
const LONGEST_ANCHORING_MS = 100;

export interface TrackSettings {
  axes: readonly Axis[];
  options: FlickerOptions;
  /**
   * Where a release ends, from the present offset, the offset of a free glide's end, and the speed.
   */
  snap(axis: Axis, offset: number, rest: number, velocity: number): number | undefined;
  /**
   * Asked in each step of a glide that is bound for `heading`: its new target if content has moved
   * that, and by how much.
   */
  followAim(axis: Axis, heading: number): { target: number; moved: number } | undefined;
}

function boundsOf(host: Element, axis: Axis): [min: number, max: number] {
  return ringOf(host) ? [-Infinity, Infinity] : rangeOf(host, axis);
}

/** A scroller's movement along one axis. A position is the negative of an offset. */
export class Track {
  readonly axis: Axis;
  readonly flicker: BaseFlicker;
  readonly #host: Element;
  readonly #settings: TrackSettings;
  /** The offset as we last left it. */
  #written: number;
  /** For how many more frames a change of offset counts as anchoring. */
  #anchoring = 0;

  /** @param beyond The overscroll that it begins with. */
  constructor(host: Element, axis: Axis, beyond: number, settings: TrackSettings) {
    const { axes, options, snap } = settings;
    const [min, max] = boundsOf(host, axis);
    this.axis = axis;
    this.#host = host;
    this.#settings = settings;
    this.#written = offsetOf(host, axis);
    this.flicker = new BaseFlicker(beyond - this.#written, -max, -min, {
      ...options,
      axis,
      diagonal: axes.length > 1,
      allowRebound: options.allowRebound && min < max,
      maxClickDelta: 0,
      snapTarget: (rest, velocity) => {
        const offset = snap(axis, -this.flicker.position, -rest, -velocity);
        return offset ? -offset : offset;
      },
    });
    this.flicker.configure({ decelerateSnap: FRICTION_BEYOND / this.flicker.friction() });
  }

  /** The offset that is nearest to the position. */
  get offset(): number {
    const { position, min, max } = this.flicker;
    return -clamp(position, min, max);
  }

  /** The part of the position that lies beyond an end. */
  get beyond(): number {
    return this.flicker.position + this.offset;
  }

  get leg(): Leg {
    const { axis, flicker } = this;
    return { axis, curve: flicker.ahead(), min: flicker.min, max: flicker.max };
  }

  /** Goes on by the time that a flight has taken. */
  advance(ms: number): void {
    this.flicker.advance(ms);
    if (ms > LONGEST_ANCHORING_MS) this.#anchoring = 0;
  }

  /** In a loop, goes back to the lap that the scroller can show. */
  fold(): void {
    const ring = ringOf(this.#host);
    if (ring) this.#takeInLaps(ring.fold(this.offset) - this.offset);
  }

  noteWritten(): void {
    this.#written = offsetOf(this.#host, this.axis);
  }

  /**
   * Takes in what others have done to the content and the offset. False if a glide should yield to
   * them.
   */
  follow(isDragged: boolean): boolean {
    const { axis, flicker } = this;
    const shift = this.#takeInLaps(offsetOf(this.#host, axis) - this.#written);
    const [min, max] = boundsOf(this.#host, axis);
    if (-max !== flicker.min || -min !== flicker.max) this.#anchoring = ANCHORING_FRAMES;
    flicker.setBounds(-max, -min);

    const heading = shift - flicker.ahead().to;
    const aim = isDragged ? undefined : this.#settings.followAim(axis, heading);
    if (aim) {
      // The glide goes along with the child that it is aimed at, whether or not the browser has
      // anchored to it.
      flicker.position -= aim.moved || shift;
      flicker.glideTo(-aim.target);
      return true;
    }
    flicker.position -= shift;
    const mayBeAnchoring = this.#anchoring > 0;
    this.#anchoring--;
    return mayBeAnchoring || Math.abs(shift) < 1 || isDragged;
  }

  /** A loop that is scrolled by whole laps shows no change. Gives the rest of the shift. */
  #takeInLaps(shift: number): number {
    const laps = lapsIn(this.#host, shift);
    if (laps) this.flicker.shift(-laps);
    return shift - laps;
  }
}
