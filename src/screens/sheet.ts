import { approach, type Curve, velocityAt } from '../flick/curve.js';
import type { MediaTimer } from '../frame/timers.js';
import { clamp } from '../math/clamp.js';
import { Signal } from '../signals/signal.js';

/** A glide that is under way. */
export interface Playback {
  /** In milliseconds. */
  elapsed(): number;
  stop(): void;
}

type SheetMotion =
  | { kind: 'still' }
  | { kind: 'held' }
  | { kind: 'gliding'; curve: Curve; playback: Playback; isAnimated: boolean };

/**
 * How much of its space a sheet takes: the share of a stop, or one between two stops as it moves.
 * Coming in and going out are the stack's, as for any screen.
 */
export class Sheet {
  /** Fires when `share` changes. For a glide that the animator shows, it fires as that stops. */
  readonly resized = new Signal();
  /** Fires when the sheet is given a stop to go to. */
  readonly targeted = new Signal();
  /** Fires when the sheet has come to its stop. */
  readonly arrived = new Signal();
  /** The shares are in the author's order, which need not be that of their sizes. */
  stops: readonly number[] = [1];
  /** The stop that the sheet is at or is going to. Under a finger, it is the last stop. */
  index = 0;
  /** Is offered each glide. If it gives no playback, the sheet takes a frame for each step. */
  animator?: (curve: Curve, done: () => void) => Playback | undefined;

  readonly #timer: MediaTimer;
  readonly #duration: () => number;
  #motion: SheetMotion = { kind: 'still' };
  #share = 1;

  /** @param duration How many milliseconds a glide that begins now may take. */
  constructor(timer: MediaTimer, duration: () => number) {
    this.#timer = timer;
    this.#duration = duration;
  }

  get motion(): SheetMotion['kind'] {
    return this.#motion.kind;
  }

  get share(): number {
    const motion = this.#motion;
    const isAnimated = motion.kind === 'gliding' && motion.isAnimated;
    return isAnimated ? motion.curve.at(motion.playback.elapsed()) : this.#share;
  }

  get smallest(): number {
    return Math.min(...this.stops);
  }

  get largest(): number {
    return Math.max(...this.stops);
  }

  /** The index of the next larger stop for a `way` of 1, or of the next smaller for -1. */
  neighbour(way: number): number | undefined {
    const { stops, index } = this;
    const distanceTo = (stop: number) => (stop - stops[index]) * way;
    const [nearest] = stops
      .filter((stop) => distanceTo(stop) > 0)
      .sort((one, other) => distanceTo(one) - distanceTo(other));
    return nearest && stops.indexOf(nearest);
  }

  /** Stops the sheet for a finger, which may then `resize` it. */
  hold(): void {
    this.#setMotion({ kind: 'held' });
  }

  /** Stops the sheet at its present size, as when its screen is leaving. */
  freeze(): void {
    this.#setMotion({ kind: 'still' });
  }

  resize(share: number): void {
    if (share === this.#share) return;
    this.#share = share;
    this.resized.emit();
  }

  jumpTo(index: number): void {
    this.#target(index);
    this.#arrive();
  }

  /** @param velocity In shares a millisecond. Default: the present one. */
  glideTo(index: number, velocity = this.#velocity()): void {
    const target = this.stops[index];
    const duration = target === this.share ? 0 : this.#duration();
    if (!duration) return this.jumpTo(index);
    this.freeze();
    this.#target(index);
    const curve = this.#withinStops(approach(this.share, target, velocity, duration));
    const animation = this.animator?.(curve, () => this.#arrive());
    const playback = animation ?? this.#follow(curve);
    this.#setMotion({ kind: 'gliding', curve, playback, isAnimated: !!animation });
  }

  /** Sends the sheet to its stop, if it was frozen elsewhere. */
  settle(): void {
    const isOffStop = this.motion === 'still' && this.share !== this.stops[this.index];
    if (isOffStop) this.glideTo(this.index);
  }

  #target(index: number): void {
    this.index = index;
    this.targeted.emit();
  }

  #withinStops(curve: Curve): Curve {
    return { ...curve, at: (time) => clamp(curve.at(time), this.smallest, this.largest) };
  }

  #follow(curve: Curve): Playback {
    const timer = this.#timer;
    const since = timer.now();
    const step = (stamp: number) => {
      // A frame's stamp can precede the moment at which it was requested.
      const elapsed = Math.max(0, stamp - since);
      if (elapsed >= curve.duration) return this.#arrive();
      cancelFrame = timer.requestFrame(step);
      this.resize(curve.at(elapsed));
    };
    let cancelFrame = timer.requestFrame(step);
    return { elapsed: () => timer.now() - since, stop: () => cancelFrame() };
  }

  #arrive(): void {
    this.freeze();
    this.resize(this.stops[this.index]);
    this.arrived.emit();
  }

  #velocity(): number {
    const motion = this.#motion;
    if (motion.kind !== 'gliding') return 0;
    return velocityAt(motion.curve, motion.playback.elapsed());
  }

  #setMotion(motion: SheetMotion): void {
    const { share } = this;
    const previous = this.#motion;
    this.#motion = motion;
    // A listener that measures the sheet finds it where the animator has left it.
    this.resize(share);
    if (previous.kind === 'gliding') previous.playback.stop();
  }
}
