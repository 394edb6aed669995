import { addWait } from '../../dom/wait-until.js';

/** The user has pulled a `<flick-scroller refresh>` past its start, and let go. */
export class FlickRefreshEvent extends Event {
  declare readonly target: HTMLElementTagNameMap['flick-scroller'];
  /** @internal */
  readonly promises: unknown[] = [];

  constructor() {
    super('flick-refresh');
  }

  /** Holds the indicator until the promise settles. A rejection is reported as uncaught. */
  waitUntil(promise: PromiseLike<unknown>): void {
    addWait(this, promise);
  }
}

interface RefreshEvents {
  'flick-refresh': FlickRefreshEvent;
}

// Any element around the tag, the document and the window can capture it.
declare global {
  interface ElementEventMap extends RefreshEvents {}
  interface GlobalEventHandlersEventMap extends RefreshEvents {}
}
