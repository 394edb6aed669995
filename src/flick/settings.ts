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

/** The numbers that give a `Flicker` its feel. */
export class FlickerSettings {
  #options: FlickerOptions = {};

  /** Changes the given settings; `undefined` restores a default. */
  configure(options: FlickerOptions): void {
    this.#options = { ...this.#options, ...options };
  }

  axis(): 'x' | 'y' {
    return this.#options.axis ?? 'y';
  }

  diagonal(): boolean {
    return !!this.#options.diagonal;
  }

  /** Deceleration of a glide, in px/ms². */
  friction(): number {
    return this.#options.friction ?? 0.0015;
  }

  /** The share of the pointer's speed that a glide starts with. */
  flickXfer(): number {
    return this.#options.flickXfer ?? 0.9;
  }

  /** The highest speed of a glide, in px/ms. */
  maxFlickVel(): number {
    return this.#options.maxFlickVel ?? 1.4;
  }

  /** A press that strays less than this many pixels is a click. */
  maxClickDelta(): number {
    return this.#options.maxClickDelta ?? 5;
  }

  /** Whether the position may pass its bounds and ease back. */
  allowRebound(): boolean {
    return this.#options.allowRebound ?? true;
  }

  /** The share of the pointer's travel that the position follows beyond a bound. */
  overFraction(): number {
    return this.#options.overFraction ?? 0.5;
  }

  /** Milliseconds to return from beyond a bound. */
  easebackTime(): number {
    return this.#options.easebackTime ?? 500;
  }

  /** How many times stronger friction is beyond a bound. */
  decelerateSnap(): number {
    return this.#options.decelerateSnap ?? 5;
  }

  /**
   * Where a release should end, given where it would `rest` by itself and its `velocity`.
   * `undefined`, the default, leaves the glide free.
   */
  snapTarget(rest: number, velocity: number): number | undefined {
    return this.#options.snapTarget?.(rest, velocity);
  }
}
