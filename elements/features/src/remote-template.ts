import { report } from '../../../src/errors.js';
import type { ScreenContext, ScreenPlugin } from '../../game-screen/plugins.js';
import { addressOf } from './address.js';
import { fetchTemplate, templateAt } from './fetch-template.js';

/** Gives a screen the template that its `src` names, before each wake. */
export class RemoteTemplate implements ScreenPlugin {
  readonly #context: ScreenContext;
  #current?: { address: string; template: Element };
  #isClosed = false;

  constructor(context: ScreenContext) {
    this.#context = context;
    // The feature may be imported after the screen has woken.
    if (context.screen.awake()) this.#load()?.catch(report);
  }

  loading(): Promise<unknown> | undefined {
    return this.#context.screen.awake() ? undefined : this.#load();
  }

  close(): void {
    this.#isClosed = true;
    this.#current?.template.remove();
  }

  /** Puts the template in at once if it has been fetched. */
  #load(): Promise<unknown> | undefined {
    const { host, screen } = this.#context;
    const { src } = host;
    if (!src || typeof src !== 'string' || this.#isClosed) return;
    const fail = (cause: unknown) => {
      const reason = (cause as Error).message;
      return Promise.reject(new Error(`Cannot load ${screen} from ${src}: ${reason}`, { cause }));
    };
    try {
      const address = addressOf(host, src);
      if (!templateAt(address)) return fetchTemplate(address).then(() => this.#load(), fail);
      this.#use(address);
    } catch (error) {
      return fail(error);
    }
  }

  #use(address: string): void {
    if (address === this.#current?.address) return;
    const { host } = this.#context;
    const template = templateAt(address)!.cloneNode(true) as Element;
    this.#current?.template.remove();
    this.#current = { address, template };
    host.insertBefore(template, host.querySelector(':scope > template'));
  }
}
