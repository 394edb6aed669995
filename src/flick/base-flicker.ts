import { checkNumber } from '../errors.js';
import type { Clock } from '../frame/frame-loop.js';
import { clamp } from '../math/clamp.js';
import type { Vector2Like } from '../math/vector2.js';
import { Signal } from '../signals/signal.js';
import { Value, type ValueView } from '../signals/value.js';
import { after, brake, type Curve, shifted, velocityAt } from './curve.js';
import { aim, glide } from './glide.js';
import type { Physics } from './physics.js';
import { type PointerSample, VelocityTracker } from './velocity.js';

interface Dragging {
  kind: 'dragging';
  tracker: VelocityTracker;
  /** The position, before any resistance, at which the pointer has not travelled. */
  origin: number;
  /** The speed of the glide that the press caught. */
  caught: number;
}

type Motion =
  | { kind: 'resting' }
  | Dragging
  | { kind: 'gliding'; curve: Curve; elapsed: number; aimed: boolean };

/** A flick that lifts this soon after catching a glide adds to its speed. */
const BUILD_UP_MS = 400;
/** Slower than this, in px/ms, a press after a catch is steering, not another flick. */
const BUILD_UP_SPEED = 0.3;

/** The physics of a `Flicker`, which is all that a scroller needs of it. */
export class BaseFlicker {
  readonly changed = new Signal<this>();

  readonly #physics: Physics;
  readonly #moving = new Value(false);
  #motion: Motion = { kind: 'resting' };
  #position = 0;
  #min = 0;
  #max = 0;
  /**
   * The direction of the last throw, as a unit vector. A diagonal glide divides its friction
   * between the axes by this.
   */
  #heading: Vector2Like = { x: 0, y: 0 };
  #lastTick?: number;

  constructor(initial: number, min: number, max: number, physics: Physics) {
    this.#physics = physics;
    this.setBounds(min, max);
    this.position = initial;
  }

  /** True from a press until the position rests again. */
  get moving(): ValueView<boolean> {
    return this.#moving;
  }

  /** Setting it shifts a drag or a free glide, which goes on from there. */
  get position(): number {
    return this.#position;
  }

