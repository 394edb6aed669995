// Browsers refuse writes to the history beyond 100 or 200 in ten seconds, which a slider that calls
// `setParams` can reach.

const RETRY_MS = 1000;
/** A browser that still refuses after this many tries is not just limiting the rate. */
const MAX_TRIES = 12;

/** Has a refused write tried again, so that the URL ends up right. */
export class WriteRetry {
  readonly #retry: () => void;
  #timeout?: number;
  #tries = 0;

  constructor(retry: () => void) {
    this.#retry = retry;
  }

  note(isWritten: boolean): void {
    this.close();
    if (isWritten) this.#tries = 0;
    else if (this.#tries < MAX_TRIES) this.#timeout = setTimeout(() => this.#tryAgain(), RETRY_MS);
  }

  close(): void {
    clearTimeout(this.#timeout);
  }

  #tryAgain(): void {
    this.#tries++;
    this.#retry();
  }
}
