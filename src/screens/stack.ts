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
import { HeldScreen, isAlong, type Swipe } from './swipe.js';

export interface TransitionOptions {
  animate?: boolean;
}

/**
 * The calls that change a stack of screens, and their rules. `ScreenSpace` and `<screen-space>`
 * both run on it.
 */
export class Stack<S extends BaseScreen> implements Iterable<S> {
  /** Fires after each change to the stack, to a swipe, or to what is moving or loading. */
  readonly changed: SignalView<void>;

  readonly #state: Reconciler<S>;
  readonly #guards = new Guards(() => this.#state.changed.emit());
  #swipe?: HeldScreen<S>;

  constructor(frames: FrameSource, driver: TransitionDriver<S>) {
    this.#state = new Reconciler(frames, driver);
    this.changed = this.#state.changed;
  }

  /** The size of the view, in the units of layers and pointer events. */
  setSize(width: number, height: number): void {
    checkNumber('width', width);
    checkNumber('height', height);
    this.#state.resize({ width, height });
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
    return below.findLast((entry) => entry.stacked)?.screen ?? null;
  }

  /** How far the view is toward `target()`, from 0 to 1. At rest, 0. */
  transPct(): number {
    const { lead, now } = this.#state;
    if (!lead) return 0;
    const presence = lead.presence.at(now);
    return lead.entering ? presence : 1 - presence;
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
    this.#checkNew(screen, way, old);
    return this.#guards.run(ifStacked(old), () => {
      if (!old.stacked) {
        // Another call closed it while its guard was thinking. That may have been the same
        // replacement.
        return this.current() === screen ? this.add(screen) : false;
      }
      if (old.screen === screen) return this.#restart(old, way);
      const entry = this.#insert(screen, way, animate, old);
      const wasNeverSeen = old.replaced && old.presence.restsAt(0);
      entry.replaced = wasNeverSeen ? old.replaced : old;
      old.unstack();
      old.animate = animate;
      return this.#commit([entry], 'in');
    });
  }

  /** Closes a screen, the top one by default. `force` skips its guard and any wait. */
  pop(screen?: S, options: TransitionOptions & { force?: boolean } = {}): Promise<boolean> {
    const entry = screen ? this.#find(screen, 'pop') : this.#state.top;
    if (!entry) throw new Error('Cannot pop: the space is empty');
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
    const above = () => {
      const { stack } = this.#state;
      return kept.stacked ? stack.slice(stack.indexOf(kept) + 1).reverse() : [];
    };
    return this.#guards.run(above, () => {
      if (!kept.stacked) return false;
      const closed = above();
      const [highest] = closed;
      for (const entry of closed) {
        entry.unstack(entry === highest ? undefined : highest);
        entry.animate = animate;
      }
      const done = this.#commit(closed, 'out');
      next?.();
      return done;
    });
  }

  /** Closes every screen at once, asking no guard. The space can then be started again. */
  close(): void {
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
    this.#swipeAway(top);
    return null;
  }

  /**
   * Stops a sliding screen under a pointer, whether it is coming in, going out or springing back.
   */
  catchTransition(event: PointerSample): Swipe<S> | null {
    const { lead, inSight } = this.#state;
    if (lead?.presence.kind !== 'moving') return null;
    const isOverOthers = lead === inSight.at(-1) && inSight.length > 1;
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
  #restart(old: Entry<S>, dir: Dir): Promise<boolean> {
    const { entries } = this.#state;
    const entry = new Entry(old.screen, dir, false);
    entries.splice(entries.indexOf(old) + 1, 0, entry);
    this.#swipe?.letGo();
    old.drop();
    return this.#commit([entry], 'in');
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
    const last = entries.at(-1);
    if (last?.screen === screen && last.dir === dir && !last.goal) {
      // Added again as it leaves, it turns round where it is.
      this.#swipe?.letGo();
      entry.takeMovementOf(last);
    }
    if (replacing && replacing !== top) entries.splice(entries.indexOf(replacing) + 1, 0, entry);
    else entries.push(entry);
    return entry;
  }

  #checkNew(screen: S, dir: Dir, leaving?: Entry<S>): void {
    const { entries, stack } = this.#state;
    if (!screen?.frameRelay) throw new TypeError(`Expected a Screen, not ${screen}`);
    if (!dir?.enter) throw new TypeError(`Expected a Dir, not ${dir}`);
    if (screen !== leaving?.screen && screensOf(stack).includes(screen)) {
      throw new Error(
        `${screen} is already in the stack: go back to it with popTo, or use multiple for a new one`,
      );
    }
    const own = screen.stackEntry as Entry<S> | undefined;
    if (own && own.phase !== 'gone' && !entries.includes(own)) {
      throw new Error(`${screen} is in another space`);
    }
  }

  #find(screen: S, action: string): Entry<S> {
    const entry = this.#state.stack.find((each) => each.screen === screen);
    if (entry) return entry;
    throw new Error(`Cannot ${action} ${screen}: it is not in the stack (${[...this].join(', ')})`);
  }
}

function screensOf<S extends BaseScreen>(entries: Entry<S>[]): S[] {
  return entries.map((entry) => entry.screen);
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
