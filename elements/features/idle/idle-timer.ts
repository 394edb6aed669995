import { report } from '../../../src/errors.js';
import { ScreenIdleEvent } from './events.js';

/** A press that has not stirred for this long is a raindrop, or one whose release was lost. */
const LONGEST_HOLD_MS = 120_000;
/** The least time that a `waitUntil` is given. It must outlast a "Still there?" countdown. */
const LEAST_WAIT_MS = 60_000;

type State = { kind: 'stopped' } | { kind: 'counting' } | { kind: 'asking'; wasUsed: boolean };

export interface IdleTimerOptions {
  /** Where `screen-idle` fires. */
  target: EventTarget;
  /** Whether a finger or a button is down. */
  isHeld(): boolean;
  reset(): void;
}

/**
 * Counts the time without input, asks the page, and resets. It then stands still until it is
 * started again. Input only notes the time: the one timeout looks at that when it is due.
 */
export class IdleTimer {
  readonly #options: IdleTimerOptions;
  #state: State = { kind: 'counting' };
  #timeoutMs = 0;
  #quietSince = 0;
  #timeout?: number;

  constructor(options: IdleTimerOptions) {
    this.#options = options;
  }

  /** A new time counts from now. */
  setTimeoutMs(ms: number): void {
    if (ms === this.#timeoutMs) return;
    this.#timeoutMs = ms;
    if (this.#state.kind !== 'stopped') this.#enter(this.#state);
  }

  /** Does nothing if it is running. */
  start(): void {
    if (this.#state.kind === 'stopped') this.#enter({ kind: 'counting' });
  }

  noteInput(): void {
    this.#quietSince = performance.now();
    if (this.#state.kind === 'asking') this.#state.wasUsed = true;
    this.start();
  }

  /** An answer that is still to come then counts for nothing. */
  stop(): void {
    this.#state = { kind: 'stopped' };
    clearTimeout(this.#timeout);
  }

  get #allowedMs(): number {
    return Math.max(this.#timeoutMs, this.#state.kind === 'asking' ? LEAST_WAIT_MS : 0);
  }

  #enter(state: State): void {
    this.#state = state;
    this.#quietSince = performance.now();
    this.#checkIn(this.#allowedMs);
  }

  #checkIn(ms: number): void {
    clearTimeout(this.#timeout);
    this.#timeout = setTimeout(() => this.#check(), Math.ceil(ms));
  }

  #check(): void {
    const quietMs = performance.now() - this.#quietSince;
    if (quietMs < this.#allowedMs) this.#checkIn(this.#allowedMs - quietMs);
    else if (this.#options.isHeld() && quietMs < LONGEST_HOLD_MS) this.#checkIn(this.#allowedMs);
    else if (this.#state.kind === 'asking') this.#reset();
    else this.#ask().catch(report);
  }

  async #ask(): Promise<void> {
    const asking: State = { kind: 'asking', wasUsed: false };
    const event = new ScreenIdleEvent();
    this.#enter(asking);
    let answers: unknown[] = this.#options.target.dispatchEvent(event) ? event.promises : [false];
    if (answers.length) {
      answers = await Promise.all(answers.map((each) => Promise.resolve(each).catch(report)));
    }
    if (this.#state !== asking) return;
    const isRefused = answers.includes(false) || (asking.wasUsed && !answers.includes(true));
    if (isRefused) this.#enter({ kind: 'counting' });
    else this.#reset();
  }

  #reset(): void {
    this.stop();
    this.#options.reset();
  }
}
