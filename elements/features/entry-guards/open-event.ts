import { WaitUntilEvent } from '../../dom/wait-until.js';
import type { Params } from '../../game-screen/request.js';
import { type GivenParams, toParams } from '../../game-screen/params.js';

/**
 * A screen is about to start. `preventDefault()` refuses. `waitUntil` holds the screen back, and
 * refuses with a promise of `false`. Until that promise settles, `redirect` can still be called.
 */
export class ScreenOpenEvent extends WaitUntilEvent {
  declare readonly target: HTMLElementTagNameMap['screen-space'];
  /** The screen's name. Empty if it has none. */
  readonly name: string;
  readonly params: Params;
  /** The whole destination, to give to `go` after a sign-in. Empty without `history`. */
  readonly url: string;
  /** @internal */
  redirection?: { name: string; params?: Params };
  /** Whether the space has acted on the event. @internal */
  isDecided = false;

  constructor(name: string, params: Params, url = '') {
    super('screen-open', { cancelable: true });
    this.name = name;
    this.params = params;
    this.url = url;
  }

  /** Opens another screen in this one's place. Of several calls, the first counts. */
  redirect(name: string, params?: GivenParams): void {
    if (typeof name !== 'string') {
      throw new TypeError(`redirect takes a screen's name, not ${name}`);
    }
    if (this.isDecided) {
      throw new Error(
        'redirect must be called during screen-open, or while its waitUntil holds it',
      );
    }
    this.redirection ??= { name, params: params == null ? undefined : toParams(params) };
  }
}

interface OpenEvents {
  'screen-open': ScreenOpenEvent;
}

// Any element around the tag, the document and the window can capture it.
declare global {
  interface ElementEventMap extends OpenEvents {}
  interface GlobalEventHandlersEventMap extends OpenEvents {}
}
