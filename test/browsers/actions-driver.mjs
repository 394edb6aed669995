/** WebDriver names keys by private-use characters. */
const KEY_VALUES = {
  Backspace: '\uE003',
  Tab: '\uE004',
  Enter: '\uE006',
  Shift: '\uE008',
  Control: '\uE009',
  Alt: '\uE00A',
  Escape: '\uE00C',
  PageUp: '\uE00E',
  PageDown: '\uE00F',
  End: '\uE010',
  Home: '\uE011',
  ArrowLeft: '\uE012',
  ArrowUp: '\uE013',
  ArrowRight: '\uE014',
  ArrowDown: '\uE015',
  Delete: '\uE017',
  Meta: '\uE03D',
};

const pause = (ms = 0) => ({ type: 'pause', duration: Math.round(ms) });

function keyValue(key) {
  if (!KEY_VALUES[key] && [...key].length > 1) throw new Error(`WebDriver has no key "${key}".`);
  return KEY_VALUES[key] ?? key;
}

/**
 * Pointers, wheel and keys as W3C WebDriver actions. A subclass has `perform(sources)`, and keeps
 * `size` up to date.
 */
export class ActionsDriver {
  size = { width: 800, height: 600 };
  #fingers = new Set();

  /** WebDriver takes whole pixels, and refuses any outside the viewport. */
  #inside({ x, y }) {
    const clamp = (value, end) => Math.min(Math.max(Math.round(value), 0), end - 1);
    return { x: clamp(x, this.size.width), y: clamp(y, this.size.height) };
  }

  /** The steps as `[pointer id, action]`, in order. */
  *#actions(device, steps) {
    for (const step of steps) {
      const { type, afterMs, id = 0, button = 0 } = step;
      const move = { type: 'pointerMove', duration: 0, ...this.#inside(step) };
      if (afterMs >= 1) yield [id, pause(afterMs)];
      if (type === 'move') {
        yield [id, move];
      } else if (type === 'down') {
        if (device === 'finger') this.#fingers.add(id);
        yield [id, move];
        yield [id, { type: 'pointerDown', button }];
      } else if (type === 'up' && id) {
        this.#fingers.delete(id);
        yield [id, { type: 'pointerUp', button }];
      } else if (type === 'up') {
        for (const each of device === 'finger' ? this.#fingers : [id]) {
          yield [each, { type: 'pointerUp', button }];
        }
        if (device === 'finger') this.#fingers.clear();
      } else {
        throw new Error(
          `This driver cannot cancel a touch. Call needs(this, 'touch-cancel') first.`,
        );
      }
    }
  }

  async play(device, steps) {
    const actions = [...this.#actions(device, steps)];
    // Sources act together, tick by tick, so each pauses while another acts.
    const sources = [...new Set(actions.map(([id]) => id))].map((id) => ({
      type: 'pointer',
      id: `${device}-${id}`,
      parameters: { pointerType: device === 'finger' ? 'touch' : 'mouse' },
      actions: actions.map(([owner, action]) => (owner === id ? action : pause())),
    }));
    await this.perform(sources);
  }

  async wheel(point, delta) {
    const scroll = {
      type: 'scroll',
      ...this.#inside(point),
      deltaX: Math.round(delta.x),
      deltaY: Math.round(delta.y),
    };
    await this.perform([{ type: 'wheel', id: 'wheel', actions: [scroll] }]);
  }

  async keys(strokes) {
    const actions = strokes.map(({ type, key }) => ({
      type: type === 'down' ? 'keyDown' : 'keyUp',
      value: keyValue(key),
    }));
    await this.perform([{ type: 'key', id: 'keyboard', actions }]);
  }

  type(text) {
    return this.keys([...text].flatMap((key) => ['down', 'up'].map((type) => ({ type, key }))));
  }
}
