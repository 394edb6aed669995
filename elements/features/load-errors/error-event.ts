import type { Params } from '../../game-screen/request.js';

/** What a `screen-error` tells. */
export interface ScreenErrorInit {
  name: string;
  params: Params;
  url: string;
  error: unknown;
}

/** A screen has failed to load. `preventDefault()` keeps the error from being reported. */
export class ScreenErrorEvent extends Event {
  declare readonly target: HTMLElementTagNameMap['screen-space'];
  /** The screen's name. */
  readonly name: string;
  readonly params: Params;
  /** What to give to `go` for another try. Empty without `history`. */
  readonly url: string;
  readonly error: unknown;

  constructor({ name, params, url, error }: ScreenErrorInit) {
    super('screen-error', { cancelable: true });
    this.name = name;
    this.params = params;
    this.url = url;
    this.error = error;
  }
}

interface ErrorEvents {
  'screen-error': ScreenErrorEvent;
}

// Any element around the tag, the document and the window can capture it.
declare global {
  interface ElementEventMap extends ErrorEvents {}
  interface GlobalEventHandlersEventMap extends ErrorEvents {}
}
