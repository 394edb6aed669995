import { lastOf } from '../arrays.js';
import { attempt, report } from '../errors.js';
import type { PointerSample } from '../flick/velocity.js';
import type { FrameSource } from '../frame/frame-loop.js';
import type { Vector2Like } from '../math/vector2.js';
import type { BaseScreen } from './base-screen.js';
import { Dir } from './dir.js';
import type { TransitionDriver } from './driver.js';
import { exchange, insert, stackedAbove, unstackAll, unstackForGood } from './edits.js';
import { Entry } from './entry.js';
import { Reconciler } from './reconciler.js';
import { StackView } from './stack-view.js';
import { HeldScreen, isAlong, type Swipe } from './swipe.js';

export interface TransitionOptions {
  animate?: boolean;
}

/** The calls that change a stack of screens. `ScreenSpace` and `<screen-space>` both run on it. */
export class Stack<S extends BaseScreen> extends StackView<S> {
  readonly #state: Reconciler<S>;
  #swipe?: HeldScreen<S>;
  #timesClosed = 0;

  constructor(frames: FrameSource, driver: TransitionDriver<S>) {
    const state = new Reconciler(frames, driver);
    super(state);
    this.#state = state;
  }

  /** For what only the tags and their features do to a stack. @internal */
  get reconciler(): Reconciler<S> {
    return this.#state;
  }

  /** Puts a screen on the stack without waking it. Only for the start, before the first `add`. */
  initAdd(screen: S, dir = Dir.RIGHT): void {
    this.#insert(screen, dir, false).jump(1);
    this.#state.reconcile();
  }

  /** Adding the top screen again does nothing. The first screen appears at once. */
  add(screen: S, dir = Dir.RIGHT, { animate = true }: TransitionOptions = {}): Promise<boolean> {
    const { top, inSight } = this.#state;
    if (top && top.screen === screen) return this.commitEntries([top], 'in');
    return this.commitEntries([this.#insert(screen, dir, animate && inSight.length > 0)], 'in');
  }

  /**
   * The new screen takes the top one's place and, unless given another, its direction. Replacing
   * the top screen with itself starts it afresh.
   */
  replace(screen: S, dir?: Dir, { animate = true }: TransitionOptions = {}): Promise<boolean> {
    const old = this.#state.top;
    if (!old) throw new Error(`Cannot replace with ${screen}: the space is empty`);
    dir ??= old.dir;
    this.#checkNew(screen, dir, old.screen);
    return this.#state.guards.run(ifStacked(old), () => {
      // Another call, perhaps for the same replacement, closed it while its guard was deciding.
      if (!old.stacked) return this.current() === screen && this.add(screen);
      if (old.screen === screen) return this.#renew(old, dir);
      return this.#exchange([old], this.#insert(screen, dir, animate, old));
    });
  }

