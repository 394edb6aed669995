import { attempt, checkNumber, report } from '../errors.js';
import type { PointerSample } from '../flick/velocity.js';
import type { FrameManager, FrameSource } from '../frame/frame-manager.js';
import type { Vector2Like } from '../math/vector2.js';
import type { SignalView } from '../react/signal.js';
import { Value } from '../react/value.js';
import { Dir } from './dir.js';
import type { TransitionDriver } from './driver.js';
import { Entry } from './entry.js';
import { Guards } from './guards.js';
import { LayerDriver } from './layer-driver.js';
import type { Screen, Size } from './screen.js';
import { Stage } from './stage.js';
import { HeldScreen, isAlong, type Swipe } from './swipe.js';

export interface ScreenSpaceOptions extends Partial<Size> {
  /** Of a whole transition. Default: 350 ms. */
  duration?: number;
  /** Takes the share of the time, and gives the share of the way. */
  easing?: (share: number) => number;
  /** Shows the screens in place of their layers. @internal */
  driver?: TransitionDriver;
}

export interface TransitionOptions {
  animate?: boolean;
}

/**
 * A stack of screens laid out in 2D. Each call changes the stack as soon as the guards agree, and the picture follows.
 * Bad input throws. The promises resolve to true when done and to false when refused or undone; they reject when a
 * screen fails to load.
 */
export class ScreenSpace implements Iterable<Screen> {
  static readonly UP = Dir.UP;
  static readonly DOWN = Dir.DOWN;
  static readonly LEFT = Dir.LEFT;
  static readonly RIGHT = Dir.RIGHT;
  static readonly IN = Dir.IN;
  static readonly OUT = Dir.OUT;
  static readonly FLIP = Dir.FLIP;

  /** Fires after each change to the stack, to a swipe, or to what is moving or loading. */
  readonly changed: SignalView<void>;

  readonly #size = new Value<Size>({ width: 0, height: 0 });
  readonly #stage: Stage;
  readonly #guards = new Guards(() => this.#stage.changed.emit());
  #swipe?: HeldScreen;

