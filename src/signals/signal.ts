import { report } from '../errors.js';
import type { Closeable } from './closeable.js';

/** The listening side of a `Signal`. */
export interface SignalView<T> {
  connect(listener: (event: T) => void): Closeable;
}

/**
 * Emits events to listeners in the order of connection. A listener that throws is reported and the
 * others still run. One connected during an emission waits for the next; one closed during it is
 * not called.
 */
export class Signal<T = void> implements SignalView<T> {
  /** Replaced, never changed in place, so that an emission needs no copy. */
  #slots: { listener?: (event: T) => void }[] = [];
  readonly #onDemand?: () => void;

  /** @param onDemand Called when the first listener comes and when the last one goes. */
  constructor(onDemand?: () => void) {
    this.#onDemand = onDemand;
  }

  connect(listener: (event: T) => void): Closeable {
    if (typeof listener !== 'function') {
      throw new TypeError(`A listener must be a function, not ${listener}`);
    }
    const slot: { listener?: (event: T) => void } = { listener };
    this.#slots = [...this.#slots, slot];
    if (this.#slots.length === 1) this.#onDemand?.();
    return {
      close: () => {
        if (!slot.listener) return;
        slot.listener = undefined;
        this.#slots = this.#slots.filter((other) => other !== slot);
        if (!this.#slots.length) this.#onDemand?.();
      },
    };
  }

  hasConnections(): boolean {
    return this.#slots.length > 0;
  }

  emit(event: T): void {
    for (const { listener } of this.#slots) {
      try {
        listener?.(event);
      } catch (error) {
        report(error);
      }
    }
  }
}
