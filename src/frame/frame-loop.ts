import { attempt, checkPositive } from '../errors.js';
import { Signal, type SignalView } from '../signals/signal.js';
import type { MediaTimer } from './timers.js';

/** The time of one update or paint, in milliseconds. */
export interface Clock {
  /** When it is, on the timer's scale. */
  readonly tick: number;
  /**
   * The time to account for: the fixed step in an update, the time since the last frame in a paint.
   */
  readonly dt: number;
  /**
   * In a paint, how far the time is from the last update to the next, from 0 to 1. In an update, 0.
   */
  readonly alpha: number;
}

/** Where frames come from: a loop, or a screen while it shows. */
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

/**
 * The moments that a loop passes. It `resumed` after being idle, and it may skip a frame that is
 * `offered`.
 */
export type LoopMoment = 'resumed' | 'offered' | 'began' | 'ticked' | 'painted';

/**
 * Lateness beyond this is a gap (a hidden tab, a debugger). Replaying it would stall the next frame
 * too.
 */
const MAX_CATCH_UP_MS = 100;
/** Frame times are rounded and jitter. A frame this early for the target rate is on time. */
const EARLY_MS = 1;
/** A step that rounding has left this much short counts in full. */
const ROUNDING_MS = 1e-6;

/**
 * Runs frames while anything wants them. `FrameManager` is its public face, with statistics and the
 * overlay.
 */
export class FrameLoop implements FrameSource {
  readonly update = new Signal<Clock>(() => this.#schedule());
  readonly paint = new Signal<Clock>(() => this.#schedule());
  readonly timer: MediaTimer;
  onMoment?: (moment: LoopMoment, stamp: number) => void;

  readonly #participants = new Set<FrameParticipant>();
  #running = false;
  #inFrame = false;
  #cancelRequest?: () => void;
  /** The least time from one frame to the next, on average. */
  #frameMs = 0;
  #stepMs = 1000 / 60;
  #lastStamp = 0;
  #due = 0;
  /** Time that no update has accounted for yet. */
  #backlog = 0;

  constructor(timer: MediaTimer) {
    this.timer = timer;
  }

  get running(): boolean {
    return this.#running;
  }

  set running(running: boolean) {
    this.#running = running;
    this.#schedule();
  }

  setFrameRate(fps: number): void {
    this.#frameMs = fps === Infinity ? 0 : 1000 / checkPositive('fps', fps);
    this.#due = this.#lastStamp + this.#frameMs;
  }

  setUpdateRate(perSecond: number): void {
    this.#stepMs = 1000 / checkPositive('perSecond', perSecond);
  }

  add(participant: FrameParticipant): void {
    this.#participants.add(participant);
    this.#schedule();
  }

  remove(participant: FrameParticipant): void {
    this.#participants.delete(participant);
    this.#schedule();
  }

  has(participant: FrameParticipant): boolean {
    return this.#participants.has(participant);
  }

  /** Makes the request for a frame match the need for one. */
  #schedule(continuing = false): void {
    if (this.#inFrame) return;
    const hasListeners = this.update.hasConnections() || this.paint.hasConnections();
    if (!this.#running || !(hasListeners || this.#participants.size)) {
      this.#cancelRequest?.();
      this.#cancelRequest = undefined;
      return;
    }
    if (this.#cancelRequest) return;
    if (!continuing) {
      this.#lastStamp = this.timer.now();
      this.#due = this.#lastStamp + this.#frameMs;
      this.onMoment?.('resumed', this.#lastStamp);
    }
    this.#cancelRequest = this.timer.requestFrame((stamp) => this.#offer(stamp));
  }

  #offer(stamp: number): void {
    this.#cancelRequest = undefined;
    this.onMoment?.('offered', stamp);
    if (!this.#frameMs || stamp + EARLY_MS >= this.#due) {
      // Counting from when the frame was due, not from when it came, holds the average on any
      // display.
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
    const forEachStillHere = (action: (participant: FrameParticipant) => void) => {
      for (const participant of participants) {
        if (this.has(participant)) attempt(() => action(participant));
      }
    };
    const step = this.#stepMs;
    const dt = Math.min(stamp - this.#lastStamp, this.#frameMs + MAX_CATCH_UP_MS);
    this.#lastStamp = stamp;
    this.onMoment?.('began', stamp);

    forEachStillHere((participant) => participant.tick(stamp));
    this.#backlog += dt;
    while (this.#backlog > step - ROUNDING_MS) {
      this.#backlog -= step;
      this.update.emit({ tick: stamp - this.#backlog, dt: step, alpha: 0 });
    }
    this.onMoment?.('ticked', stamp);

    forEachStillHere((participant) => {
      if (participant.needsPaint?.() ?? true) participant.paint?.(stamp);
    });
    this.paint.emit({ tick: stamp, dt, alpha: Math.max(0, this.#backlog / step) });
    this.onMoment?.('painted', stamp);
  }
}
