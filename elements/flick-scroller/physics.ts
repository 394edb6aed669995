// The attributes that set a scroller's physics.
import { EASEBACK_MS, OVER_FRACTION, type Physics } from '../../src/flick/physics.js';
import { positive, prefersReducedMotion } from '../dom/settings.js';

export const DEFAULTS = { friction: 0.0015, maxVelocity: 4, flickTransfer: 0.9 };

/** Deceleration beyond an end, in px/ms²: the fastest default flick overshoots by about 130 px. */
const FRICTION_BEYOND = 0.06;

export type PhysicsHost = Element & typeof DEFAULTS & { noRebound: boolean };

/** Converts the attributes to numbers. A bad value warns, and is replaced by its default. */
export function checkPhysics(host: PhysicsHost): void {
  host.friction = positive(host, 'friction', host.friction) ?? DEFAULTS.friction;
  host.maxVelocity = positive(host, 'max-velocity', host.maxVelocity, true) ?? DEFAULTS.maxVelocity;
  host.flickTransfer =
    positive(host, 'flick-transfer', host.flickTransfer, true) ?? DEFAULTS.flickTransfer;
}

/** Whether the page has set any of the physics, by an attribute or by a property. */
export function hasOwnPhysics(host: PhysicsHost): boolean {
  return (
    host.noRebound ||
    host.matches('[friction], [max-velocity], [flick-transfer]') ||
    Object.entries(DEFAULTS).some(([name, value]) => Reflect.get(host, name) !== value)
  );
}

export function flickerOptionsOf(host: PhysicsHost): Omit<Physics, 'axis' | 'diagonal'> {
  return {
    friction: host.friction,
    decelerateSnap: FRICTION_BEYOND / host.friction,
    maxFlickVel: host.maxVelocity,
    flickXfer: host.flickTransfer,
    overFraction: OVER_FRACTION,
    easebackTime: EASEBACK_MS,
    allowRebound: !host.noRebound && !prefersReducedMotion(),
  };
}
