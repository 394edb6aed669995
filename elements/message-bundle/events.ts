import type { MessageBundle } from '../../src/messages/index.js';

/** A `<message-bundle>` shows its first language, another language or another `src`. */
export class BundleChangeEvent extends Event {
  /** The element's new `bundle`. */
  readonly bundle: MessageBundle;

  constructor(bundle: MessageBundle) {
    super('bundle-change');
    this.bundle = bundle;
  }
}

/** A file that a `<message-bundle>` needs could not be loaded. The text that was showing stays. */
export class BundleErrorEvent extends Event {
  /** Names the file and the cause. */
  readonly error: Error;

  constructor(error: Error) {
    super('bundle-error');
    this.error = error;
  }
}

declare global {
  interface HTMLElementEventMap {
    'bundle-change': BundleChangeEvent;
    'bundle-error': BundleErrorEvent;
  }
}
