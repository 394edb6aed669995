import type { Closeable } from '../../src/signals/closeable.js';
import { autoloader, notLoaded } from '../dom/features.js';
import { pageLoading } from '../dom/page-loading.js';
import { isWindowClosed } from '../dom/workarounds/simulated-dom.js';
import { screensMoved } from '../game-screen/dom-screen.js';
import { ConnectedSpace } from './connected-space.js';
import { type Action, type CallArguments, featureCalls } from './feature-calls.js';
import type { StackItem } from './navigator.js';
import type { SpaceHost } from './plugins.js';
import { outerScreenOf } from './screen-tree.js';

/** Opens and closes a `<screen-space>` as it enters and leaves the page, and holds early calls. */
export class Connection {
  /** It is set while the space is in the page, once the page has loaded. */
  space?: ConnectedSpace;
  readonly #host: SpaceHost;
  /** The stack that the space had when it left the page. */
  #remembered: StackItem[] = [];
  #screensMoved?: Closeable;
  #isSyncDue = false;

  constructor(host: SpaceHost) {
    this.#host = host;
  }

  async call<T>(action: Action<T>): Promise<T> {
    // With nothing to wait for, the stack changes before the call returns.
    const loading = this.#loading();
    if (loading) await loading;
    if (this.#isSyncDue || !this.space) this.#sync();
    const { space } = this;
    if (!space) {
      throw new Error('A <screen-space> must be in the page before its screens can change');
    }
    space.startNow();
    const done = action(space);
    try {
      return await done;
    } finally {
      await space.waitForFeatures('call');
    }
  }

  async callFeature<Name extends keyof CallArguments>(
    name: Name,
    ...given: CallArguments[Name]
  ): Promise<boolean> {
    if (!featureCalls[name]) await autoloader.loadForCall?.(name, this.#host);
    const actionFor = featureCalls[name];
    if (!actionFor) throw new Error(notLoaded(name));
    return this.call(actionFor(this.#host, ...given));
  }

  async settled(): Promise<void> {
    await pageLoading();
    await this.#loading();
    this.#sync();
    await this.space?.settled();
  }

  /**
   * The sync waits, so that an element that is only being moved is back by then, and a batch of
   * children counts once.
   */
  async syncSoon(): Promise<void> {
    if (this.#isSyncDue) return;
    this.#isSyncDue = true;
    await this.#loading();
    this.#isSyncDue = false;
    if (!isWindowClosed()) this.#sync();
  }

  onDisconnected(): void {
    this.#screensMoved?.close();
    this.#screensMoved = undefined;
    this.syncSoon();
  }

  /** What the space must wait for before it can start: the page's scripts, then its features. */
  #loading(): Promise<unknown> | undefined {
    if (this.space) return;
    const features = () => autoloader.whenReady?.(this.#host);
    return pageLoading()?.then(features) ?? features();
  }

  /** Takes in what has changed in the DOM: the place of the space, and its screens. */
  #sync(): void {
    this.#closeIfMoved();
    if (!this.#host.isConnected) return;
    this.#screensMoved ??= screensMoved.connect(() => this.syncSoon());
    this.space ??= new ConnectedSpace(this.#host, this.#remembered);
    const { space } = this;
    // If the page has swapped every screen of the stack for others, the space starts afresh with
    // those.
    if (space.navigator.prune()) space.stop();
    space.start();
  }

  /**
   * Closes the stack if the space has left the page, or has left the screen that it was nested in.
   */
  #closeIfMoved(): void {
    const { space } = this;
    if (!space) return;
    if (this.#host.isConnected && space.outer === outerScreenOf(this.#host)) return;
    this.space = undefined;
    this.#remembered = space.close();
  }
}
