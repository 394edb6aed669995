import { once } from 'node:events';
import { CdpDriver, MODIFIER_BITS } from './cdp-driver.mjs';

/** A key that no window hears, as one for a frame of another site, is waited for this long. */
const UNHEARD_KEY_MS = 2000;

const TELL_OF_KEYS = `for (const type of ['keydown', 'keyup']) {
  addEventListener(type, (event) => event.isTrusted && keyArrived(''), true);
}`;

/** Real input and inspection for one view of Qt WebEngine. */
export class QtDriver extends CdpDriver {
  #held = new Set();

  /** Qt does not say when a key has reached the page, so each window does. */
  async open(url) {
    const { send } = this.session;
    await send('Runtime.enable');
    await send('Page.enable');
    await send('Runtime.addBinding', { name: 'keyArrived' });
    await send('Page.addScriptToEvaluateOnNewDocument', { source: TELL_OF_KEYS });
    await send('Page.navigate', { url });
  }

  async key(type, key) {
    const repeat = type === 'down' && this.#held.has(key);
    if (type === 'down') this.#held.add(key);
    else this.#held.delete(key);
    const modifiers = [...this.#held].filter((each) => each in MODIFIER_BITS);
    const signal = AbortSignal.timeout(UNHEARD_KEY_MS);
    const arrival = once(this.session.events, 'Runtime.bindingCalled', { signal }).catch(() => {});
    await this.session.order({ type, key, modifiers, repeat });
    await arrival;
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
    const { nodes } = await this.session.send('Accessibility.getFullAXTree');
    // Chromium 87 keeps a control under `aria-hidden` in the tree, and marks it.
    const hides = ({ name, value }) => name === 'hidden' && value.value;
    return nodes.filter(({ properties = [] }) => !properties.some(hides));
  }

  async screenshot() {
    return (await this.session.send('Page.captureScreenshot')).data;
  }
}
