import { checkNumber, checkPositive } from '../errors.js';
import type { Clock } from '../frame/frame-loop.js';
import type { Vector2Like } from '../math/vector2.js';
import type { Closeable } from '../signals/closeable.js';
import { Signal, type SignalView } from '../signals/signal.js';
import { Value } from '../signals/value.js';
import { type FlickerOptions, FlickerSettings } from './settings.js';
import type { PointerSample } from './velocity.js';

/** A number that an animation can read and drive. */
export interface AnimationValue {
  initial(): number;
  get(): number;
  set(value: number): void;
}

/**
 * Makes one number follow a pointer, glide on when it is flicked, and ease back into its bounds.
 */
export class Flicker extends FlickerSettings {
  /** Whether a new press is followed. A drag or glide under way goes on. */
  readonly enabled = new Value(true);
  /** Fires, with the end event, for a press that neither dragged nor stopped a glide. */
  readonly clicked = new Signal<PointerSample>();

  /** Where the press began, while it can still be a click. */
  #tap?: Vector2Like;

  override get min(): number {
    return super.min;
  }

  override set min(min: number) {
    this.setBounds(min, this.max);
  }

  override get max(): number {
    return super.max;
  }

  override set max(max: number) {
    this.setBounds(this.min, max);
  }

  /**
   * Changes the given settings; `undefined` restores a default. A bad value throws and changes
   * nothing.
   */
  override configure(options: FlickerOptions): void {
    for (const name of ['friction', 'decelerateSnap'] as const) {
      checkPositive(name, options[name] ?? 1);
    }
    for (const name of [
      'flickXfer',
      'maxFlickVel',
      'maxClickDelta',
      'overFraction',
      'easebackTime',
    ] as const) {
      const value = options[name] ?? 0;
      checkNumber(name, value, 'a number from 0', value >= 0);
    }
    if (!/^[xy]$/.test(options.axis ?? 'y')) {
      throw new RangeError(`axis must be x or y, not ${options.axis}`);
    }
    super.configure(options);
  }

  override glideTo(target: number): void {
    super.glideTo(checkNumber('target', target));
  }

  /** Changes both bounds at once. A glide adapts to them. */
  override setBounds(min: number, max: number): void {
    if (!(min <= max)) {
      throw new RangeError(`Bounds must be numbers with min <= max, not ${min} and ${max}`);
    }
    super.setBounds(min, max);
  }

  override onStart(event: PointerSample): void {
    if (!this.enabled.get()) return;
    const wasGliding = this.#isGliding();
    super.onStart(event);
    this.#tap = wasGliding ? undefined : { x: event.x, y: event.y };
  }

  override onDrag(event: PointerSample): void {
    super.onDrag(event);
    const tap = this.#tap;
    const hasStrayed = tap && Math.hypot(event.x - tap.x, event.y - tap.y) >= this.maxClickDelta();
    if (hasStrayed) this.#tap = undefined;
  }

  override onEnd(event: PointerSample): void {
    this.onDrag(event);
    const isClick = !!this.#tap && this.moving.get() && !this.#isGliding();
    // A click throws nothing, as if the pointer had rested before it lifted.
    this.lift(isClick ? Infinity : event.time);
    if (isClick) this.clicked.emit(event);
  }

  /** Takes frames from `paint`, and only while moving, so that a flicker at rest costs none. */
  connect(paint: SignalView<Clock>): Closeable {
    let frames: Closeable | undefined;
    const watch = this.moving.connectNotify(() => {
      frames?.close();
      if (this.moving.get()) frames = paint.connect(this.onPaint);
    });
    return {
      close() {
        watch.close();
        frames?.close();
      },
    };
  }

  posValue(): AnimationValue {
    const get = () => this.position;
    const set = (value: number) => {
      this.position = value;
    };
    return { initial: get, get, set };
  }

  #isGliding(): boolean {
    return this.ahead().duration > 0;
  }
}
