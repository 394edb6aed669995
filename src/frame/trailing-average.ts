import { checkPositive } from '../errors.js';

/** The mean of the last few values recorded. */
export class TrailingAverage {
  readonly #values: number[] = [];
  readonly #history: number;

  constructor(history = 10) {
    this.#history = checkPositive('history', history);
  }

  record(value: number): void {
    if (this.#values.push(value) > this.#history) this.#values.shift();
  }

  /** 0 until a value is recorded. */
  value(): number {
    return this.#values.reduce((mean, value) => mean + value / this.#values.length, 0);
  }
}
