import { Store } from './store.js';
import type { GameScreenElement, ScreenSpaceElement } from './types.js';

const TAG = 'screen-space';

/** An app that has not imported the tags by then has probably forgotten to. */
const IMPORT_PATIENCE_MS = 5000;

/** The stack may have changed by the time of any of these. */
const STACK_EVENTS = [
  'screen-init',
  'screen-focus',
  'screen-blur',
  'screen-dispose',
  'screen-params',
  'screen-change',
  'tab-change',
];

/** What a `Space` shares with the components inside it. */
export class SpaceLink {
  element?: ScreenSpaceElement;
  /** Whether the tags are defined. The app may import them after its first render. */
  readonly isDefined = new Store(!!globalThis.customElements?.get(TAG));
  /** Gets a new value when the element comes, and when its stack changes. */
  readonly stack = new Store<unknown[]>([]);
  /** Each is told of a screen that joins a stack, before that screen's own listeners are. */
  readonly initListeners = new Set<(screen: GameScreenElement) => void>();

  attach(element: ScreenSpaceElement): void {
    if (element === this.element) return;
    this.element = element;
    const announce = ({ target }: Event) => {
      for (const listener of this.initListeners) listener(target as GameScreenElement);
    };
    const readStack = () => this.#readStack(element);
    element.addEventListener('screen-init', announce, true);
    for (const type of STACK_EVENTS) element.addEventListener(type, readStack, true);
    if (this.isDefined.get()) this.#readStack(element);
    else this.#waitForTags(element);
  }

  async #waitForTags(element: ScreenSpaceElement): Promise<void> {
    const warn = () =>
      console.warn(`<${TAG}> is not defined, so it is empty: import 'screen-space'`);
    const timeout = setTimeout(warn, IMPORT_PATIENCE_MS);
    const { customElements } = element.ownerDocument.defaultView!;
    await customElements.whenDefined(TAG);
    clearTimeout(timeout);
    // A definition upgrades only the elements that are in the page.
    customElements.upgrade(element);
    this.#readStack(element);
    this.isDefined.set(true);
  }

  #readStack(element: ScreenSpaceElement): void {
    const before = this.stack.get();
    const stays = element.screens.flatMap((screen) => [screen, screen.params]);
    const now = [element.canGoBack, ...stays];
    const isSame = now.length === before.length && now.every((part, at) => part === before[at]);
    if (!isSame) this.stack.set(now);
  }
}