  constructor(frames: FrameManager, options?: ScreenSpaceOptions);
  /** @internal */
  constructor(frames: FrameSource, options: { driver: TransitionDriver });
  constructor(
    frames: FrameSource,
    { width = 0, height = 0, duration, easing, driver }: ScreenSpaceOptions = {},
  ) {
    if (!frames?.paint) throw new TypeError(`A ScreenSpace needs a FrameManager, not ${frames}`);
    this.#stage = new Stage(
      frames,
      driver ?? new LayerDriver(frames as FrameManager, duration, easing),
      this.#size,
    );
    this.changed = this.#stage.changed;
    this.setSize(width, height);
  }

  /** The size of the view, in the units of layers and pointer events. */
  setSize(width: number, height: number): void {
    const old = this.#size.get();
    if (checkNumber('width', width) === old.width && height === old.height) return;
    this.#size.update({ width, height: checkNumber('height', height) });
    for (const { screen } of [...this.#stage.entries]) {
      screen.spaceSize.update(this.#size.get());
      screen.frameRelay.outdate();
    }
  }

  /** From top to bottom. */
  [Symbol.iterator](): Iterator<Screen> {
    return screensOf(this.#stage.stack).reverse().values();
  }

  screenCount(): number {
    return this.#stage.stack.length;
  }

  /** 0 is the top. */
  screen(index: number): Screen {
    const screens = [...this];
    return screens[
      checkNumber('index', index, `below the count of ${screens.length} screens`, index in screens)
    ];
  }

  current(): Screen | null {
    return this.#stage.top?.screen ?? null;
  }

  bottom(): Screen | null {
    return this.#stage.stack[0]?.screen ?? null;
  }

  /** The screen between its `gainedFocus` and its `lostFocus`. */
  focus(): Screen | null {
    return this.#stage.focused?.screen ?? null;
  }

  /** The screens to draw, bottom first, with any that is on its way out. */
  showing(): Screen[] {
    return screensOf(this.#stage.inSight);
  }

  isTransiting(): boolean {
    return !!this.#stage.lead;
  }

  /** Whether the top screen's `wake` is holding a transition. */
  isLoading(): boolean {
    return !!this.#stage.top?.loading;
  }

  /** The screen that is coming in, or that a pop or a swipe reveals. */
  target(): Screen | null {
    const { lead, entries } = this.#stage;
    if (!lead) return null;
    const below = entries.slice(0, entries.indexOf(lead)).findLast((entry) => entry.stacked);
    return (isEntering(lead) ? lead : below)?.screen ?? null;
  }

  /** How far the view is toward `target()`, from 0 to 1. At rest, 0. */
  transPct(): number {
    const { lead, now } = this.#stage;
    return !lead ? 0 : isEntering(lead) ? lead.presence.at(now) : 1 - lead.presence.at(now);
  }

  /** Resolves once nothing moves, loads or waits for a guard. */
  async settled(): Promise<void> {
    // A hook may be the caller, in the midst of a change.
    await undefined;
    while (this.isTransiting() || this.isLoading() || this.#guards.pending) {
      await new Promise<void>((resolve) => {
        const watch = this.changed.connect(() => resolve(watch.close()));
      });
    }
  }

  /** Puts a screen on the stack without waking it. Only for the start, before the first `add`. */
  initAdd(screen: Screen, dir = Dir.RIGHT): void {
    if (this.#stage.started) throw new Error(`Cannot initAdd ${screen} after the first add`);
    const entry = this.#insert(screen, dir, false);
    entry.jump(1);
    this.#stage.reconcile();
  }

  /** Adding the top screen again does nothing. The first screen appears at once. */
  add(
    screen: Screen,
    dir = Dir.RIGHT,
    { animate = true }: TransitionOptions = {},
  ): Promise<boolean> {
    const { top, inSight } = this.#stage;
    const entry =
      top && top.screen === screen ? top : this.#insert(screen, dir, animate && inSight.length > 0);
    return this.#commit([entry], true);
  }

  /** The new screen takes the top one's place and, unless given another, its direction. The top one itself starts afresh. */
  replace(screen: Screen, dir?: Dir, { animate = true }: TransitionOptions = {}): Promise<boolean> {
    const old = this.#stage.top;
    if (!old) throw new Error(`Cannot replace with ${screen}: the space is empty`);
    this.#checkNew(screen, (dir ??= old.dir), old);
    return this.#guards.run(
      () => (old.stacked ? [old] : []),
      () => {
        if (!old.stacked) return this.current() === screen && this.add(screen);
        if (old.screen === screen) return this.#restart(old, dir);
        const entry = this.#insert(screen, dir, animate, old);
        entry.replaced = old.replaced && old.presence.restsAt(0) ? old.replaced : old;
        old.unstack();
        old.animate = animate;
        return this.#commit([entry], true);
      },
    );
  }

  /** Closes a screen, the top one by default. `force` skips its guard and any wait. */
  pop(screen?: Screen, options: TransitionOptions & { force?: boolean } = {}): Promise<boolean> {
    const entry = screen ? this.#find(screen, 'pop') : this.#stage.top;
    if (!entry) throw new Error('Cannot pop: the space is empty');
    if (!options.force) return this.#close(entry, options.animate, !!entry.loading);
    this.#swipe?.letGo();
    entry.unstack();
    entry.jump(0);
    return this.#commit([entry], false);
  }

  /** Closes every screen above this one, or none if any of them refuses. It does not animate unless asked. */
  popTo(screen: Screen, options?: TransitionOptions): Promise<boolean>;
  /** `next` runs as soon as the stack has changed. @internal */
  popTo(screen: Screen, options: TransitionOptions, next: () => void): Promise<boolean>;
  popTo(
    screen: Screen,
    { animate = false }: TransitionOptions = {},
    next?: () => void,
  ): Promise<boolean> {
    const kept = this.#find(screen, 'popTo');
    const above = () => {
      const { stack } = this.#stage;
      return kept.stacked ? stack.slice(stack.indexOf(kept) + 1).reverse() : [];
    };
    return this.#guards.run(above, () => {
      if (!kept.stacked) return false;
      const closed = above();
      for (const entry of closed) {
        entry.unstack(entry === closed[0] ? undefined : closed[0]);
        entry.animate = animate;
      }
      const done = this.#commit(closed, false);
      next?.();
      return done;
    });
  }

  /** Closes every screen at once, asking no guard. The space can then be started again. */
  close(): void {
    this.#swipe?.letGo();
    for (const entry of this.#stage.entries) {
      entry.unstack();
      entry.jump(0);
    }
    this.#stage.started = false;
    this.#stage.reconcile();
  }

  /** The way in which a finger can take the top screen back now, if any. */
  swipeDir(): Dir | null {
    const { top, stack } = this.#stage;
    return top && (stack.length > 1 || top.replaced) ? this.#wayBack(top) : null;
  }

  /**
   * Puts the top screen under a pointer that went down at `event`, if it may be swiped and, given `travel`, if that
   * is mostly the way back. A swipe at a screen that is still loading cancels the wait, and holds nothing.
   */
  startSwipe(event: PointerSample, travel?: Vector2Like): Swipe | null {
    const dir = this.swipeDir();
    if (!dir || (travel && !isAlong(travel, dir))) return null;
    const top = this.#stage.top!;
    if (top.arrived || !top.presence.restsAt(0)) return this.#hold(top, event);
    this.#close(top, true, true).catch(report);
    return null;
  }

  /** Stops a sliding screen under a pointer, whether it is coming in, going out or springing back. */
  catchTransition(event: PointerSample): Swipe | null {
    const { lead, inSight } = this.#stage;
    const catchable =
      lead?.presence.kind === 'moving' && lead === inSight.at(-1) && inSight.length > 1;
    return catchable && this.#wayBack(lead) ? this.#hold(lead, event) : null;
  }

  #wayBack(entry: Entry): Dir | null {
    const { dir } = this.#stage.timingOf(entry);
    return (dir.x || dir.y) && attempt(() => entry.screen.canUntrans(dir)) ? dir : null;
  }

  #hold(entry: Entry, event: PointerSample): Swipe {
    this.#swipe?.onCancel();
    const swipe = new HeldScreen(this.#stage, entry, event, () =>
      this.#close(entry, true, true).catch(report),
    );
    this.#swipe = swipe;
    this.#stage.reconcile();
    return swipe;
  }

  /** Ends a screen's stay and begins another in its place: at once, since it cannot be in the picture twice. */
  #restart(old: Entry, dir: Dir): Promise<boolean> {
    const { entries } = this.#stage;
    const entry = new Entry(old.screen, dir, false);
    entries.splice(entries.indexOf(old) + 1, 0, entry);
    this.#swipe?.letGo();
    old.unstack();
    old.jump(0);
    return this.#commit([entry], true);
  }

  /** `undo` brings back the screen that this one was about to replace. */
  #close(entry: Entry, animate = true, undo: boolean): Promise<boolean> {
    return this.#guards.run(
      () => (entry.stacked ? [entry] : []),
      () => {
        entry.unstack();
        if (undo) this.#stage.revive(entry.replaced);
        entry.animate = animate && !!this.#stage.top;
        return this.#commit([entry], false);
      },
    );
  }

  /** Shows a change to the stack, and waits for these entries to be in or out. */
  async #commit(entries: Entry[], wantsIn: boolean): Promise<boolean> {
    const outcomes = entries.map((entry) => entry.outcome(wantsIn));
    this.#swipe?.letGo();
    this.#stage.started ||= wantsIn;
    this.#stage.reconcile();
    return (await Promise.all(outcomes)).every(Boolean);
  }

  #insert(screen: Screen, dir: Dir, animate: boolean, over?: Entry): Entry {
    this.#checkNew(screen, dir);
    const { entries } = this.#stage;
    const entry = new Entry(screen, dir, animate);
    const last = entries.at(-1);
    if (last?.screen === screen && last.dir === dir && !last.goal) {
      // Added again as it leaves, it turns round where it is.
      this.#swipe?.letGo();
      [entry.presence, last.presence] = [last.presence, entry.presence];
      entry.timing = last.timing;
    }
    entries.splice(
      over && over !== this.#stage.top ? entries.indexOf(over) + 1 : entries.length,
      0,
      entry,
    );
    return entry;
  }

  #checkNew(screen: Screen, dir: Dir, leaving?: Entry): void {
    const { entries, stack } = this.#stage;
    if (!screen?.frameRelay) throw new TypeError(`Expected a Screen, not ${screen}`);
    if (!dir?.enter) throw new TypeError(`Expected a Dir, not ${dir}`);
    if (screen !== leaving?.screen && screensOf(stack).includes(screen)) {
      throw new Error(
        `${screen} is already in the stack: go back to it with popTo, or use multiple for a new one`,
      );
    }
    if (
      screen.stackEntry &&
      screen.stackEntry.phase !== 'gone' &&
      !entries.includes(screen.stackEntry)
    ) {
      throw new Error(`${screen} is in another space`);
    }
  }

  #find(screen: Screen, action: string): Entry {
    const entry = this.#stage.stack.find((each) => each.screen === screen);
    if (!entry)
      throw new Error(
        `Cannot ${action} ${screen}: it is not in the stack (${[...this].join(', ')})`,
      );
    return entry;
  }
}

const screensOf = (entries: Entry[]) => entries.map((entry) => entry.screen);

const isEntering = (entry: Entry) => entry.stacked && !entry.arrived;
