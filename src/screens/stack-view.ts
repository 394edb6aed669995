import { findLast } from '../arrays.js';
import { withResolvers } from '../signals/promises.js';
import type { SignalView } from '../signals/signal.js';
import type { BaseScreen } from './base-screen.js';
import type { Entry } from './entry.js';
import type { Reconciler } from './reconciler.js';

/** All of a stack but the calls that change it: what can be read, and the state of its view. */
export class StackView<S extends BaseScreen> implements Iterable<S> {
  /** Fires after each change to the stack, to a swipe, or to what is moving or loading. */
  readonly changed: SignalView<void>;

  readonly #state: Reconciler<S>;

  constructor(state: Reconciler<S>) {
    this.#state = state;
    this.changed = state.changed;
  }

  setSize(width: number, height: number): void {
    this.#state.resize({ width, height });
  }

  /** While the screen around a nested stack lacks focus, none of its screens has any. @internal */
  setCovered(covered: boolean): void {
    if (covered === this.#state.covered) return;
    this.#state.covered = covered;
    this.#state.reconcile();
  }

  /** Resolves once nothing moves, loads or waits for a guard. */
  async settled(): Promise<void> {
    // The caller may be a hook, in the midst of a change.
    await undefined;
    while (this.isTransiting() || this.isLoading() || this.#state.guards.pending) {
      const change = withResolvers<void>();
      const connection = this.changed.connect(change.resolve);
      await change.promise;
      connection.close();
    }
  }

  /** From top to bottom. */
  [Symbol.iterator](): Iterator<S> {
    return screensOf(this.#state.stack).reverse().values();
  }

  screenCount(): number {
    return this.#state.stack.length;
  }

  current(): S | null {
    return this.#state.top?.screen ?? null;
  }

  bottom(): S | null {
    return this.#state.stack[0]?.screen ?? null;
  }

  /** The screen between its `gainedFocus` and its `lostFocus`. */
  focus(): S | null {
    return this.#state.focused?.screen ?? null;
  }

  /** The screen that takes input. Unlike `focus`, it may still be moving. @internal */
  active(): S | null {
    return this.#state.active?.screen ?? null;
  }

  /** The screens to draw, bottom first, with any that is on its way out. */
  showing(): S[] {
    return screensOf(this.#state.inSight);
  }

  isTransiting(): boolean {
    return !!this.#state.lead;
  }

  /** Whether the top screen's `wake` is holding a transition. */
  isLoading(): boolean {
    return !!this.#state.top?.loading;
  }

  /** The screen that is coming in, or that a pop or a swipe reveals. */
  target(): S | null {
    const { lead, entries } = this.#state;
    if (!lead) return null;
    if (lead.entering) return lead.screen;
    const below = entries.slice(0, entries.indexOf(lead));
    return findLast(below, (entry) => entry.stacked)?.screen ?? null;
  }

  /** How far the view is toward `target()`, from 0 to 1. At rest, 0. */
  transPct(): number {
    const { lead, now } = this.#state;
    if (!lead) return 0;
    const presence = lead.presence.at(now);
    return lead.entering ? presence : 1 - presence;
  }
}

function screensOf<S extends BaseScreen>(entries: Entry<S>[]): S[] {
  return entries.map((entry) => entry.screen);
}
