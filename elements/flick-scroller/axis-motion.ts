import { BaseFlicker } from '../../src/flick/base-flicker.js';
import type { Physics } from '../../src/flick/physics.js';
import { clamp } from '../../src/math/clamp.js';
import type { Axis } from '../dom/axes.js';
import { offsetOf, rangeOf } from '../dom/scrolling.js';
import type { Snapping } from './snapping.js';
import { customStops, endlessScrollingOf } from './stops.js';

/**
 * A change of offset within this many frames of a change of content does not stop a glide. It is
 * the browser's scroll anchoring, or a virtual list keeping its place.
 */
export const ANCHORING_FRAMES = 3;

export interface MotionSettings {
  axes: readonly Axis[];
  options: Omit<Physics, 'axis' | 'diagonal'>;
  snapping: Snapping;
}

function boundsOf(host: Element, axis: Axis): [min: number, max: number] {
  return endlessScrollingOf(host) ? [-Infinity, Infinity] : rangeOf(host, axis);
}

/** A scroller's movement along one axis. A position is the negative of an offset. */
export class AxisMotion {
  readonly axis: Axis;
  readonly flicker: BaseFlicker;
  /** The offset as we last left it. */
  written: number;
  /** For how many more frames a change of offset counts as anchoring. */
  anchoringFrames = 0;
  readonly #host: Element;
  readonly #snapping: Snapping;

  /** @param beyond The overscroll at the start. */
  constructor(host: Element, axis: Axis, beyond: number, settings: MotionSettings) {
    const { axes, options, snapping } = settings;
    const [min, max] = boundsOf(host, axis);
    this.axis = axis;
    this.#host = host;
    this.#snapping = snapping;
    this.written = offsetOf(host, axis);
    this.flicker = new BaseFlicker(beyond - this.written, -max, -min, {
      ...options,
      axis,
      diagonal: axes.length > 1,
      allowRebound: options.allowRebound && min < max,
      snapTarget: (rest, velocity) => {
        const offset = snapping.aimRelease(axis, -this.flicker.position, -rest, -velocity);
        return offset ? -offset : offset;
      },
    });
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

  /** Moves the position to the one that the scroller should have, of those that show the same. */
  wrap(): void {
    this.flicker.shift(this.offset - this.#wrap(this.offset));
  }

  noteWritten(): void {
    this.written = offsetOf(this.#host, this.axis);
  }

  /**
   * Adopts what others have done to the content and the offset. Returns false if a glide should
   * yield to them.
   */
  sync(isDragged: boolean): boolean {
    const { axis, flicker } = this;
    const scrolled = offsetOf(this.#host, axis) - this.written;
    // A scroll to an offset that shows the same is no movement.
    const shift = this.#wrap(scrolled, 0);
    flicker.shift(shift - scrolled);
    const [min, max] = boundsOf(this.#host, axis);
    if (-max !== flicker.min || -min !== flicker.max) this.anchoringFrames = ANCHORING_FRAMES;
    // Bounds shrink only after the shift, since a position beyond them may end the glide.
    flicker.setBounds(Math.min(-max, flicker.min), Math.max(-min, flicker.max));

    const heading = shift - flicker.ahead().to;
    const aim = isDragged ? undefined : this.#snapping.retarget(axis, heading);
    // A glide goes along with the child that it is aimed at, whether or not the browser has
    // anchored to it.
    flicker.position -= aim?.moved || shift;
    flicker.setBounds(-max, -min);
    if (aim) {
      flicker.glideTo(-aim.target);
      return true;
    }
    const mayBeAnchoring = this.anchoringFrames > 0;
    this.anchoringFrames--;
    return mayBeAnchoring || Math.abs(shift) < 1 || isDragged;
  }

  #wrap(offset: number, near?: number): number {
    return customStops.get(this.#host)?.wrap(offset, near) ?? offset;
  }
}
