import { CdpDriver, MODIFIER_BITS } from './cdp-driver.mjs';

/** Real input and inspection for one view of Qt WebEngine. */
export class QtDriver extends CdpDriver {
  #held = new Set();

  async key(type, key) {
    const repeat = type === 'down' && this.#held.has(key);
    if (type === 'down') this.#held.add(key);
    else this.#held.delete(key);
    const modifiers = [...this.#held].filter((each) => each in MODIFIER_BITS);
    await this.session.order({ type, key, modifiers, repeat });
  }

  type(text) {
    return this.keys([...text].flatMap((key) => ['down', 'up'].map((type) => ({ type, key }))));
  }

  async viewport({ width, height, deviceScaleFactor = 1 }) {
    if (deviceScaleFactor !== 1) {
      throw new Error(`Qt has one pixel ratio. Call needs(this, 'device-scale') first.`);
    }
    await this.session.order({ size: [width, height] });
  }

  /** This protocol gives the tree of all frames at once. */
  async accessibleNodes() {
    return (await this.session.send('Accessibility.getFullAXTree')).nodes;
  }

  async screenshot() {
    return (await this.session.send('Page.captureScreenshot')).data;
  }
}
