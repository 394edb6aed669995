import { attempt, report } from '../errors.js';
import type { FrameSource } from '../frame/frame-manager.js';
import { Signal } from '../react/signal.js';
import type { Value } from '../react/value.js';
import type { Timing, TransitionDriver } from './driver.js';
import type { Entry } from './entry.js';
import { sceneOf } from './scene.js';
import type { Size } from './screen.js';

/**
 * Brings screens into line with the stack. Callers only mark entries as stacked or not, and call `reconcile`, which
 * works out the next hook from the state alone and runs one at a time. So hooks stay paired whatever they call.
 */
export class Stage {
  /** Bottom first: the stack, and the entries that have left it but not yet the picture. */
  readonly entries: Entry[] = [];
  readonly changed = new Signal();
  /** Bottom first. */
  inSight: Entry[] = [];
  focused?: Entry;
  /** False while only `initAdd` has been called. */
  started = false;

  readonly #frames: FrameSource;
  readonly #driver: TransitionDriver;
  readonly #size: Value<Size>;
  #sceneStart = 0;
  #sceneDuration = 0;
  /** The time, which stands still while reconciling. */
  #now?: number;
  #dirty = false;

  constructor(frames: FrameSource, driver: TransitionDriver, size: Value<Size>) {
    this.#frames = frames;
    this.#driver = driver;
    this.#size = size;
  }

  get now(): number {
    return this.#now ?? this.#sceneStart + Math.min(this.#sceneDuration, this.#driver.elapsed());
  }

  /** Bottom first. */
  get stack(): Entry[] {
    return this.entries.filter((entry) => entry.stacked);
  }

  get top(): Entry | undefined {
    return this.entries.findLast((entry) => entry.stacked);
  }

  /** The highest entry that is moving or held. */
  get lead(): Entry | undefined {
    return this.inSight.findLast((entry) => entry.presence.kind !== 'still');
  }

  timingOf(entry: Entry): Timing {
    return entry.timing ?? this.#driver.timing(entry.dir);
  }

  /** Puts an entry that has not yet left the picture back in the stack, with those that were closed with it. */
  revive(leader?: Entry): void {
    for (const entry of this.entries) {
      if (!leader || (entry !== leader && entry.closedWith !== leader)) continue;
      entry.stacked ||= !this.entries.some(
        (other) => other.stacked && other.screen === entry.screen,
      );
    }
  }

