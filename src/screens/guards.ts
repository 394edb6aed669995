import type { Signal } from '../signals/signal.js';
import type { Entry } from './entry.js';
import { currentTrigger, triggeredBy } from './trigger.js';

/** A change that waits for an answer. */
interface Wait {
  /** The entry that was on top when the change was asked for. */
  over?: Entry;
  isCancelled?: boolean;
}

interface GuardedStack {
  readonly top: Entry | undefined;
  readonly changed: Signal;
}

/** Every way of closing a screen passes through here. Other calls go on while a guard decides. */
export class Guards {
  readonly #waits = new Set<Wait>();
  readonly #stack: GuardedStack;

  constructor(stack: GuardedStack) {
    this.#stack = stack;
  }

  /** Whether any change is waiting for an answer. */
  get pending(): boolean {
    return this.#waits.size > 0;
  }

  /**
   * Asks each closing entry in turn, and makes the change if all agree: at once, unless a guard
   * takes its time. `closing` is called anew after each answer, since the stack may have changed.
   */
  async run(closing: () => Entry[], change: () => boolean | Promise<boolean>): Promise<boolean> {
    const trigger = currentTrigger;
    const asked = new Set<Entry>();
    const nextToAsk = () => closing().find((entry) => !asked.has(entry));
    const wait: Wait = { over: this.#stack.top };
    try {
      for (let entry = nextToAsk(); entry; entry = nextToAsk()) {
        asked.add(entry);
        const answer = entry.ask();
        if (answer === true) continue;
        if (!answer) return false;
        this.#waits.add(wait);
        if (!(await answer) || wait.isCancelled) return false;
      }
      return triggeredBy(trigger, change);
    } finally {
      if (this.#waits.delete(wait)) this.#stack.changed.emit();
    }
  }

  /** Drops the waiting changes, except those whose guard has put a question on the stack. */
  cancel(): void {
    for (const wait of this.#waits) wait.isCancelled ||= wait.over === this.#stack.top;
  }
}
