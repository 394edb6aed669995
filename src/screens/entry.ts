import { attempt, report } from '../errors.js';
import { closeAll } from '../react/closeable.js';
import type { Dir } from './dir.js';
import type { Timing } from './driver.js';
import { Presence } from './presence.js';
import type { Screen } from './screen.js';

interface Waiter {
  wantsIn: boolean;
  resolve(done: boolean): void;
  reject(error: unknown): void;
}

/** One stay of a screen in a space, from the call that adds it until it has left the picture. */
export class Entry {
  readonly screen: Screen;
  readonly dir: Dir;
  phase: 'new' | 'asleep' | 'awake' | 'gone' = 'new';
  /** Whether it is in the stack. One that is not stays on the stage until it is out of sight. */
  stacked = true;
  presence = new Presence();
  /** The presence that it is heading for. */
  goal = 0;
  /** Whether it has been all the way in. */
  arrived = false;
  /** Whether its next change of presence takes time. */
  animate: boolean;
  /** Fixed while it is moving or held, so that a change of settings cannot make it jump. */
  timing?: Timing;
  /** Whether it is in sight during a transition. */
  transiting = false;
  /** What `wake` returned, until that settles. */
  loading?: Promise<unknown>;
  /** The entry that comes back if this one is turned away before it arrives. */
  replaced?: Entry;
  /** The top entry of the call that closed this one: if a finger brings that back, this comes back too. */
  closedWith?: Entry;

  readonly #waiters: Waiter[] = [];
  #question?: { answer: Promise<boolean>; resolve(yes: boolean): void };

  constructor(screen: Screen, dir: Dir, animate: boolean) {
    this.screen = screen;
    this.dir = dir;
    this.animate = animate;
  }

  get awake(): boolean {
    return this.phase === 'awake';
  }

  /** Puts it all the way in or out, at once. */
  jump(goal: number): void {
    this.presence.set((this.goal = goal));
  }

  /** Takes it off the stack. Of the entries that one call closes, all but the highest name that as `closedWith`. */
  unstack(closedWith?: Entry): void {
    this.stacked = false;
    this.closedWith = closedWith;
  }

  /** It rests in the stack, all the way in. */
  arrive(): void {
    this.arrived = true;
    this.replaced = this.closedWith = undefined;
    if (this.#waiters.length) this.#settle(true);
  }

  init(): void {
    this.phase = 'asleep';
    this.screen.stackEntry = this;
    attempt(() => this.screen.init());
  }

  /** `onLoaded` is called when a promise from the hook has settled, unless the screen has gone to sleep by then. */
  wake(onLoaded: (failure?: { error: unknown }) => void): void {
    this.phase = 'awake';
    const result = attempt(() => this.screen.wake());
    if (!result?.then) return;
    const loading = (this.loading = Promise.resolve(result));
    const end = (failure?: { error: unknown }) => {
      if (this.loading !== loading) return;
      this.loading = undefined;
      onLoaded(failure);
    };
    loading.then(
      () => end(),
      (error) => end({ error }),
    );
  }

  sleep(): void {
    this.phase = 'asleep';
    this.loading = undefined;
    this.transiting = false;
    this.screen.frameRelay.take();
    attempt(() => this.screen.sleep());
    closeAll(this.screen.untilSleep);
  }

  dispose(): void {
    const { screen, phase } = this;
    this.phase = 'gone';
    this.replaced = this.closedWith = undefined;
    if (phase !== 'new') {
      attempt(() => screen.dispose());
      closeAll(screen.untilSleep);
      screen.stackEntry = undefined;
    }
    this.#settle(false);
    this.#question?.resolve(true);
  }

  /** Whether the screen may be closed. All who ask before it has answered share one question. */
  ask(): boolean | Promise<boolean> {
    if (this.#question) return this.#question.answer;
    // A screen that nobody has seen has nothing to lose.
    if (this.phase === 'new' || (this.loading && !this.arrived)) return true;
    let resolve!: (yes: boolean) => void;
    const answer = new Promise<boolean>((settle) => (resolve = settle));
    this.#question = { answer, resolve };
    const conclude = (reply: unknown) => {
      this.#question = undefined;
      resolve(reply !== false);
      return reply !== false;
    };
    const refuse = (error: unknown) => (report(error), conclude(false));
    try {
      const reply = this.screen.canLeave() as Promise<boolean>;
      if (!reply?.then) return conclude(reply);
      reply.then(conclude, refuse);
      return answer;
    } catch (error) {
      return refuse(error);
    }
  }

  /** Resolves once it is at rest in the stack, or gone: to whether that is what was wanted. */
  outcome(wantsIn: boolean): Promise<boolean> {
    if (this.phase === 'gone') return Promise.resolve(!wantsIn);
    return new Promise((resolve, reject) => this.#waiters.push({ wantsIn, resolve, reject }));
  }

  #settle(isIn: boolean): void {
    for (const { wantsIn, resolve } of this.#waiters.splice(0)) resolve(wantsIn === isIn);
  }

  /** Rejects the calls that wait for it, and tells whether there were any. */
  fail(error: unknown): boolean {
    return this.#waiters.splice(0).map(({ reject }) => reject(error)).length > 0;
  }
}
