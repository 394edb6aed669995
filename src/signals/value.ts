import { attempt } from '../errors.js';
import type { Closeable } from './closeable.js';
import { Signal } from './signal.js';

/** The reading side of a `Value`. */
export interface ValueView<T> {
  get(): T;
  connect(listener: (value: T, previous: T) => void): Closeable;
  /** Connects the listener and calls it at once, with no previous value. */
  connectNotify(listener: (value: T, previous?: T) => void): Closeable;
}

/** Holds a value and tells listeners when it changes. */
export class Value<T> implements ValueView<T> {
  #value: T;
  readonly #changed = new Signal<[T, T]>();

  constructor(value: T) {
    this.#value = value;
  }

  get(): T {
    return this.#value;
  }

  /** Sets the value, notifies listeners if it differs, and returns the previous one. */
  update(value: T): T {
    const previous = this.#value;
    this.#value = value;
    if (!Object.is(value, previous)) this.#changed.emit([value, previous]);
    return previous;
  }

  connect(listener: (value: T, previous: T) => void): Closeable {
    return this.#changed.connect((change) => listener(...change));
  }

  connectNotify(listener: (value: T, previous?: T) => void): Closeable {
    const connection = this.connect(listener);
    attempt(() => listener(this.#value));
    return connection;
  }
}
