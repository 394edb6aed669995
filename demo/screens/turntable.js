// Spins a gem under the finger. Its canvas has `touch-action: none`, so a drag there is no back
// swipe.
import { RESTING, showGem } from '../game/art.js';
import { calm } from './page.js';

const { Quaternion, Vector3 } = globalThis.screenSpace;

const RADIANS_PER_PX = 0.011;
/** A thrown gem loses about two thirds of its speed in this time. */
const COAST_MS = 700;
/** A finger that rests this long before lifting meant to stop. */
const REST_MS = 80;
/** Speeds in radians a millisecond. */
const IDLE = 0.0004;
const KEY = 0.006;
const WHIRL = 0.016;
const FASTEST = 0.03;

/** Returns a function that gives the gem a whirl. */
export function turntable(screen, canvas, gem) {
  const rotation = new Quaternion(RESTING);
  const velocity = new Vector3();
  const turn = new Quaternion();
  let held;

  canvas.onpointerdown = (event) => {
    canvas.setPointerCapture(event.pointerId);
    velocity.set(0, 0, 0);
    held = event;
  };
  canvas.onpointermove = (event) => {
    if (held?.pointerId !== event.pointerId) return;
    const x = (held.clientY - event.clientY) * RADIANS_PER_PX;
    const y = (event.clientX - held.clientX) * RADIANS_PER_PX;
    const ms = Math.max(event.timeStamp - held.timeStamp, Math.hypot(x, y) / FASTEST, 1);
    turn.fromAnglesXY(x, y).mult(rotation, rotation);
    velocity.set(x / ms, y / ms, 0);
    held = event;
  };
  const letGo = (event) => {
    if (held && event.timeStamp - held.timeStamp > REST_MS) velocity.set(0, 0, 0);
    held = undefined;
  };
  canvas.onpointerup = letGo;
  canvas.onpointercancel = letGo;
  canvas.onkeydown = (event) => {
    if (event.key !== 'Enter' && event.key !== ' ') return;
    event.preventDefault();
    velocity.set(KEY, KEY, 0);
  };

  const paint = ({ dt }) => {
    // In a transition a picture of the canvas travels, and the gem must match it on landing.
    if (screen.transiting) return;
    if (!held) {
      const kept = Math.exp(-dt / COAST_MS);
      const idle = calm.matches ? 0 : IDLE;
      velocity.set(velocity.x * kept, idle + (velocity.y - idle) * kept, 0);
      rotation.integrateLocal(velocity, dt).normalizeLocal();
    }
    showGem(canvas, gem, rotation);
  };
  showGem(canvas, gem, rotation);
  screen.onPaint(paint, { signal: screen.signal });
  return () => calm.matches || velocity.set(0, WHIRL, 0);
}
