import { CdpPointers } from './cdp-pointers.mjs';

export const MODIFIER_BITS = { Alt: 1, Control: 2, Meta: 4, Shift: 8 };
/**
 * A DOM node goes in the collection after the one that frees its wrapper, and may hold further
 * wrappers.
 */
const COLLECTIONS = 3;

/**
 * What the DevTools protocol does alike in every Chromium. A subclass has `key(type, key)` and
 * `accessibleNodes()`.
 */
export class CdpDriver {
  #pointers;
  #modifiers = 0;

  constructor(session) {
    this.session = session;
    this.#pointers = new CdpPointers(session, () => this.#modifiers);
  }

  play(device, steps, continues) {
    return this.#pointers.play(device, steps, continues);
  }

  async wheel({ x, y }, delta) {
    const event = {
      type: 'mouseWheel',
      x,
      y,
      deltaX: delta.x,
      deltaY: delta.y,
      modifiers: this.#modifiers,
    };
    await this.session.send('Input.dispatchMouseEvent', event);
  }

  /** Each stroke is `{ type: 'down' | 'up', key }`. */
  async keys(strokes) {
    for (const { type, key } of strokes) {
      const bit = MODIFIER_BITS[key] ?? 0;
      this.#modifiers = type === 'down' ? this.#modifiers | bit : this.#modifiers & ~bit;
      await this.key(type, key);
    }
  }

  /** Takes media features by their CSS names. */
  async emulate(features) {
    const list = Object.entries(features).map(([name, value]) => ({ name, value }));
    await this.session.send('Emulation.setEmulatedMedia', { features: list });
  }

  async accessibleNames() {
    // An inline text box is one line of a text that is already listed.
    const shown = (await this.accessibleNodes()).filter(
      ({ ignored, role, name }) => !ignored && name?.value && role?.value !== 'InlineTextBox',
    );
    return shown.map(({ name }) => name.value);
  }

  async counters(collections = COLLECTIONS) {
    for (let i = 0; i < collections; i++) await this.session.send('HeapProfiler.collectGarbage');
    const { nodes, jsEventListeners } = await this.session.send('Memory.getDOMCounters');
    return { nodes, listeners: jsEventListeners };
  }

  async resetZoom() {
    await this.session.send('Emulation.setPageScaleFactor', { pageScaleFactor: 1 });
  }
}
