import { type PointerSample, VelocityTracker } from '../flick/velocity.js';
import { clamp } from '../math/clamp.js';
import type { Vector2Like } from '../math/vector2.js';
import type { BaseScreen } from './base-screen.js';
import type { Dir } from './dir.js';
import type { Entry } from './entry.js';
import type { Reconciler } from './reconciler.js';
import type { Screen } from './screen.js';
import { triggeredBy } from './trigger.js';

/**
 * A screen under a finger. Once it has ended, or a call on the space has taken over, its methods do
 * nothing.
 */
export interface Swipe<S = Screen> {
  readonly screen: S;
  /** The direction's `x` and `y` point the way back. */
  readonly dir: Dir;
  onDrag(event: PointerSample): void;
  /** Lets the screen finish in or out, at the finger's speed. */
  onEnd(event: PointerSample): void;
  /** Lets the screen go where it was going before. */
  onCancel(): void;
}

/** Released farther out than this share of the screen, a swipe goes back. */
const BACK_DISTANCE = 0.3;
/** Released faster than this, in screens a second, a swipe goes back too. */
const BACK_SPEED = 1.25;
/** An inward speed below this, in screens a second, is a tremor and not a change of mind. */
const TREMOR_SPEED = 0.1;

export class HeldScreen<S extends BaseScreen> implements Swipe<S> {
  readonly screen: S;
  readonly dir: Dir;
  readonly #entry: Entry;
  readonly #state: Reconciler<S>;
  readonly #tracker: VelocityTracker;
  readonly #grabbedAt: number;
  /** Closes the screen, through its guard. Unset once the swipe is over. */
  #goBack?: () => void;
  /** Whether the closed screens that this swipe could bring back have agreed to that. */
  #mayRevive = false;

  constructor(state: Reconciler<S>, entry: Entry<S>, event: PointerSample, goBack: () => void) {
    this.#tracker = new VelocityTracker(event);
    this.screen = entry.screen;
    entry.timing = state.timingOf(entry);
    this.dir = entry.timing.dir;
    this.#entry = entry;
    this.#state = state;
    this.#goBack = goBack;
    this.#grabbedAt = entry.presence.at(state.now);
    entry.animate = true;
    entry.presence.hold(this.#grabbedAt);
  }

  /** How far the screen is in, from 0 to 1. */
  get presence(): number {
    return this.#entry.presence.at(this.#state.now);
  }

  onDrag(event: PointerSample): void {
    if (this.#goBack) this.moveTo(this.#presenceAt(event));
  }

  onEnd(event: PointerSample): void {
    if (!this.#goBack) return;
    const presence = this.#presenceAt(event);
    const outward = this.#inScreens(this.#tracker.velocity(event.time));
    const speed = outward * 1000;
    const isFarOrFast = 1 - presence > BACK_DISTANCE || speed > BACK_SPEED;
    this.#entry.presence.hold(presence);
    this.release(-outward, isFarOrFast && speed >= -TREMOR_SPEED);
  }

  moveTo(presence: number): void {
    if (this.#goBack && presence !== this.#grabbedAt) this.#askToRevive(presence < this.#grabbedAt);
    if (!this.#goBack) return;
    this.#entry.presence.hold(presence);
    this.#state.reconcile();
  }

  /** @param velocity Inward, in screens a millisecond. */
  release(velocity: number, goesBack: boolean): void {
    if (this.#goBack) this.#askToRevive(goesBack);
    const goBack = this.#goBack;
    if (!goBack) return;
    const entry = this.#entry;
    this.#goBack = undefined;
    entry.presence.set(this.presence, velocity);
    triggeredBy('swipe', () => {
      if (!goesBack) this.#state.revive(entry);
      else if (entry.stacked) goBack();
      this.#state.reconcile();
    });
  }

  onCancel(): void {
    if (this.letGo()) this.#state.reconcile();
  }

  /** Ends the swipe and leaves it to the caller to reconcile. Tells whether it was under way. */
  letGo(): boolean {
    if (!this.#goBack) return false;
    const { presence } = this.#entry;
    this.#goBack = undefined;
    presence.set(presence.at(0));
    return true;
  }

  /**
   * A leaving screen comes back inward, and one that was replaced comes back as the new one goes
   * outward. If any such screen refuses, this ends the swipe.
   */
  #askToRevive(isOutward: boolean): void {
    const entry = this.#entry;
    if (this.#mayRevive || isOutward !== entry.stacked) return;
    this.#mayRevive = this.#state.canRevive(isOutward ? entry.replaced : entry);
    if (!this.#mayRevive) this.onCancel();
  }

  #presenceAt(event: PointerSample): number {
    return clamp(this.#grabbedAt - this.#inScreens(this.#tracker.add(event)), 0, 1);
  }

  /** How much of the way out a movement in pixels covers. */
  #inScreens({ x, y }: Vector2Like): number {
    const { width, height } = this.screen.size();
    const wayX = this.dir.x * width;
    const wayY = this.dir.y * height;
    return (x * wayX + y * wayY) / (wayX ** 2 + wayY ** 2) || 0;
  }
}

/** Whether a movement is within 45 degrees of a direction. */
export function isAlong(travel: Vector2Like, { x, y }: Vector2Like): boolean {
  return travel.x * x + travel.y * y > Math.abs(travel.x * y - travel.y * x);
}
