import { attempt, report } from '../errors.js';
import { closeAll } from '../signals/closeable.js';
import { type Resolvers, withResolvers } from '../signals/promises.js';
import type { BaseScreen, Size } from './base-screen.js';
import type { Dir } from './dir.js';
import type { Timing } from './driver.js';
import { Presence } from './presence.js';

interface EntryWaiter {
  wantsIn: boolean;
  resolve(done: boolean): void;
  reject(error: unknown): void;
}

/** One stay of a screen in a space, from the call that adds it until it has left the picture. */
export class Entry<S extends BaseScreen = BaseScreen> {
  readonly screen: S;
  readonly dir: Dir;
  phase: 'new' | 'asleep' | 'awake' | 'gone' = 'new';
  /** Whether it is in the stack. A closed screen keeps its entry until it is out of sight. */
  stacked = true;
  presence = new Presence();
  /** The presence that it is heading for. */
  goal = 0;
  /** Whether it has been all the way in. */
  arrived = false;
  /** Whether its next change of presence takes time. */
  animate: boolean;
  /** This is fixed while it is moving or held, so that new settings cannot make it jump. */
  timing?: Timing;
  /** Whether it is in sight during a transition. */
  transiting = false;
  /** What `wake` returned, until that settles. */
  loading?: Promise<unknown>;
  /** If its load has failed since it last slept: where it then lay in the stack. */
  failed?: 'onTop' | 'below';
  /** Whether it stays out of sight until the screens that are coming in above it hide it. */
  waitsForCover?: boolean;
  /** The entry that comes back if this one is undone before it arrives. */
  replaced?: Entry;
  /** The top entry that the same call closed. If a finger brings that back, this comes back too. */
  closedWith?: Entry;
  /** Whether it is leaving, and no finger may catch it. */
  isFinal = false;

  readonly #waiters: EntryWaiter[] = [];
  /** The guard's answer, while that is pending. */
  #answer?: Resolvers<boolean>;

  constructor(screen: S, dir: Dir, animate: boolean) {
    this.screen = screen;
    this.dir = dir;
    this.animate = animate;
  }

  get awake(): boolean {
    return this.phase === 'awake';
  }

  get entering(): boolean {
    return this.stacked && !this.arrived;
  }

  get canWake(): boolean {
    return this.phase === 'asleep' && !this.loading;
  }

  /** Whether it has yet to start, or to load for the first time. */
  get starting(): boolean {
    return this.phase === 'new' || (!!this.loading && !this.arrived);
  }

  /** Whether it is out of the stack and out of the picture, and no finger can bring it back. */
  hasLeft(): boolean {
    const { closedWith } = this;
    const mayReturn = closedWith && !closedWith.stacked && closedWith.phase !== 'gone';
    return !this.stacked && !this.goal && this.presence.restsAt(0) && !mayReturn;
  }

  /** Puts it all the way in or out, at once. */
  jump(goal: number): void {
    this.goal = goal;
    this.presence.set(goal);
  }

  /** Goes on from where another entry of its screen is, and puts that one out of the picture. */
  takeMovementOf(other: Entry): void {
    this.presence = other.presence;
    this.timing = other.timing;
    other.presence = new Presence();
  }

  /** Takes it off the stack and out of the picture, at once. */
  drop(): void {
    this.unstack();
    this.jump(0);
  }

  unstack(closedWith?: Entry): void {
    this.stacked = false;
    this.closedWith = closedWith;
  }

  /** Called while the entry rests in the stack, all the way in. */
  arrive(): void {
    this.arrived = true;
    this.isFinal = false;
    this.replaced = undefined;
    this.closedWith = undefined;
    if (this.#waiters.length) this.#settle(true);
  }

  init(size: Size): void {
    this.screen.spaceSize.update(size);
    this.phase = 'asleep';
    this.screen.stackEntry = this;
    attempt(() => this.screen.init());
  }

  /**
   * Wakes the screen, unless something must load first: it then stays asleep, and is loading.
   * `onLoaded` is called when either wait ends, unless the screen has gone to sleep by then.
   */
  wake(onLoaded: (failure?: { error: unknown }) => void): void {
    const early = this.failed ? undefined : this.screen.loadingForWake?.();
    if (!early) this.phase = 'awake';
    const result = early ?? attempt(() => this.screen.wake());
    if (!result?.then) return;
    const loading = Promise.resolve(result);
    this.loading = loading;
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
    this.failed = undefined;
    this.transiting = false;
    this.screen.frameRelay.setSource();
    attempt(() => this.screen.sleep());
    closeAll(this.screen.untilSleep);
  }

  /** Makes it ready to load again after a failure. */
  retry(): void {
    this.failed = undefined;
    if (this.awake) this.sleep();
  }

  dispose(): void {
    const { screen, phase } = this;
    this.phase = 'gone';
    this.replaced = undefined;
    this.closedWith = undefined;
    if (phase !== 'new') {
      attempt(() => screen.dispose());
      closeAll(screen.untilSleep);
      screen.stackEntry = undefined;
    }
    this.#settle(false);
    this.#answer?.resolve(true);
  }

  /** Whether the screen may be closed. Callers who ask before it has replied share one answer. */
  ask(): boolean | Promise<boolean> {
    if (this.#answer) return this.#answer.promise;
    // A screen that nobody has seen has nothing to lose.
    if (this.starting) return true;
    const answer = withResolvers<boolean>();
    this.#answer = answer;
    const conclude = (reply: unknown) => {
      const agrees = reply !== false;
      this.#answer = undefined;
      answer.resolve(agrees);
      return agrees;
    };
    const refuse = (error: unknown) => {
      report(error);
      return conclude(false);
    };
    try {
      const reply = this.screen.canLeave() as Promise<boolean>;
      if (!reply?.then) return conclude(reply);
      reply.then(conclude, refuse);
      return answer.promise;
    } catch (error) {
      return refuse(error);
    }
  }

  /** Resolves once the entry has arrived or is gone, to whether that is what was wanted. */
  outcome(wantsIn: boolean): Promise<boolean> {
    if (this.phase === 'gone') return Promise.resolve(!wantsIn);
    return new Promise((resolve, reject) => this.#waiters.push({ wantsIn, resolve, reject }));
  }

  #settle(isIn: boolean): void {
    for (const { wantsIn, resolve } of this.#waiters.splice(0)) resolve(wantsIn === isIn);
  }

  /** Rejects the calls that wait for it. Tells whether there were any. */
  fail(error: unknown): boolean {
    const waiters = this.#waiters.splice(0);
    for (const { reject } of waiters) reject(error);
    return waiters.length > 0;
  }
}