  reconcile(now = this.now): void {
    this.#dirty = true;
    if (this.#now !== undefined) return;
    this.#now = now;
    try {
      while (this.#dirty) {
        while (this.#step());
        this.#dirty = false;
        this.#show();
        // Focus comes last, when the screen can be seen and can take input.
        const wanted = this.#dirty || this.focused ? undefined : this.#wantsFocus();
        if (wanted) attempt(() => (this.focused = wanted).screen.gainedFocus());
      }
    } finally {
      this.#now = undefined;
    }
    this.changed.emit();
  }

  /** Runs the most urgent hook, and tells whether there was one. */
  #step(): boolean {
    const { entries, top, focused } = this;
    const act = (entry: Entry | undefined, action: (entry: Entry) => void) =>
      !!entry && (action(entry), true);
    const wake = (entry: Entry) => entry.wake((failure) => this.#loaded(entry, failure));

    // A screen that is added again while it leaves must first end its earlier stay.
    const fresh = entries.find(
      (entry) => entry.phase === 'new' && entry.stacked && !entry.screen.stackEntry,
    );
    if (fresh) {
      fresh.screen.spaceSize.update(this.#size.get());
      fresh.init();
      return true;
    }
    // Waking comes before moving, since it may hold the transition.
    const coming = (entry: Entry) =>
      entry === top || (entry.stacked && entry.animate && !entry.arrived);
    if (
      this.started &&
      act(
        entries.find((entry) => entry.phase === 'asleep' && coming(entry)),
        wake,
      )
    )
      return true;

    this.#plan();
    if (focused && focused !== this.#wantsFocus()) {
      this.focused = undefined;
      attempt(() => focused.screen.lostFocus());
      return true;
    }
    const ended = entries.findLast(
      ({ stacked, goal, presence, closedWith }) =>
        !stacked &&
        !goal &&
        presence.restsAt(0) &&
        (!closedWith || closedWith.stacked || closedWith.phase === 'gone'),
    );
    if (ended?.awake) ended.sleep();
    else if (ended) {
      entries.splice(entries.indexOf(ended), 1);
      ended.dispose();
    }
    if (ended) return true;

    const atRest = this.started && !this.lead && !top?.loading;
    const needed = [...this.inSight, ...(atRest ? this.stack.slice(-2) : [])];
    const spare = (entry: Entry) => entry.awake && entry.arrived && !needed.includes(entry);
    return (
      act(
        needed.find((entry) => entry.phase === 'asleep'),
        wake,
      ) ||
      (atRest && act(entries.find(spare), (entry) => entry.sleep()))
    );
  }

  /** Decides, from the top down, where each entry is heading and which are in sight. Runs no hook. */
  #plan(): void {
    const { now } = this;
    const waiting = !!this.top?.loading;
    const inSight: Entry[] = [];
    /** Whether an opaque screen above fills the space now; whether it also rests; whether one is on its way. */
    let [hidden, buried, covered] = [!this.started, !this.started, false];
    for (const entry of this.entries.toReversed()) {
      const { presence, stacked } = entry;
      // The bulk of a deep stack has nothing to decide.
      if (buried && stacked && entry.arrived && entry.phase === 'asleep' && presence.restsAt(1)) {
        // It may just have been put back, which answers the call that closed it.
        entry.arrive();
        continue;
      }
      const held = presence.kind === 'held';
      if (!stacked) {
        // It stays while the screen that it would reveal is loading, and while another is coming in over it.
        if (!held && !waiting && (hidden || !covered)) entry.goal = 0;
      } else if (entry.phase !== 'new' && (entry.arrived || !entry.loading)) {
        // One that came back from out of sight waits there, so that the picture does not jump.
        if (hidden || !covered || !entry.closedWith || presence.at(now)) entry.goal = 1;
      }
      // Only what is in sight has a clock, so any other movement would never end.
      const unseen = hidden || (entry.phase === 'new' && !stacked);
      if (!held && (unseen || !entry.animate)) entry.jump(entry.goal);
      presence.seek(entry.goal, now, () => (entry.timing = this.timingOf(entry)));

      if (presence.kind === 'still') entry.timing = undefined;
      if (stacked && presence.restsAt(1)) entry.arrive();
      if (!buried && entry.phase !== 'new' && !presence.restsAt(0)) inSight.unshift(entry);
      if (entry.phase === 'new' || entry.screen.isOverlay()) continue;
      hidden ||= presence.at(now) === 1;
      buried ||= presence.restsAt(1);
      covered ||= stacked && (!held || !!entry.replaced);
    }
    this.inSight = inSight;
  }

  #wantsFocus(): Entry | undefined {
    return this.lead ? undefined : this.inSight.at(-1);
  }

  #show(): void {
    const { inSight, now } = this;
    const transiting = !!this.lead;
    const overlay = inSight.findLastIndex((entry) => entry.screen.isOverlay() && entry.goal);
    for (const entry of this.entries) {
      if (!entry.awake) continue;
      const index = inSight.indexOf(entry);
      entry.transiting = transiting && index >= 0;
      if (index < 0) entry.screen.frameRelay.take();
      else entry.screen.frameRelay.take(this.#frames, index < overlay ? 'still' : 'live');
    }
    const scene = sceneOf(inSight, now);
    this.#sceneStart = now;
    this.#sceneDuration = scene.duration;
    this.#driver.play(scene, () => this.reconcile(now + scene.duration));
  }

  /** A failed load undoes the call that was waiting for it, which then rejects. */
  #loaded(entry: Entry, failure?: { error: unknown }): void {
    if (failure) {
      const { entries } = this;
      let undone = [entry];
      if (!entry.arrived) {
        // With nothing to go back to, a screen that lacks its assets is better than none.
        entry.stacked &&= entries.length === 1;
        this.revive(entry.replaced);
      } else if (entry === this.top) {
        undone = entries.slice(entries.indexOf(entry) + 1).filter(({ goal }) => goal);
        for (const closed of undone) this.revive(closed);
      }
      if (!undone.filter((each) => each.fail(failure.error)).length) report(failure.error);
    }
    this.reconcile();
  }
}
