import { CdpDriver } from './cdp-driver.mjs';
import { film } from './film.mjs';

/** Real input and inspection for one of Puppeteer's pages. */
export class ChromiumDriver extends CdpDriver {
  #page;
  #stopFilm;

  constructor(page, session) {
    super(session);
    this.#page = page;
  }

  key(type, key) {
    return this.#page.keyboard[type](key);
  }

  type(text) {
    return this.#page.keyboard.type(text);
  }

  viewport(viewport) {
    return this.#page.setViewport(viewport);
  }

  async safeArea(insets) {
    await this.session.send('Emulation.setSafeAreaInsetsOverride', { insets });
  }

  async accessibleNodes() {
    const framesOf = ({ frame, childFrames = [] }) => [frame.id, ...childFrames.flatMap(framesOf)];
    const all = [];
    for (const frameId of framesOf((await this.session.send('Page.getFrameTree')).frameTree)) {
      const { nodes } = await this.session.send('Accessibility.getFullAXTree', { frameId });
      all.push(...nodes);
    }
    return all;
  }

  screenshot() {
    return this.#page.screenshot({
      encoding: 'base64',
      optimizeForSpeed: true,
      captureBeyondViewport: false,
    });
  }

  async startFilm() {
    // On a busy machine, the display may still show the test before.
    await this.screenshot();
    this.#stopFilm = await film(this.#page, this.session);
  }

  /** A film drops frames on a busy machine, so it ends with a screenshot. */
  stopFilm(axis) {
    return this.#stopFilm(axis, () => this.screenshot());
  }

  async print() {
    const pdf = Buffer.from(await this.#page.pdf({ format: 'A4' })).toString('latin1');
    return pdf.match(/\/Type \/Page\b/g).length;
  }

  async setHidden(hidden) {
    const { windowId } = await this.session.send('Browser.getWindowForTarget');
    await this.session.send('Browser.setWindowBounds', {
      windowId,
      bounds: { windowState: hidden ? 'minimized' : 'normal' },
    });
  }
}
