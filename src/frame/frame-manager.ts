import { attempt, checkPositive } from '../errors.js';
import { Signal, type SignalView } from '../react/signal.js';
import { FrameStats } from './frame-stats.js';
import { MediaOverlay, type OverlaySurface } from './media-overlay.js';
import { type MediaTimer, systemTimer } from './timers.js';
import type { TrailingAverage } from './trailing-average.js';

/** The time of one update or paint, in milliseconds. */
export interface Clock {
  /** When it is, on the timer's scale. */
  readonly tick: number;
  /** The time to account for: the fixed step in an update, the time since the last frame in a paint. */
  readonly dt: number;
  /** In a paint, how far the time is from the last update to the next, from 0 to 1. In an update, 0. */
  readonly alpha: number;
}

/** Where frames come from: a `FrameManager`, or a `Screen` while it shows. */
export interface FrameSource {
  readonly update: SignalView<Clock>;
  readonly paint: SignalView<Clock>;
}

export interface FrameParticipant {
  tick(stamp: number): void;
  /** Without it, `paint` runs in every frame. */
  needsPaint?(): boolean;
  paint?(stamp: number): void;
}

/** What a frame manager's frames are shown on. */
export interface ManagedRoot<Context = unknown> {
  /** Makes a surface above all else, for the media overlay. */
  createSurface?(): OverlaySurface<Context>;
}

/** Lateness beyond this is a gap (a hidden tab, a debugger). Replaying it would stall the next frame too. */
const MAX_CATCH_UP_MS = 100;
/** Frame times are rounded and jitter. A frame this early for the target rate is on time. */
const EARLY_MS = 1;

/** One loop for everything that moves. Each frame ticks, then paints. With nothing to do it requests no frames. */
export class FrameManager<Context = unknown> implements FrameSource {
  /** The new manager is stopped. */
  static newInstance<Context>(
    root?: ManagedRoot<Context>,
    timer = systemTimer,
  ): FrameManager<Context> {
    return new FrameManager(root, timer);
  }

  /** A timer on the display's frames where there are any, else on timeouts. */
  static createTimer(): MediaTimer {
    return { ...systemTimer };
  }