  /**
   * Closes a screen, the top one by default, with all above it, and starts it afresh from `init`.
   * If any of them refuses, nothing changes.
   */
  restart(screen?: S, { animate = true }: TransitionOptions = {}): Promise<boolean> {
    const { entries } = this.#state;
    const old = this.#find(screen ?? this.#topFor('restart'), 'restart');
    const closing = () => (old.stacked ? [...stackedAbove(entries, old), old] : []);
    return this.#state.guards.run(closing, () => {
      if (!old.stacked) return false;
      unstackForGood(entries, stackedAbove(entries, old), animate);
      return this.#renew(old, old.dir);
    });
  }

  /**
   * Makes a screen the whole stack, unless any other refuses to close. If the screen is in the
   * stack already, it stays as it is.
   */
  reset(screen: S, dir?: Dir, options?: TransitionOptions): Promise<boolean>;
  /** With `afresh`, a screen that is in the stack starts again. @internal */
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
    // A stack that was started anew while a guard was deciding is not the one that this call meant.
    const isOutdated = () => timesClosed !== this.#timesClosed;
    const toAsk = () => (isOutdated() ? [] : closing());
    return this.#state.guards.run(toAsk, () => {
      if (isOutdated()) return false;
      const { entries, stack, inSight } = this.#state;
      const own = stack.find((entry) => entry.screen === screen);
      const closed = others();
      if (!own) return this.#exchange(closed, this.#insert(screen, dir, animate && !!inSight[0]));
      unstackForGood(entries, closed, animate);
      if (afresh) return this.#renew(own, dir);
      this.#state.started = true;
      return closed.length ? this.commitEntries(closed, 'out') : this.commitEntries([own], 'in');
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
    return this.commitEntries([entry], 'out');
  }

  /** Closes every screen above this one, unless any refuses. It animates only if asked to. */
  popTo(screen: S, options?: TransitionOptions): Promise<boolean>;
  /** `next` runs as soon as the stack has changed. @internal */
  popTo(screen: S, options: TransitionOptions, next: () => void): Promise<boolean>;
  popTo(
    screen: S,
    { animate = false }: TransitionOptions = {},
    next?: () => void,
  ): Promise<boolean> {
    const kept = this.#find(screen, 'popTo');
    const above = () => stackedAbove(this.#state.entries, kept);
    return this.#state.guards.run(above, () => {
      if (!kept.stacked) return false;
      const closed = above();
      unstackAll(closed, animate);
      const done = this.commitEntries(closed, 'out');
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

  /** The direction in which a finger can take the top screen back now, if any. */
  swipeDir(): Dir | null {
    const { top, stack } = this.#state;
    return top && (stack.length > 1 || top.replaced) ? this.#backDirOf(top) : null;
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

  /** Stops a sliding screen under a pointer, be it coming in, going out or springing back. */
  catchTransition(event: PointerSample): Swipe<S> | null {
    const { lead, inSight } = this.#state;
    if (lead?.presence.kind !== 'moving' || lead.isFinal) return null;
    const isOverOthers = lead === lastOf(inSight) && inSight.length > 1;
    return isOverOthers && this.#backDirOf(lead) ? this.#hold(lead, event) : null;
  }

  #backDirOf(entry: Entry<S>): Dir | null {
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

  /** Replaces a screen's entry with a new one, at once, since it cannot be in the picture twice. */
  #renew(old: Entry<S>, dir: Dir): Promise<boolean> {
    const entry = new Entry(old.screen, dir, false);
    insert(this.#state.entries, entry, old);
    this.#swipe?.letGo();
    old.drop();
    // It is in place even while it loads, so that the screen below is not seen.
    entry.jump(1);
    return this.commitEntries([entry], 'in');
  }

  #exchange(closed: Entry<S>[], entry: Entry<S>): Promise<boolean> {
    exchange(closed, entry);
    return this.commitEntries([entry], 'in');
  }

  /** `undo` brings back the screen that this one was about to replace. */
  #close(entry: Entry<S>, { animate = true, undo = false }): Promise<boolean> {
    return this.#state.guards.run(ifStacked(entry), () => {
      entry.unstack();
      if (undo) this.#state.revive(entry.replaced);
      entry.animate = animate && !!this.#state.top;
      return this.commitEntries([entry], 'out');
    });
  }

  /** Shows a change to the stack, and waits for these entries to be in or out. @internal */
  async commitEntries(entries: Entry<S>[], wanted: 'in' | 'out'): Promise<boolean> {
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
      // A screen that is added again as it leaves turns round where it is.
      this.#swipe?.letGo();
      entry.takeMovementOf(last);
    }
    insert(entries, entry, replacing === top ? undefined : replacing);
    return entry;
  }

  /** Throws for arguments of the wrong type, which a tag never passes. @internal */
  protected checkTypes?(screen: S, dir: Dir): void;

  #checkNew(screen: S, dir: Dir, mayBeStacked?: S): void {
    this.checkTypes?.(screen, dir);
    if (screen !== mayBeStacked && [...this].includes(screen)) {
      throw new Error(
        `${screen} is already in the stack: go back to it with popTo, or use multiple for a new one`,
      );
    }
    const own = screen.stackEntry as Entry<S> | undefined;
    if (own && own.phase !== 'gone' && !this.#state.entries.includes(own)) {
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

/** For the guards: lists an entry for as long as it is in the stack. */
function ifStacked(entry: Entry): () => Entry[] {
  return () => (entry.stacked ? [entry] : []);
}
