import { addWait } from '../../dom/wait-until.js';

/**
 * Nobody has used the page for `idle-timeout`, and the space is about to start afresh.
 * `preventDefault()` refuses, as does `waitUntil` with a promise of `false`.
 */
export class ScreenIdleEvent extends Event {
  declare readonly target: HTMLElementTagNameMap['screen-space'];
  /** @internal */
  readonly promises: unknown[] = [];

  constructor() {
    super('screen-idle', { cancelable: true });
  }

  /**
   * Holds the reset. A promise of `false` refuses it, and one of `true` lets it go ahead. After any
   * other outcome it goes ahead unless someone has used the page meanwhile.
   */
  waitUntil(promise: PromiseLike<unknown>): void {
    addWait(this, promise);
  }
}

interface IdleEvents {
  'screen-idle': ScreenIdleEvent;
}

// Any element around the tag, the document and the window can capture it.
declare global {
  interface ElementEventMap extends IdleEvents {}
  interface GlobalEventHandlersEventMap extends IdleEvents {}
}
