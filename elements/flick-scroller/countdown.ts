const STEP_MS = 50;

/**
 * A wait for events that a busy page would deliver late. It runs in short steps, so a stall of any
 * length uses up only one of them, where a single timer would run out ahead of the events that the
 * stall held back.
 */
export class Countdown {
  running = false;
  #timeout?: number;

  start(ms: number, onDone?: () => void): void {
    this.stop();
    this.running = ms > 0;
    if (this.running) this.#timeout = setTimeout(() => this.start(ms - STEP_MS, onDone), STEP_MS);
    else onDone?.();
  }

  stop(): void {
    clearTimeout(this.#timeout);
    this.running = false;
  }
}
