import type { Signal } from '../signals/signal.js';
import { type Clock, FrameLoop, type FrameParticipant, type FrameSource } from './frame-loop.js';
import { FrameStats } from './frame-stats.js';
import { MediaOverlay, type OverlaySurface } from './media-overlay.js';
import { type MediaTimer, systemTimer } from './timers.js';
import type { TrailingAverage } from './trailing-average.js';

/** What a frame manager's frames are shown on. */
export interface ManagedRoot<Context = unknown> {
  /** Makes a surface above all else, for the media overlay. */
  createSurface?(): OverlaySurface<Context>;
}

/**
 * One loop for everything that moves. Each frame ticks, then paints. With nothing to do it requests
 * no frames.
 */
export class FrameManager<Context = unknown> implements FrameSource {
  /** The new manager is stopped. */
  static newInstance<Context>(
    root?: ManagedRoot<Context>,
    timer = systemTimer,
  ): FrameManager<Context> {
    return new FrameManager(root, new FrameLoop(timer));
  }

  /** The one manager of a loop that exists already. @internal */
  static ofLoop<Context>(root: ManagedRoot<Context>, loop: FrameLoop): FrameManager<Context> {
    return new FrameManager(root, loop);
  }

  /** A timer on the display's frames where there are any, else on timeouts. */
  static createTimer(): MediaTimer {
    return { ...systemTimer };
  }

  /** Fires at a fixed step, as often in a frame as the time that has passed needs. */
  readonly update: Signal<Clock>;
  /** Fires once a frame, after all ticks and updates. */
  readonly paint: Signal<Clock>;

  readonly #root?: ManagedRoot<Context>;
  readonly #loop: FrameLoop;
  readonly #stats: FrameStats;
  #overlay?: MediaOverlay<Context>;

  private constructor(root: ManagedRoot<Context> | undefined, loop: FrameLoop) {
    this.update = loop.update;
    this.paint = loop.paint;
    this.#root = root;
    this.#loop = loop;
    this.#stats = new FrameStats(loop.timer);
    loop.onMoment = (moment, stamp) => this.#stats.note(moment, stamp);
  }

  start(): void {
    this.#loop.running = true;
  }

  stop(): void {
    this.#loop.running = false;
  }

  /** Whether it is started, even if idle. */
  isRunning(): boolean {
    return this.#loop.running;
  }

  /** Skips display frames to hold this average. `Infinity`, the default, takes every one. */
  setTargetFrameRate(fps: number): void {
    this.#loop.setFrameRate(fps);
  }

  /** How often `update` fires in a second. The default is 60. */
  setUpdateRate(perSecond: number): void {
    this.#loop.setUpdateRate(perSecond);
  }

  /** One registered during a frame starts with the next. Registering twice does nothing. */
  registerFrameParticipant(participant: FrameParticipant): void {
    if (!participant?.tick) throw new TypeError('A frame participant must have a tick method');
    this.#loop.add(participant);
  }

  removeFrameParticipant(participant: FrameParticipant): void {
    this.#loop.remove(participant);
  }

  isRegisteredFrameParticipant(participant: FrameParticipant): boolean {
    return this.#loop.has(participant);
  }

  getTimeStamp(): number {
    return this.#loop.timer.now();
  }

  /** The frames that the timer offered in the last second. */
  getPerfTries(): number {
    return this.#stats.tries.at(this.#loop.timer.now());
  }

  /** The frames that ran in the last second. */
  getPerfTicks(): number {
    return this.#stats.ticks.at(this.#loop.timer.now());
  }

  /** The milliseconds that recent frames spent waiting, ticking and painting. */
  getPerfMetrics(): TrailingAverage[] {
    const { waiting, ticking, painting } = this.#stats;
    return [waiting, ticking, painting];
  }

  /** The highest ratio of the timer's elapsed time to the wall clock's. It starts at 1. */
  getMaxTimerDriftRatio(): number {
    return this.#stats.maxDrift;
  }

  clearMaxTimerDriftRatio(): void {
    this.#stats.maxDrift = 1;
  }

  getManagedRoot(): ManagedRoot<Context> | undefined {
    return this.#root;
  }

  /** The one overlay, made on first use. */
  getMediaOverlay(): MediaOverlay<Context> {
    const root = this.#root;
    if (!root?.createSurface) throw new Error('The media overlay needs a root with createSurface');
    this.#overlay ??= new MediaOverlay(this.#loop, () => root.createSurface!());
    return this.#overlay;
  }

  /** Removes the overlay and all on it. Using that overlay afterward is an error. */
  clearMediaOverlay(): void {
    this.#overlay?.clear();
    this.#overlay = undefined;
  }
}
