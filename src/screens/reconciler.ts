import { findLast, findLastIndex, lastOf } from '../arrays.js';
import { attempt, errorEvents, report } from '../errors.js';
import type { FrameSource } from '../frame/frame-loop.js';
import { Signal } from '../signals/signal.js';
import type { BaseScreen, Size } from './base-screen.js';
import type { Timing, TransitionDriver } from './driver.js';
import type { Entry } from './entry.js';
import type { FrameMode } from './frame-relay.js';
import { Guards } from './guards.js';
import { planMovement } from './movement.js';
import { activeOf, sceneOf } from './scene.js';

/**
 * Brings screens into line with the stack. Callers only mark entries as stacked or not, and call
 * `reconcile`, which works out the next hook from the state alone and runs one at a time. So hooks
 * stay paired whatever they call.
 */
export class Reconciler<S extends BaseScreen> {
  /** Bottom first: the stack, and the entries that have left it but not yet the picture. */
  readonly entries: Entry<S>[] = [];
  readonly changed = new Signal();
  readonly guards: Guards = new Guards(this);
  /** Bottom first. */
  inSight: Entry<S>[] = [];
  /** The entry that takes input, from the start of its transition. */
  active?: Entry<S>;
  focused?: Entry<S>;
  /** False while only `initAdd` has been called. */
  started = false;
  /** Whether the whole stack is out of view, so that no screen has focus or frames. */
  suspended = false;
  /** Whether the stack is inside a screen that lacks focus, so that none of its own has any. */
  covered = false;

  readonly #frames: FrameSource;
  readonly #driver: TransitionDriver<S>;
  #size: Size = { width: 0, height: 0 };
  #sceneStart = 0;
  #sceneDuration = 0;
  /** Time stands still while `reconcile` runs. */
  #frozenTime?: number;
  /** Whether a hook has changed the stack again. */
  #dirty = false;

  constructor(frames: FrameSource, driver: TransitionDriver<S>) {
    this.#frames = frames;
    this.#driver = driver;
  }

  get now(): number {
    return (
      this.#frozenTime ?? this.#sceneStart + Math.min(this.#sceneDuration, this.#driver.elapsed())
    );
  }

  /** Bottom first. */
  get stack(): Entry<S>[] {
    return this.entries.filter((entry) => entry.stacked);
  }

  get top(): Entry<S> | undefined {
    return findLast(this.entries, (entry) => entry.stacked);
  }

  /** The highest entry that is moving or held. */
  get lead(): Entry<S> | undefined {
    return findLast(this.inSight, (entry) => entry.presence.kind !== 'still');
  }

  timingOf(entry: Entry): Timing {
    return entry.timing ?? this.#driver.timing(entry.dir);
  }

  resize(size: Size): void {
    if (size.width === this.#size.width && size.height === this.#size.height) return;
    this.#size = size;
    // A listener may change the stack, or the size once more.
    for (const { screen } of [...this.entries]) {
      screen.spaceSize.update(this.#size);
      screen.frameRelay.invalidate();
    }
  }

  /** Puts a leaving entry back in the stack, along with those that were closed with it. */
  revive(leader?: Entry): void {
    for (const entry of this.#closedWith(leader)) {
      const isBackAlready = this.stack.some((other) => other.screen === entry.screen);
      if (!isBackAlready) entry.stacked = true;
    }
  }

  /** Whether all the screens that `revive` would bring back let a finger do so. */
  canRevive(leader?: Entry): boolean {
    return this.#closedWith(leader).every(({ screen }) =>
      attempt(() => screen.canReturn?.() ?? true),
    );
  }

  #closedWith(leader?: Entry): Entry<S>[] {
    if (!leader) return [];
    return this.entries.filter((entry) => entry === leader || entry.closedWith === leader);
  }

