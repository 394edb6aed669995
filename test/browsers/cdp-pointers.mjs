import { setTimeout as sleep } from 'node:timers/promises';

const BUTTON_NAMES = ['left', 'middle', 'right', 'back', 'forward'];
const BUTTON_BITS = [1, 4, 2, 8, 16];
const MOUSE_TYPES = { down: 'mousePressed', move: 'mouseMoved', up: 'mouseReleased' };
const TOUCH_TYPES = {
  down: 'touchStart',
  move: 'touchMove',
  up: 'touchEnd',
  cancel: 'touchCancel',
};

const now = () => performance.timeOrigin + performance.now();

/**
 * Trusted fingers, a mouse and a pen over the DevTools protocol. A step is
 * `{ type, afterMs, x, y, id?, button? }`.
 *
 * Each event is stamped with the time at which it was due, so the page sees exact speeds however
 * late it arrives. None is sent early: a page compares stamps with its frame clock, so a rest has
 * to take real time.
 */
export class CdpPointers {
  #session;
  #modifiers;
  #stamp = 0;
  #fingers = new Map();
  #buttons = new Set();

  /** `modifiers` gives the protocol's bit field of the modifier keys that are down. */
  constructor(session, modifiers = () => 0) {
    this.#session = session;
    this.#modifiers = modifiers;
  }

  /** Time counts from now, or with `continues` from the event before. */
  async play(device, steps, continues = false) {
    if (!continues) this.#stamp = Math.max(this.#stamp, now());
    const sent = [];
    for (const step of steps) {
      this.#stamp += step.afterMs;
      while (now() < this.#stamp) await sleep(this.#stamp - now());
      const [method, event] = device === 'finger' ? this.#touch(step) : this.#mouse(step, device);
      // Waiting for each answer would hold the events two frames apart.
      const answer = this.#session.send(method, {
        ...event,
        modifiers: this.#modifiers(),
        timestamp: this.#stamp / 1000,
      });
      answer.catch(() => 'reported below, once every step has been sent');
      sent.push(answer);
    }
    await Promise.all(sent);
  }

  #touch({ type, id = 0, x, y }) {
    // Given a point, the protocol lifts that finger alone.
    if (type === 'up' && id) {
      this.#fingers.delete(id);
      return ['Input.dispatchTouchEvent', { type: 'touchEnd', touchPoints: [{ id, x, y }] }];
    }
    if (type === 'up' || type === 'cancel') this.#fingers.clear();
    else this.#fingers.set(id, { id, x, y });
    return [
      'Input.dispatchTouchEvent',
      { type: TOUCH_TYPES[type], touchPoints: [...this.#fingers.values()] },
    ];
  }

  #mouse({ type, x, y, button }, pointerType) {
    if (type === 'down') this.#buttons.add(button);
    if (type === 'up') this.#buttons.delete(button);
    const held = [...this.#buttons];
    return [
      'Input.dispatchMouseEvent',
      {
        type: MOUSE_TYPES[type],
        pointerType,
        x,
        y,
        button: BUTTON_NAMES[type === 'move' ? held[0] : button] ?? 'none',
        buttons: held.reduce((bits, each) => bits | BUTTON_BITS[each], 0),
        clickCount: type === 'move' ? 0 : 1,
      },
    ];
  }
}
