import { BaseFlicker } from './base-flicker.js';
import { DEFAULT_PHYSICS, type Physics } from './physics.js';

/** Each setting is also a method of `Flicker`, which a subclass may override. */
export interface FlickerOptions {
  /** The pointer coordinate to follow. Default: `y`. */
  axis?: 'x' | 'y';
  /**
   * For each of an x and a y flicker that share a pointer: together they then glide in a straight
   * line.
   */
  diagonal?: boolean;
  friction?: number;
  flickXfer?: number;
  maxFlickVel?: number;
  maxClickDelta?: number;
  allowRebound?: boolean;
  overFraction?: number;
  easebackTime?: number;
  decelerateSnap?: number;
  snapTarget?: (rest: number, velocity: number) => number | undefined;
}

/** Makes each setting ask the flicker's method of that name, whenever it is read. */
function readFrom(flicker: FlickerSettings, physics: Physics): void {
  for (const name of Object.keys(DEFAULT_PHYSICS) as (keyof Omit<Physics, 'snapTarget'>)[]) {
    Object.defineProperty(physics, name, { get: () => flicker[name]() });
  }
  physics.snapTarget = (rest, velocity) => flicker.snapTarget(rest, velocity);
}

/** The numbers that give a `Flicker` its feel. */
export class FlickerSettings extends BaseFlicker {
  #options: FlickerOptions = {};

  constructor(initial: number, min: number, max: number, options: FlickerOptions = {}) {
    const physics = { ...DEFAULT_PHYSICS };
    super(initial, min, max, physics);
    readFrom(this, physics);
    this.configure(options);
  }

  /** Changes the given settings; `undefined` restores a default. */
  configure(options: FlickerOptions): void {
    this.#options = { ...this.#options, ...options };
  }

  axis(): 'x' | 'y' {
    return this.#options.axis ?? DEFAULT_PHYSICS.axis;
  }

  diagonal(): boolean {
    return !!this.#options.diagonal;
  }

  /** Deceleration of a glide, in px/ms². */
  friction(): number {
    return this.#options.friction ?? DEFAULT_PHYSICS.friction;
  }

  /** The share of the pointer's speed that a glide starts with. */
  flickXfer(): number {
    return this.#options.flickXfer ?? DEFAULT_PHYSICS.flickXfer;
  }

  /** The highest speed of a glide, in px/ms. */
  maxFlickVel(): number {
    return this.#options.maxFlickVel ?? DEFAULT_PHYSICS.maxFlickVel;
  }

  /** A press that strays less than this many pixels is a click. */
  maxClickDelta(): number {
    return this.#options.maxClickDelta ?? 5;
  }

  /** Whether the position may pass its bounds and ease back. */
  allowRebound(): boolean {
    return this.#options.allowRebound ?? DEFAULT_PHYSICS.allowRebound;
  }

  /** The share of the pointer's travel that the position follows beyond a bound. */
  overFraction(): number {
    return this.#options.overFraction ?? DEFAULT_PHYSICS.overFraction;
  }

  /** Milliseconds to return from beyond a bound. */
  easebackTime(): number {
    return this.#options.easebackTime ?? DEFAULT_PHYSICS.easebackTime;
  }

  /** How many times stronger friction is beyond a bound. */
  decelerateSnap(): number {
    return this.#options.decelerateSnap ?? DEFAULT_PHYSICS.decelerateSnap;
  }

  /**
   * Where a release should end, given where it would `rest` by itself and its `velocity`.
   * `undefined`, the default, leaves the glide free.
   */
  snapTarget(rest: number, velocity: number): number | undefined {
    return this.#options.snapTarget?.(rest, velocity);
  }
}