  /** If a hook calls this, it only notes that there is more to do. */
  reconcile(now = this.now): void {
    this.#dirty = true;
    if (this.#frozenTime !== undefined) return;
    this.#frozenTime = now;
    try {
      while (this.#dirty) {
        for (let hook = this.#nextHook(); hook; hook = this.#nextHook()) hook();
        this.#dirty = false;
        this.#show();
        // These come last, when the screen can be seen and is no longer inert.
        if (!this.#dirty) this.#giveInput();
        if (!this.#dirty) this.#giveFocus();
      }
    } finally {
      this.#frozenTime = undefined;
    }
    this.changed.emit();
  }

  /** The most urgent hook, if any is due. */
  #nextHook(): (() => void) | undefined {
    const { entries, top, active, focused, started } = this;

    // A screen that is added again while it leaves must first finish with its earlier entry.
    const fresh = entries.find(
      (entry) => entry.phase === 'new' && entry.stacked && !entry.screen.stackEntry,
    );
    if (fresh) return () => fresh.init(this.#size);

    if (top && this.#isDueForRetry(top)) return () => top.retry();

    // Waking comes before moving, since it may hold the transition.
    const isComing = (entry: Entry) => entry === top || (entry.entering && entry.animate);
    const coming = entries.find((entry) => entry.canWake && isComing(entry));
    if (coming && started) return () => this.#wake(coming);

    this.inSight = planMovement(entries, this);
    if (active && active !== this.#dueForInput()) return () => this.#withdrawInput(active);
    if (focused && focused !== this.#dueForFocus()) return () => this.#withdrawFocus(focused);

    const ended = findLast(entries, (entry) => entry.hasLeft());
    if (ended?.awake) return () => ended.sleep();
    if (ended) return () => this.#dispose(ended);

    const atRest = started && !this.lead && !top?.loading;
    const needed = atRest ? [...this.inSight, ...this.#keptAwake()] : this.inSight;
    const missing = needed.find((entry) => entry.canWake);
    if (missing) return () => this.#wake(missing);

    if (!atRest) return;
    const unneeded = entries.find(
      (entry) => entry.awake && entry.arrived && !needed.includes(entry),
    );
    if (unneeded) return () => unneeded.sleep();
  }

  /** A screen that failed to load under others loads again as it comes to the top. */
  #isDueForRetry(top: Entry<S>): boolean {
    return top.failed === 'below' && top !== this.active && top !== this.focused;
  }

  /** The screen below the top is kept ready for a swipe. */
  #keptAwake(): Entry<S>[] {
    const { stack } = this;
    return [...stack.slice(-2), ...stack.filter(({ screen }) => screen.staysAwake?.())];
  }

  #wake(entry: Entry<S>): void {
    entry.wake((failure) => {
      if (failure) this.#undoFailedLoad(entry, failure.error);
      this.reconcile();
    });
  }

  #dueForInput(): Entry<S> | undefined {
    return this.suspended ? undefined : activeOf(this.inSight);
  }

  #giveInput(): void {
    const entry = this.#dueForInput();
    if (!entry?.awake || this.active) return;
    this.active = entry;
    attempt(() => entry.screen.gainedInput?.());
  }

  #withdrawInput(entry: Entry<S>): void {
    this.active = undefined;
    attempt(() => entry.screen.lostInput?.());
  }

  #dueForFocus(): Entry<S> | undefined {
    const highest = lastOf(this.inSight);
    const isAtRest = !this.lead && !highest?.starting;
    return isAtRest && !this.suspended && !this.covered ? highest : undefined;
  }

  #giveFocus(): void {
    const entry = this.#dueForFocus();
    if (!entry?.awake || this.focused) return;
    this.focused = entry;
    attempt(() => entry.screen.gainedFocus());
  }

  #withdrawFocus(entry: Entry<S>): void {
    this.focused = undefined;
    attempt(() => entry.screen.lostFocus());
  }

  #dispose(entry: Entry<S>): void {
    this.entries.splice(this.entries.indexOf(entry), 1);
    entry.dispose();
  }

  /** Gives frames to the screens in sight, and their movement to the driver. */
  #show(): void {
    const { inSight, now } = this;
    const transiting = !!this.lead;
    const overlayLevel = findLastIndex(inSight, (entry) => entry.screen.isOverlay() && entry.goal);
    for (const entry of this.entries) {
      if (!entry.awake) continue;
      const level = inSight.indexOf(entry);
      entry.transiting = transiting && level >= 0;
      const frames = level < 0 || this.suspended ? undefined : this.#frames;
      entry.screen.frameRelay.setSource(frames, this.#frameModeOf(entry, level < overlayLevel));
    }
    const scene = sceneOf(inSight, now);
    this.#sceneStart = now;
    this.#sceneDuration = scene.duration;
    this.#driver.play(scene, () => this.reconcile(now + scene.duration));
  }

  #frameModeOf(entry: Entry<S>, isUnderOverlay: boolean): FrameMode {
    if (entry.screen.updatesOnlyWithFocus?.()) {
      return entry === this.#dueForFocus() ? 'live' : 'paintOnly';
    }
    return isUnderOverlay ? 'paintOnDemand' : 'live';
  }

  /** Undoes the call that was waiting for the load, which then rejects. */
  #undoFailedLoad(entry: Entry<S>, error: unknown): void {
    const { entries } = this;
    let undone = [entry];
    errorEvents.noteFailure?.(entry.screen, error);
    if (!entry.arrived) {
      // With nothing to go back to, a screen that lacks its assets is better than none.
      if (entries.length > 1) entry.stacked = false;
      this.revive(entry.replaced);
    } else if (entry === this.top) {
      undone = entries.slice(entries.indexOf(entry) + 1).filter(({ goal }) => goal);
      for (const closed of undone) this.revive(closed);
    }
    entry.failed = entry === this.top ? 'onTop' : 'below';
    const awaited = undone.filter((each) => each.fail(error));
    if (!awaited.length) report(error);
  }
}
