import type { SpaceContext, SpacePlugin } from '../../screen-space/plugins.js';
import { Kiosk } from './kiosk.js';
import { spaces } from './start-over.js';
import { timeoutOf } from './timeout.js';

/** Makes a kiosk of a space, for as long as its attribute says. */
export class IdlePlugin implements SpacePlugin {
  readonly #space: SpaceContext;
  #kiosk?: Kiosk;

  constructor(space: SpaceContext) {
    this.#space = space;
    spaces.set(space.host, space);
    this.update();
  }

  update(): void {
    const ms = timeoutOf(this.#space.host);
    if (ms) {
      this.#kiosk ??= new Kiosk(this.#space);
      this.#kiosk.timer.setTimeoutMs(ms);
    } else {
      this.#kiosk?.close();
      this.#kiosk = undefined;
    }
  }

  close(): void {
    spaces.delete(this.#space.host);
    this.#kiosk?.close();
  }
}
