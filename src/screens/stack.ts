import { lastOf } from '../arrays.js';
import { attempt, checkNumber, report } from '../errors.js';
import type { PointerSample } from '../flick/velocity.js';
import type { FrameSource } from '../frame/frame-loop.js';
import type { Vector2Like } from '../math/vector2.js';
import type { SignalView } from '../signals/signal.js';
import type { BaseScreen } from './base-screen.js';
import { Dir } from './dir.js';
import type { TransitionDriver } from './driver.js';
import { Entry } from './entry.js';
import { Guards } from './guards.js';
import { Reconciler } from './reconciler.js';
import { StackView } from './stack-view.js';
import { HeldScreen, isAlong, type Swipe } from './swipe.js';

export interface TransitionOptions {
  animate?: boolean;
}

/**
 * The calls that change a stack of screens, and their rules. `ScreenSpace` and `<screen-space>`
 * both run on it.
 */
export class Stack<S extends BaseScreen> extends StackView<S> {
  readonly #state: Reconciler<S>;
  readonly #guards = new Guards(
    () => this.#state.top,
    () => this.#state.changed.emit(),
  );
  #swipe?: HeldScreen<S>;
  #timesClosed = 0;

  constructor(frames: FrameSource, driver: TransitionDriver<S>) {
    const state = new Reconciler(frames, driver);
    super(state);
    this.#state = state;
  }

  /** The size of the view, in the units of layers and pointer events. */
  setSize(width: number, height: number): void {
    checkNumber('width', width);
    checkNumber('height', height);
    this.#state.resize({ width, height });
  }

  /** While the view is hidden, no screen has focus or frames. @internal */
  setSuspended(suspended: boolean): void {
    if (suspended === this.#state.suspended) return;
    this.#state.suspended = suspended;
    this.#state.reconcile();
  }

  /** While the screen around a nested stack lacks focus, none of its screens has any. @internal */
  setCovered(covered: boolean): void {
    if (covered === this.#state.covered) return;
    this.#state.covered = covered;
    this.#state.reconcile();
  }

  /** Drops the calls that wait for a guard. They resolve to false. @internal */
  cancelWaits(): void {
    this.#guards.cancel();
  }

  /** Resolves once nothing moves, loads or waits for a guard. */
  async settled(): Promise<void> {
    // A hook may be the caller, in the midst of a change.
    await undefined;
    while (this.isTransiting() || this.isLoading() || this.#guards.pending) {
      await nextEmission(this.changed);
    }
  }

  /** Puts a screen on the stack without waking it. Only for the start, before the first `add`. */
  initAdd(screen: S, dir = Dir.RIGHT): void {
    if (this.#state.started) throw new Error(`Cannot initAdd ${screen} after the first add`);
    this.#insert(screen, dir, false).jump(1);
    this.#state.reconcile();
  }

  /** Adding the top screen again does nothing. The first screen appears at once. */
  add(screen: S, dir = Dir.RIGHT, { animate = true }: TransitionOptions = {}): Promise<boolean> {
    const { top, inSight } = this.#state;
    if (top && top.screen === screen) return this.#commit([top], 'in');
    const entry = this.#insert(screen, dir, animate && inSight.length > 0);
    return this.#commit([entry], 'in');
  }

  /**
   * The new screen takes the top one's place and, unless given another, its direction. The top one
   * itself starts afresh.
   */
  replace(screen: S, dir?: Dir, { animate = true }: TransitionOptions = {}): Promise<boolean> {
    const old = this.#state.top;
    if (!old) throw new Error(`Cannot replace with ${screen}: the space is empty`);
    const way = dir ?? old.dir;
    this.#checkNew(screen, way, old.screen);
    return this.#guards.run(ifStacked(old), () => {
      if (!old.stacked) {
        // Another call closed it while its guard was thinking. That may have been the same
        // replacement.
        return this.current() === screen ? this.add(screen) : false;
      }
      if (old.screen === screen) return this.#renew(old, way);
      return this.#exchange([old], this.#insert(screen, way, animate, old));
    });
  }

  /**
   * Closes a screen, the top one by default, with all above it, and starts it afresh from `init`.
   * If any of them refuses, nothing changes.
   */
  restart(screen?: S, { animate = true }: TransitionOptions = {}): Promise<boolean> {
    const old = this.#find(screen ?? this.#topFor('restart'), 'restart');
    const closing = () => (old.stacked ? [...this.#above(old), old] : []);
    return this.#guards.run(closing, () => {
      if (!old.stacked) return false;
      this.#closeForGood(this.#above(old), animate);
      return this.#renew(old, old.dir);
    });
  }

  /**
   * Makes a screen the whole stack, unless any other refuses to close. One that is in the stack
   * already stays as it is.
   */
  reset(screen: S, dir?: Dir, options?: TransitionOptions): Promise<boolean>;
  /** With `afresh`, one that is in the stack starts again. @internal */
  reset(screen: S, dir: Dir, options: TransitionOptions, afresh: boolean): Promise<boolean>;
  reset(
    screen: S,
    dir = Dir.RIGHT,
    { animate = true }: TransitionOptions = {},
    afresh = false,
  ): Promise<boolean> {
    this.#checkNew(screen, dir, screen);
    const others = () => this.#state.stack.filter((entry) => entry.screen !== screen).reverse();
    const closing = afresh ? () => this.#state.stack.reverse() : others;
    const timesClosed = this.#timesClosed;
    // A stack that was started anew while a guard thought is not the one that this call meant.
    const isOutdated = () => timesClosed !== this.#timesClosed;
    const toAsk = () => (isOutdated() ? [] : closing());
    return this.#guards.run(toAsk, () => {
      if (isOutdated()) return false;
      const { stack, inSight } = this.#state;
      const own = stack.find((entry) => entry.screen === screen);
      const closed = others();
      if (!own) return this.#exchange(closed, this.#insert(screen, dir, animate && !!inSight[0]));
      this.#closeForGood(closed, animate);
      if (afresh) return this.#renew(own, dir);
      this.#state.started = true;
      return closed.length ? this.#commit(closed, 'out') : this.#commit([own], 'in');
    });
  }

  /** Closes a screen, the top one by default. `force` skips its guard and any wait. */
  pop(screen?: S, options: TransitionOptions & { force?: boolean } = {}): Promise<boolean> {
    const entry = this.#find(screen ?? this.#topFor('pop'), 'pop');
    if (!options.force) {
      return this.#close(entry, { animate: options.animate, undo: !!entry.loading });
    }
    this.#swipe?.letGo();
    entry.drop();
    return this.#commit([entry], 'out');
  }

  /**
   * Closes every screen above this one, or none if any of them refuses. It does not animate unless
   * asked.
   */
  popTo(screen: S, options?: TransitionOptions): Promise<boolean>;
  /** `next` runs as soon as the stack has changed. @internal */
  popTo(screen: S, options: TransitionOptions, next: () => void): Promise<boolean>;
  popTo(
    screen: S,
    { animate = false }: TransitionOptions = {},
    next?: () => void,
  ): Promise<boolean> {
    const kept = this.#find(screen, 'popTo');
    const above = () => this.#above(kept);
    return this.#guards.run(above, () => {
      if (!kept.stacked) return false;
      const closed = above();
      unstackAll(closed, animate);
      const done = this.#commit(closed, 'out');
      next?.();
      return done;
    });
  }

  /** Closes every screen at once, asking no guard. The space can then be started again. */
  close(): void {
    this.#timesClosed++;
    this.#swipe?.letGo();
    for (const entry of this.#state.entries) entry.drop();
    this.#state.started = false;
    this.#state.reconcile();
  }

  /** The way in which a finger can take the top screen back now, if any. */
  swipeDir(): Dir | null {
    const { top, stack } = this.#state;
    return top && (stack.length > 1 || top.replaced) ? this.#wayBack(top) : null;
  }

  /**
   * Puts the top screen under a pointer that went down at `event`, if it may be swiped and, given
   * `travel`, if that is mostly the way back. A swipe at a screen that is still loading cancels the
   * wait, and holds nothing.
   */
  startSwipe(event: PointerSample, travel?: Vector2Like): Swipe<S> | null {
    const dir = this.swipeDir();
    if (!dir || (travel && !isAlong(travel, dir))) return null;
    const top = this.#state.top!;
    if (top.arrived || !top.presence.restsAt(0)) return this.#hold(top, event);
    if (this.#state.canRevive(top.replaced)) this.#swipeAway(top);
    return null;
  }

  /**
   * Stops a sliding screen under a pointer, whether it is coming in, going out or springing back.
   */
  catchTransition(event: PointerSample): Swipe<S> | null {
    const { lead, inSight } = this.#state;
    if (lead?.presence.kind !== 'moving' || lead.isFinal) return null;
    const isOverOthers = lead === lastOf(inSight) && inSight.length > 1;
    return isOverOthers && this.#wayBack(lead) ? this.#hold(lead, event) : null;
  }

  #wayBack(entry: Entry<S>): Dir | null {
    const { dir } = this.#state.timingOf(entry);
    if (!dir.x && !dir.y) return null;
    return attempt(() => entry.screen.canUntrans(dir)) ? dir : null;
  }

  #hold(entry: Entry<S>, event: PointerSample): Swipe<S> {
    this.#swipe?.onCancel();
    const swipe = new HeldScreen(this.#state, entry, event, () => this.#swipeAway(entry));
    this.#swipe = swipe;
    this.#state.reconcile();
    return swipe;
  }

  #swipeAway(entry: Entry<S>): void {
    this.#close(entry, { undo: true }).catch(report);
  }

  /**
   * Ends a screen's stay and begins another in its place: at once, since it cannot be in the
   * picture twice.
   */
  #renew(old: Entry<S>, dir: Dir): Promise<boolean> {
    const { entries } = this.#state;
    const entry = new Entry(old.screen, dir, false);
    entries.splice(entries.indexOf(old) + 1, 0, entry);
    this.#swipe?.letGo();
    old.drop();
    // In place even while it loads, so that the screen below is not seen.
    entry.jump(1);
    return this.#commit([entry], 'in');
  }

  /** Closes entries, given top first, for a new one. They come back if that is turned away. */
  #exchange(closed: Entry<S>[], entry: Entry<S>): Promise<boolean> {
    const [highest] = closed;
    const wasNeverSeen = highest?.replaced && highest.presence.restsAt(0);
    const leader = wasNeverSeen ? highest.replaced : highest;
    entry.replaced = leader;
    unstackAll(closed, entry.animate);
    // A finger may have put the leader back in the stack, and it must not wait for itself.
    for (const lower of closed.slice(1)) lower.closedWith = lower === leader ? undefined : leader;
    return this.#commit([entry], 'in');
  }

  /** For a change that could not be undone as a whole, so that no finger undoes a part of it. */
  #closeForGood(closed: Entry<S>[], animate: boolean): void {
    unstackAll(closed, animate);
    for (const entry of this.#state.entries) entry.isFinal = !entry.stacked;
  }

  /** Top first. */
  #above(entry: Entry<S>): Entry<S>[] {
    const { stack } = this.#state;
    return entry.stacked ? stack.slice(stack.indexOf(entry) + 1).reverse() : [];
  }

  /** `undo` brings back the screen that this one was about to replace. */
  #close(entry: Entry<S>, { animate = true, undo = false }): Promise<boolean> {
    return this.#guards.run(ifStacked(entry), () => {
      entry.unstack();
      if (undo) this.#state.revive(entry.replaced);
      entry.animate = animate && !!this.#state.top;
      return this.#commit([entry], 'out');
    });
  }

  /** Shows a change to the stack, and waits for these entries to be in or out. */
  async #commit(entries: Entry<S>[], wanted: 'in' | 'out'): Promise<boolean> {
    const outcomes = entries.map((entry) => entry.outcome(wanted === 'in'));
    this.#swipe?.letGo();
    if (wanted === 'in') this.#state.started = true;
    this.#state.reconcile();
    return (await Promise.all(outcomes)).every(Boolean);
  }

  /** Makes an entry, on top or just above the one that it is `replacing`. */
  #insert(screen: S, dir: Dir, animate: boolean, replacing?: Entry<S>): Entry<S> {
    this.#checkNew(screen, dir);
    const { entries, top } = this.#state;
    const entry = new Entry(screen, dir, animate);
    const last = lastOf(entries);
    if (last?.screen === screen && last.dir === dir && !last.goal) {
      // Added again as it leaves, it turns round where it is.
      this.#swipe?.letGo();
      entry.takeMovementOf(last);
    }
    if (replacing && replacing !== top) entries.splice(entries.indexOf(replacing) + 1, 0, entry);
    else entries.push(entry);
    return entry;
  }

  #checkNew(screen: S, dir: Dir, mayBeStacked?: S): void {
    const { entries } = this.#state;
    if (!screen?.frameRelay) throw new TypeError(`Expected a Screen, not ${screen}`);
    if (!dir?.enter) throw new TypeError(`Expected a Dir, not ${dir}`);
    if (screen !== mayBeStacked && [...this].includes(screen)) {
      throw new Error(
        `${screen} is already in the stack: go back to it with popTo, or use multiple for a new one`,
      );
    }
    const own = screen.stackEntry as Entry<S> | undefined;
    if (own && own.phase !== 'gone' && !entries.includes(own)) {
      throw new Error(`${screen} is in another space`);
    }
  }

  #topFor(action: string): S {
    const top = this.current();
    if (top) return top;
    throw new Error(`Cannot ${action}: the space is empty`);
  }

  #find(screen: S, action: string): Entry<S> {
    const entry = this.#state.stack.find((each) => each.screen === screen);
    if (entry) return entry;
    throw new Error(`Cannot ${action} ${screen}: it is not in the stack (${[...this].join(', ')})`);
  }
}

/** Takes entries, given top first, off the stack as one. */
function unstackAll(closed: Entry[], animate: boolean): void {
  const [highest] = closed;
  for (const entry of closed) {
    entry.unstack(entry === highest ? undefined : highest);
    entry.animate = animate;
  }
}

/** For the guards: lists an entry for as long as it is in the stack. */
function ifStacked(entry: Entry): () => Entry[] {
  return () => (entry.stacked ? [entry] : []);
}

function nextEmission(signal: SignalView<void>): Promise<void> {
  return new Promise((resolve) => {
    const connection = signal.connect(() => {
      connection.close();
      resolve();
    });
  });
}