  set position(position: number) {
    const shift = checkNumber('position', position) - this.#position;
    if (this.#motion.kind === 'dragging') this.#motion.origin += shift;
    this.#moveTo(position);
    if (shift) this.#replan();
  }

  get min(): number {
    return this.#min;
  }

  get max(): number {
    return this.#max;
  }

  /** Changes both bounds at once. A glide adapts to them. */
  setBounds(min: number, max: number): void {
    if (min === this.#min && max === this.#max) return;
    this.#min = min;
    this.#max = max;
    this.#replan();
  }

  /** Moves a glide on. `connect` calls this; a game with a loop of its own may do so instead. */
  readonly onPaint = ({ tick, dt }: Pick<Clock, 'tick' | 'dt'>): void => {
    if (this.#motion.kind !== 'gliding') return;
    // Unlike dt, the difference of ticks is not capped, so a slow frame does not stretch the glide.
    const sinceLast = tick - (this.#lastTick ?? tick);
    this.advance(sinceLast || dt, tick);
  };

  /** @internal Moves a glide on by that long. With no `tick`, the next paint goes by its `dt`. */
  advance(ms: number, tick?: number): void {
    const motion = this.#motion;
    if (motion.kind !== 'gliding') return;
    motion.elapsed += ms;
    this.#lastTick = tick;
    this.#moveTo(motion.curve.at(motion.elapsed));
    if (this.#motion === motion && motion.elapsed >= motion.curve.duration) this.freeze();
  }

  /** @internal Moves the position and all that is planned, a glide's target included. */
  shift(distance: number): void {
    if (!distance) return;
    const motion = this.#motion;
    if (motion.kind === 'dragging') motion.origin += distance;
    if (motion.kind === 'gliding') motion.curve = shifted(motion.curve, distance);
    this.#moveTo(this.#position + distance);
  }

  /** @internal The position from now on, unless something interrupts the movement. */
  ahead(): Curve {
    const motion = this.#motion;
    if (motion.kind === 'gliding') return after(motion.curve, motion.elapsed);
    return brake(this.#position, 0, 1);
  }

  /** Ends all movement, and puts the position within bounds at once. */
  stop(): void {
    this.#motion = { kind: 'resting' };
    this.#moveTo(this.#clamp(this.#position));
    this.#setMotion(this.#motion);
  }

  /** Ends all movement where it is, even out of bounds. */
  freeze(): void {
    this.#setMotion({ kind: 'resting' });
  }

  /** Glides to a position within bounds, starting at the present speed. */
  glideTo(target: number): void {
    this.#launch(this.#velocity(), target);
  }

  onStart(event: PointerSample): void {
    const inside = this.#clamp(this.#position);
    this.#setMotion({
      kind: 'dragging',
      tracker: new VelocityTracker(event),
      origin: inside + (this.#position - inside) / (this.#physics.overFraction || 1),
      caught: Math.abs(this.#velocity()) / this.#frictionShare(),
    });
  }

  onDrag(event: PointerSample): void {
    const motion = this.#motion;
    if (motion.kind !== 'dragging') return;
    const travel = motion.tracker.add(event);
    const wanted = motion.origin + travel[this.#physics.axis];
    const inside = this.#clamp(wanted);
    this.#moveTo(
      inside + (this.#physics.allowRebound ? (wanted - inside) * this.#physics.overFraction : 0),
    );
  }

  onEnd(event: PointerSample): void {
    this.onDrag(event);
    this.lift(event.time);
  }

  /** @internal Ends a drag with the speed that the pointer had by that time. */
  protected lift(time: number): void {
    const motion = this.#motion;
    if (motion.kind !== 'dragging') return;
    const velocity = this.#throw(motion, time);
    // Released beyond a bound, the position eases back unless it is thrown inward.
    const outward = (this.#position - this.#clamp(this.#position)) * velocity > 0;
    this.#release(outward ? 0 : velocity);
  }

  /** Ends a drag with no flick and no click. */
  onCancel(event?: PointerSample): void;
  onCancel(): void {
    if (this.#motion.kind === 'dragging') this.#release(0);
  }

  /** Records the heading of a release, and returns the velocity that the glide starts with. */
  #throw({ tracker, caught }: Dragging, time: number): number {
    const axis = this.#physics.axis;
    const pointer = tracker.velocity(time);
    const x = this.#physics.diagonal || axis === 'x' ? pointer.x : 0;
    const y = this.#physics.diagonal || axis === 'y' ? pointer.y : 0;
    const pointerSpeed = Math.hypot(x, y);
    const isSameWay = x * this.#heading.x + y * this.#heading.y > 0;
    const buildsUp =
      isSameWay && pointerSpeed > BUILD_UP_SPEED && time - tracker.start.time < BUILD_UP_MS;
    const speed = pointerSpeed * this.#physics.flickXfer + (buildsUp ? caught : 0);
    this.#heading = pointerSpeed ? { x: x / pointerSpeed, y: y / pointerSpeed } : { x: 0, y: 0 };
    return Math.min(this.#physics.maxFlickVel, speed) * this.#heading[axis];
  }

  #release(velocity: number): void {
    const rest = brake(this.#position, velocity, this.#physics.friction * this.#frictionShare()).to;
    this.#launch(velocity, this.#physics.snapTarget?.(rest, velocity));
  }

  #launch(velocity: number, target?: number): void {
    const friction = this.#physics.friction * this.#frictionShare();
    const aimed = target !== undefined;
    const curve = aimed
      ? aim(this.#position, velocity, this.#clamp(target))
      : glide(this.#position, velocity, {
          min: this.#min,
          max: this.#max,
          friction,
          frictionBeyond: this.#physics.allowRebound
            ? friction * this.#physics.decelerateSnap
            : Infinity,
          easebackTime: this.#physics.allowRebound ? this.#physics.easebackTime : 0,
        });
    if (this.#motion.kind !== 'gliding') this.#lastTick = undefined;
    if (!curve.duration) this.#moveTo(curve.to);
    this.#setMotion(
      curve.duration ? { kind: 'gliding', curve, elapsed: 0, aimed } : { kind: 'resting' },
    );
  }

  /** Plans the rest of a glide again, from where it is and as fast as it is. */
  #replan(): void {
    const motion = this.#motion;
    if (motion.kind === 'gliding') {
      this.#launch(this.#velocity(), motion.aimed ? motion.curve.to : undefined);
    }
  }

  #velocity(): number {
    return this.#motion.kind === 'gliding'
      ? velocityAt(this.#motion.curve, this.#motion.elapsed)
      : 0;
  }

  #frictionShare(): number {
    return Math.abs(this.#heading[this.#physics.axis]) || 1;
  }

  #clamp(position: number): number {
    return clamp(position, this.#min, this.#max);
  }

  #moveTo(position: number): void {
    if (position === this.#position) return;
    this.#position = position;
    this.changed.emit(this);
  }

  #setMotion(motion: Motion): void {
    this.#motion = motion;
    this.#moving.update(motion.kind !== 'resting');
  }
}
