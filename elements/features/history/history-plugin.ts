import { warnOnce } from '../../dom/warn.js';
import { IS_SIMULATED } from '../../dom/workarounds/simulated-dom.js';
import type { Action, GoOptions } from '../../screen-space/feature-calls.js';
import type { StackItem } from '../../screen-space/navigator.js';
import type { SpaceContext, SpaceHost, SpacePlugin, Waiter } from '../../screen-space/plugins.js';
import { claimSteps } from '../../screen-space/routes/current-steps.js';
import { urls } from '../../screen-space/routes/destinations.js';
import { pathFormat } from '../../screen-space/routes/url-format.js';
import { fallbackOf, firstStackFor } from './additions.js';
import { hasMissedLink } from './late-start.js';
import { UrlSync } from './url-sync.js';

/** The one space that has the URL. */
let owner: { host: Element; sync: UrlSync } | undefined;

/** Implements a space's `go`. */
export function go(
  _: SpaceHost,
  url: string | URL,
  { replace = false }: GoOptions = {},
): Action<boolean> {
  if (typeof url !== 'string' && !(url as URL | undefined)?.href) {
    throw new TypeError(`go takes a URL, not ${url}`);
  }
  return async () => {
    if (!owner) throw new Error('go needs a <screen-space> with the history attribute');
    return owner.sync.go(`${url}`, replace);
  };
}

/**
 * Ties a space to the URL while it has the `history` attribute. A nested space with a name starts
 * with its own part of the URL.
 */
export class HistoryPlugin implements SpacePlugin {
  readonly #space: SpaceContext;
  #sync?: UrlSync;
  /** At the last update: the `base`, or else whether there was history. */
  #wanted: string | boolean = false;
  /** Whether a `base` is waiting for the paths feature. */
  #lacksPaths = false;

  constructor(space: SpaceContext) {
    // This is asked first, since `update` gives the current entry a state.
    const isLinkMissed = space.isStarted && hasMissedLink();
    this.#space = space;
    this.update();
    if (space.isStarted) this.#sync?.joinLate(isLinkMissed);
  }

  update(): void {
    const { host, isStarted } = this.#space;
    // The fallback is checked now, so that a wrong name is reported before a visitor needs it.
    if (isStarted) fallbackOf(this.#space);
    const wanted = !!host.history && (host.base ?? true);
    if (wanted === this.#wanted && !this.#lacksPaths) return;
    const joinsLate = this.#lacksPaths && isStarted;
    this.#wanted = wanted;
    this.close();
    if (host.history) this.#claim();
    if (joinsLate) this.#sync?.joinLate(false);
  }

  firstStack(proposed: StackItem[]): StackItem[] {
    const space = this.#space;
    fallbackOf(space);
    if (space.host.history) this.#claim();
    const steps = this.#sync ? this.#sync.deepLink() : claimSteps(space);
    return steps ? firstStackFor(space, proposed, steps) : proposed;
  }

  pending(waiter: Waiter): Promise<void> | undefined {
    // A simulated history goes back on a timer, which a test may have stopped.
    if (IS_SIMULATED && waiter === 'call') return;
    const sync = this.#sync ?? (this.#space.host.name ? owner?.sync : undefined);
    return sync?.pending(waiter);
  }

  close(): void {
    if (owner?.sync === this.#sync) {
      owner = undefined;
      urls.owner = undefined;
    }
    this.#sync?.close();
    this.#sync = undefined;
  }

  #claim(): void {
    const { host } = this.#space;
    this.#lacksPaths = host.base != null && !pathFormat.create;
    if (this.#sync || this.#lacksPaths) return;
    if (owner?.host.isConnected) {
      warnOnce(host, 'history is ignored, since another <screen-space> on this page has it');
      return;
    }
    this.#sync = new UrlSync(this.#space);
    this.#wanted = host.base ?? true;
    owner = { host, sync: this.#sync };
    urls.owner = this.#sync;
  }
}
