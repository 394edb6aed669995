import { CdpPointers } from './cdp-pointers.mjs';

const MODIFIER_BITS = { Alt: 1, Control: 2, Meta: 4, Shift: 8 };
/**
 * A DOM node goes in the collection after the one that frees its wrapper, and may hold further
 * wrappers.
 */
const COLLECTIONS = 3;

/** Real input and inspection for one Chromium page. */
export class ChromiumDriver {
  #page;
  #session;
  #pointers;
  #modifiers = 0;

  constructor(page, session) {
    this.#page = page;
    this.#session = session;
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
    await this.#session.send('Input.dispatchMouseEvent', event);
  }

  /** Each stroke is `{ type: 'down' | 'up', key }`. */
  async keys(strokes) {
    for (const { type, key } of strokes) {
      const bit = MODIFIER_BITS[key] ?? 0;
      this.#modifiers = type === 'down' ? this.#modifiers | bit : this.#modifiers & ~bit;
      await this.#page.keyboard[type](key);
    }
  }

  type(text) {
    return this.#page.keyboard.type(text);
  }

  /** Takes media features by their CSS names. */
  async emulate(features) {
    const list = Object.entries(features).map(([name, value]) => ({ name, value }));
    await this.#session.send('Emulation.setEmulatedMedia', { features: list });
  }

  viewport(viewport) {
    return this.#page.setViewport(viewport);
  }

  async safeArea(insets) {
    await this.#session.send('Emulation.setSafeAreaInsetsOverride', { insets });
  }

  async accessibleNames() {
    const framesOf = ({ frame, childFrames = [] }) => [frame.id, ...childFrames.flatMap(framesOf)];
    const names = [];
    for (const frameId of framesOf((await this.#session.send('Page.getFrameTree')).frameTree)) {
      const { nodes } = await this.#session.send('Accessibility.getFullAXTree', { frameId });
      // An inline text box is one line of a text that is already listed.
      const shown = nodes.filter(
        ({ ignored, role, name }) => !ignored && name?.value && role?.value !== 'InlineTextBox',
      );
      names.push(...shown.map(({ name }) => name.value));
    }
    return names;
  }

  async counters() {
    for (let i = 0; i < COLLECTIONS; i++) await this.#session.send('HeapProfiler.collectGarbage');
    const { nodes, jsEventListeners } = await this.#session.send('Memory.getDOMCounters');
    return { nodes, listeners: jsEventListeners };
  }

  screenshot() {
    return this.#page.screenshot({
      encoding: 'base64',
      optimizeForSpeed: true,
      captureBeyondViewport: false,
    });
  }

  async print() {
    const pdf = Buffer.from(await this.#page.pdf({ format: 'A4' })).toString('latin1');
    return pdf.match(/\/Type \/Page\b/g).length;
  }

  async setHidden(hidden) {
    const { windowId } = await this.#session.send('Browser.getWindowForTarget');
    await this.#session.send('Browser.setWindowBounds', {
      windowId,
      bounds: { windowState: hidden ? 'minimized' : 'normal' },
    });
  }

  async resetZoom() {
    await this.#session.send('Emulation.setPageScaleFactor', { pageScaleFactor: 1 });
  }
}
