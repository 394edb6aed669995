import { fetchFile, fileUrl } from '../../src/messages/fetch-file.js';
import { MessageManager, type MessageBundle } from '../../src/messages/index.js';
import { loadOnce } from '../../src/messages/load-once.js';

export type Load =
  | { kind: 'loading' }
  | { kind: 'loaded'; bundle: MessageBundle; isEmpty: boolean }
  | { kind: 'failed'; error: Error };

const catalogs = new Map<string, Catalog>();

/** All catalogs share their downloads, since every language needs the base file. */
const fetchOnce = loadOnce(fetchFile);

export function catalogFor(base: string, locale: string, locales: string[] | undefined): Catalog {
  const key = JSON.stringify([base, locale, locales]);
  const read = (file: string) => fetchOnce(fileUrl(base, file));
  if (!catalogs.has(key)) {
    catalogs.set(key, new Catalog(new MessageManager({ locale, locales, read })));
  }
  return catalogs.get(key)!;
}

/** Lets every load that failed start again when it is next needed. */
export function forgetFailures(): void {
  for (const catalog of catalogs.values()) catalog.forgetFailures();
}

/** The bundles of one folder in one language, shared by all elements that show them. */
export class Catalog {
  readonly #loads = new Map<string, Load>();
  readonly #manager: MessageManager;

  constructor(manager: MessageManager) {
    this.#manager = manager;
  }

  /**
   * How far a bundle is. If nothing has asked for it yet it starts to load, and `onSettled` is
   * called at the end.
   */
  need(name: string, onSettled: () => void): Load {
    if (!this.#loads.has(name)) this.#load(name).then(onSettled);
    return this.#loads.get(name)!;
  }

  forgetFailures(): void {
    for (const [name, load] of this.#loads) if (load.kind === 'failed') this.#loads.delete(name);
  }

  async #load(name: string): Promise<void> {
    this.#loads.set(name, { kind: 'loading' });
    try {
      await this.#manager.load(name);
      const bundle = this.#manager.getBundle(name);
      this.#loads.set(name, {
        kind: 'loaded',
        bundle,
        isEmpty: !bundle.getAllKeys('', [], true).length,
      });
    } catch (error) {
      // A refusal needs no network, so a listener that retries at once would otherwise never let
      // the page run.
      await new Promise((resolve) => setTimeout(resolve));
      this.#loads.set(name, { kind: 'failed', error: error as Error });
    }
  }
}
