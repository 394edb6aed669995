import type { Clock, FrameSource } from '../frame/frame-loop.js';
import type { Closeable } from '../signals/closeable.js';
import { Signal } from '../signals/signal.js';

/**
 * A live screen gets every frame, and a frozen one only the paints. A still one is painted only
 * when its picture is out of date.
 */
export type FrameMode = 'live' | 'frozen' | 'still';

/**
 * Passes a space's frames on to one screen. Only a signal with listeners subscribes, so idle stays
 * idle.
 */
export class FrameRelay {
  readonly update = new Signal<Clock>(() => this.#subscribe());
  readonly paint = new Signal<Clock>(() => this.#subscribe());

  readonly #subscriptions: { update?: Closeable; paint?: Closeable } = {};
  #source?: FrameSource;
  #mode: FrameMode = 'live';
  #outdated = true;
  /** That of the last live paint. */
  #alpha = 0;

  /** Takes frames from `source`. A screen that is out of sight has none. */
  take(source?: FrameSource, mode: FrameMode = 'live'): void {
    this.#source = source;
    this.#mode = mode;
    this.#outdated ||= !source;
    this.#subscribe();
  }

  /** Asks for one paint, even if the screen is still. */
  outdate(): void {
    this.#outdated = true;
    this.#subscribe();
  }

  #subscribe(): void {
    this.#relay('update', this.#mode === 'live', (clock) => this.update.emit(clock));
    this.#relay('paint', this.#mode !== 'still' || this.#outdated, (clock) => this.#paint(clock));
  }

  #relay(name: 'update' | 'paint', wanted: boolean, listener: (clock: Clock) => void): void {
    if (this.#source && wanted && this[name].hasConnections()) {
      this.#subscriptions[name] ??= this.#source[name].connect(listener);
    } else {
      this.#subscriptions[name]?.close();
      this.#subscriptions[name] = undefined;
    }
  }

  #paint(clock: Clock): void {
    this.#outdated = false;
    if (this.#mode === 'still') this.#subscribe();
    if (this.#mode === 'live') this.#alpha = clock.alpha;
    // A world that stands still would shake if it were drawn ever anew between its last two steps.
    this.paint.emit(this.#mode === 'frozen' ? { ...clock, alpha: this.#alpha } : clock);
  }
}
