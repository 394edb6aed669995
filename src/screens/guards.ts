import type { Entry } from './entry.js';

/**
 * The one gate through which every route closes a screen. Other calls go on while a guard thinks.
 */
export class Guards {
  /** How many changes are waiting for an answer. */
  pending = 0;
  readonly #onAnswered: () => void;

  constructor(onAnswered: () => void) {
    this.#onAnswered = onAnswered;
  }

  /**
   * Asks each entry that is `closing` in turn, and makes the change if all agree: at once, unless
   * one takes its time. The list is read anew after each answer, since the stack may have changed
   * meanwhile.
   */
  async run(closing: () => Entry[], change: () => boolean | Promise<boolean>): Promise<boolean> {
    const asked = new Set<Entry>();
    const nextToAsk = () => closing().find((entry) => !asked.has(entry));
    let waited = false;
    try {
      for (let entry = nextToAsk(); entry; entry = nextToAsk()) {
        asked.add(entry);
        const answer = entry.ask();
        if (answer === true) continue;
        if (!answer) return false;
        if (!waited) this.pending++;
        waited = true;
        if (!(await answer)) return false;
      }
      return change();
    } finally {
      if (waited) {
        this.pending--;
        this.#onAnswered();
      }
    }
  }
}
