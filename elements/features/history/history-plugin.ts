import { warnOnce } from '../../dom/warn.js';
import type { StackItem } from '../../screen-space/navigator.js';
import type { SpaceContext, SpacePlugin } from '../../screen-space/plugins.js';
import { HistoryLink } from './history-link.js';

/** The one space that has the URL. */
let owner: Element | undefined;

/** Takes up the URL and lets go of it, as the space's attribute says. */
export class HistoryPlugin implements SpacePlugin {
  readonly #space: SpaceContext;
  #link?: HistoryLink;
  /** The attribute, as last seen. */
  #wanted = false;

  constructor(space: SpaceContext) {
    this.#space = space;
    this.update();
    // If the feature has come late, the space has started without the deep link.
    if (space.navigator.stack.current()) this.#link?.followDeepLink();
  }

  update(): void {
    const wanted = !!this.#space.host.history;
    if (wanted === this.#wanted) return;
    this.#wanted = wanted;
    if (wanted) this.#claim();
    else this.close();
  }

  firstStack(proposed: StackItem[]): StackItem[] {
    if (this.#space.host.history) this.#claim();
    return this.#link?.firstStack(proposed) ?? proposed;
  }

  forgetVisitor(): void {
    this.#link?.forgetVisitor();
  }

  pending(): Promise<void> | undefined {
    return this.#link?.pending();
  }

  close(): void {
    if (owner === this.#space.host) owner = undefined;
    this.#link?.close();
    this.#link = undefined;
  }

  #claim(): void {
    const { host } = this.#space;
    if (this.#link) return;
    if (owner?.isConnected) {
      warnOnce(host, 'history is ignored, since another <screen-space> on this page has it');
      return;
    }
    owner = host;
    this.#link = new HistoryLink(this.#space);
  }
}