  /** Fires at a fixed step, as often in a frame as the time that has passed needs. */
  readonly update = new Signal<Clock>(() => this.#schedule());
  /** Fires once a frame, after all ticks and updates. */
  readonly paint = new Signal<Clock>(() => this.#schedule());

  readonly #root?: ManagedRoot<Context>;
  readonly #timer: MediaTimer;
  readonly #participants = new Set<FrameParticipant>();
  readonly #stats = new FrameStats();
  #overlay?: MediaOverlay<Context>;
  #running = false;
  #inFrame = false;
  #cancelRequest?: () => void;
  #frameMs = 0;
  #stepMs = 1000 / 60;
  #lastStamp = 0;
  #lastEnd = 0;
  #due = 0;
  /** Time that no update has accounted for yet. */
  #backlog = 0;

  private constructor(root: ManagedRoot<Context> | undefined, timer: MediaTimer) {
    this.#root = root;
    this.#timer = timer;
  }

  start(): void {
    this.#running = true;
    this.#schedule();
  }

  stop(): void {
    this.#running = false;
    this.#schedule();
  }

  /** Whether it is started, even if idle. */
  isRunning(): boolean {
    return this.#running;
  }

  /** Skips display frames to hold this average. `Infinity`, the default, takes every one. */
  setTargetFrameRate(fps: number): void {
    this.#frameMs = fps === Infinity ? 0 : 1000 / checkPositive('fps', fps);
    this.#due = this.#lastStamp + this.#frameMs;
  }

  /** How often `update` fires in a second. The default is 60. */
  setUpdateRate(perSecond: number): void {
    this.#stepMs = 1000 / checkPositive('perSecond', perSecond);
  }

  /** One registered during a frame starts with the next. Registering twice does nothing. */
  registerFrameParticipant(participant: FrameParticipant): void {
    if (!participant?.tick) throw new TypeError('A frame participant must have a tick method');
    this.#participants.add(participant);
    this.#schedule();
  }

  removeFrameParticipant(participant: FrameParticipant): void {
    this.#participants.delete(participant);
    this.#schedule();
  }

  isRegisteredFrameParticipant(participant: FrameParticipant): boolean {
    return this.#participants.has(participant);
  }

  getTimeStamp(): number {
    return this.#timer.now();
  }

  /** The frames that the timer offered in the last second. */
  getPerfTries(): number {
    return this.#stats.tries.at(this.#timer.now());
  }

  /** The frames that ran in the last second. */
  getPerfTicks(): number {
    return this.#stats.ticks.at(this.#timer.now());
  }

  /** The milliseconds that recent frames spent waiting, ticking and painting. */
  getPerfMetrics(): TrailingAverage[] {
    return [...this.#stats.metrics];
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
    if (!this.#root?.createSurface)
      throw new Error('The media overlay needs a root with createSurface');
    return (this.#overlay ??= new MediaOverlay(this, () => this.#root!.createSurface!()));
  }

  /** Removes the overlay and all on it. Using that overlay afterward is an error. */
  clearMediaOverlay(): void {
    this.#overlay?.clear();
    this.#overlay = undefined;
  }

  /** Makes the request for a frame match the need for one. */
  #schedule(continuing = false): void {
    if (this.#inFrame) return;
    const needed =
      this.#participants.size || this.update.hasConnections() || this.paint.hasConnections();
    if (!needed || !this.#running) {
      this.#cancelRequest?.();
      this.#cancelRequest = undefined;
    } else if (!this.#cancelRequest) {
      if (!continuing) {
        this.#lastStamp = this.#lastEnd = this.#timer.now();
        this.#due = this.#lastStamp + this.#frameMs;
      }
      this.#cancelRequest = this.#timer.requestFrame((stamp) => this.#offer(stamp));
    }
  }

  #offer(stamp: number): void {
    this.#cancelRequest = undefined;
    this.#stats.tries.add(stamp);
    this.#stats.measureDrift(this.#timer);
    if (!this.#frameMs || stamp + EARLY_MS >= this.#due) {
      // Counting from when the frame was due, not from when it came, holds the average on any display.
      this.#due = Math.max(this.#due + this.#frameMs, stamp);
      this.#inFrame = true;
      // A display's stamp can precede the moment at which the frame was requested.
      this.#runFrame(Math.max(stamp, this.#lastStamp));
      this.#inFrame = false;
    }
    this.#schedule(true);
  }

  #runFrame(stamp: number): void {
    const participants = [...this.#participants];
    const each = (action: (participant: FrameParticipant) => void) => {
      for (const participant of participants) {
        if (this.#participants.has(participant)) attempt(() => action(participant));
      }
    };
    const lap = (metric: number) => {
      const now = this.#timer.now();
      this.#stats.metrics[metric].record(now - this.#lastEnd);
      this.#lastEnd = now;
    };
    const step = this.#stepMs;
    const dt = Math.min(stamp - this.#lastStamp, this.#frameMs + MAX_CATCH_UP_MS);
    this.#lastStamp = stamp;
    this.#stats.ticks.add(stamp);

    lap(0);
    each((participant) => participant.tick(stamp));
    // The margin lets a step that rounding has left a hair short count in full.
    for (this.#backlog += dt; this.#backlog > step - 1e-6;) {
      this.#backlog -= step;
      this.update.emit({ tick: stamp - this.#backlog, dt: step, alpha: 0 });
    }
    lap(1);
    each((participant) => (participant.needsPaint?.() ?? true) && participant.paint?.(stamp));
    this.paint.emit({ tick: stamp, dt, alpha: Math.max(0, this.#backlog / step) });
    lap(2);
  }
}
