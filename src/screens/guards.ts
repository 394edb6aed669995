import type { Entry } from './entry.js';

/** A change that waits for an answer. */
interface Wait {
  /** The entry that was on top when the change was asked for. */
  over?: Entry;
  isCancelled?: boolean;
}

/**
 * The one gate through which every route closes a screen. Other calls go on while a guard thinks.
 */
export class Guards {
  readonly #waits = new Set<Wait>();
  readonly #top: () => Entry | undefined;
  readonly #onAnswered: () => void;

  constructor(top: () => Entry | undefined, onAnswered: () => void) {
    this.#top = top;
    this.#onAnswered = onAnswered;
  }

  /** Whether any change is waiting for an answer. */
  get pending(): boolean {
    return this.#waits.size > 0;
  }

  /**
   * Asks each entry that is `closing` in turn, and makes the change if all agree: at once, unless
   * one takes its time. The list is read anew after each answer, since the stack may have changed
   * meanwhile.
   */
  async run(closing: () => Entry[], change: () => boolean | Promise<boolean>): Promise<boolean> {
    const asked = new Set<Entry>();
    const nextToAsk = () => closing().find((entry) => !asked.has(entry));
    const wait: Wait = { over: this.#top() };
    try {
      for (let entry = nextToAsk(); entry; entry = nextToAsk()) {
        asked.add(entry);
        const answer = entry.ask();
        if (answer === true) continue;
        if (!answer) return false;
        this.#waits.add(wait);
        if (!(await answer) || wait.isCancelled) return false;
      }
      return change();
    } finally {
      if (this.#waits.delete(wait)) this.#onAnswered();
    }
  }

  /** Drops the waiting changes, but for those whose guard has a question on top of the stack. */
  cancel(): void {
    for (const wait of this.#waits) wait.isCancelled ||= wait.over === this.#top();
  }
}
