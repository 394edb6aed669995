import { type AutoCloseable, closeAll } from '../../../src/signals/closeable.js';
import { listen } from '../../dom/listen.js';
import type { DomScreen } from '../../game-screen/dom-screen.js';
import type { ScreenLeaveEvent } from '../../game-screen/events.js';
import {
  beforeNestedStart,
  isShown,
  nestableSpaces,
  nestingChanged,
  shownSpacesIn,
  tabGroupOf,
  tabsChanged,
} from '../../screen-space/nesting.js';
import type { SpaceContext, SpacePlugin, Waiter } from '../../screen-space/plugins.js';

/** Asks each screen in turn, and stops at a refusal. The answer comes at once if theirs do. */
function canAllLeave([first, ...rest]: DomScreen[]): boolean | Promise<boolean> {
  const answer = first ? first.canLeave() : true;
  if (typeof answer !== 'boolean') return answer.then((may) => may && canAllLeave(rest));
  return answer && (!rest.length || canAllLeave(rest));
}

function isBusy({ navigator: { stack }, plugins }: SpaceContext): boolean {
  if (stack.isTransiting() || stack.isLoading()) return true;
  return plugins.all.some((plugin) => plugin.pending?.('settled'));
}

/** Ties a space that has a name to the screen around it, and to its `<screen-tabs>`. */
export class Nesting implements SpacePlugin {
  readonly #space: SpaceContext;
  readonly #cleanups: AutoCloseable[];
  #isHidden = false;
  /** Whether the first screen to become active after the tab is selected takes the focus. */
  #takesFocus?: boolean;
  #name?: string;

  constructor(space: SpaceContext) {
    const { host, navigator, outer } = space;
    this.#space = space;
    nestableSpaces.add(space);
    this.#cleanups = [
      tabsChanged.connect(() => this.#followTabs()),
      navigator.stack.changed.connect(() => {
        if (host.name && !this.#isHidden) nestingChanged.emit();
      }),
      navigator.waitsChanged.connect(() => this.#leaveIfRefused()),
    ];
    if (outer) this.#cleanups.push(this.#follow(outer));
  }

  update(): void {
    const { name } = this.#space.host;
    if (name === this.#name) return;
    this.#name = name;
    this.#followTabs();
    if (!this.#isHidden) nestingChanged.emit();
  }

  canStart(): boolean {
    const { host, outer } = this.#space;
    beforeNestedStart.emit(this.#space);
    this.#followTabs();
    if (this.#isHidden || !host.isConnected) return false;
    return !host.name || !outer || outer.awake();
  }

  takesFocus(): boolean | undefined {
    const answer = this.#takesFocus;
    this.#takesFocus = undefined;
    return answer;
  }

  innerSpaces(): SpaceContext[] {
    return shownSpacesIn(this.#space.navigator.stack.current());
  }

  pending(waiter: Waiter): Promise<void> | undefined {
    if (waiter === 'settled') return this.innerSpaces().find(isBusy)?.host.settled();
  }

  close(): void {
    closeAll(this.#cleanups);
    nestableSpaces.delete(this.#space);
    if (this.#name && !this.#isHidden) nestingChanged.emit();
  }

  #follow(outer: DomScreen): () => void {
    const space = this.#space;
    const { host } = space;
    return listen(outer.element, {
      'screen-wake': () => {
        if (host.name) space.start();
      },
      // The first screen may have been redirected to one that covered the outer screen, such as a
      // login.
      'screen-focus': () => {
        if (host.name) this.#startIfEmpty();
      },
      'screen-leave': (event) => this.#onOuterLeave(event),
      'screen-dispose': () => {
        if (host.name) space.stop();
      },
    });
  }

  /** This space's screens close with the outer screen, so their guards are asked if they show. */
  #onOuterLeave(event: ScreenLeaveEvent): void {
    const { host, navigator } = this.#space;
    if (!host.name || this.#isHidden || event.defaultPrevented) return;
    const answer = canAllLeave(navigator.screens);
    if (answer === false) event.preventDefault();
    else if (answer !== true) event.waitUntil(answer);
  }

  #followTabs(): void {
    const space = this.#space;
    const isHidden = !isShown(space);
    // A space that has left the page is about to close.
    if (isHidden === this.#isHidden || !space.host.isConnected) return;
    this.#isHidden = isHidden;
    this.#takesFocus = isHidden ? undefined : tabGroupOf(space)?.passesFocus;
    const { reconciler } = space.navigator.stack;
    reconciler.suspended = isHidden;
    reconciler.reconcile();
    if (isHidden) space.endMotion();
    else this.#startIfEmpty();
  }

  /** Whether the space has asked for its first screen, and that was refused. */
  get #isRefused(): boolean {
    const { isStarted, navigator } = this.#space;
    return isStarted && !navigator.stack.current() && !navigator.gate?.waiting();
  }

  #startIfEmpty(): void {
    if (this.#isRefused) this.#space.stop();
    this.#space.start();
  }

  /** A tab with nothing to show gives way to the previous tab, after `tab-change` has fired. */
  async #leaveIfRefused(): Promise<void> {
    await undefined;
    const isOpen = this.#cleanups.length > 0;
    if (isOpen && !this.#isHidden && this.#isRefused) tabGroupOf(this.#space)?.selectPrevious();
  }
}
