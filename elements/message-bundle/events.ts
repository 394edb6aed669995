import type { MessageBundle } from '../../src/messages/index.js';

/** A `<message-bundle>` shows its first language, another language or another `src`. */
export class BundleChangeEvent extends Event {
  declare readonly target: HTMLElementTagNameMap['message-bundle'];
  /** The element's new `bundle`. */
  readonly bundle: MessageBundle;

  constructor(bundle: MessageBundle) {
    super('bundle-change');
    this.bundle = bundle;
  }
}

/** A file that a `<message-bundle>` needs could not be loaded. The text that was showing stays. */
export class BundleErrorEvent extends Event {
  declare readonly target: HTMLElementTagNameMap['message-bundle'];
  /** Names the file and the cause. */
  readonly error: Error;

  constructor(error: Error) {
    super('bundle-error');
    this.error = error;
  }
}

interface MessageBundleEvents {
  'bundle-change': BundleChangeEvent;
  'bundle-error': BundleErrorEvent;
}

// Any element around the tag, the document and the window can capture them.
declare global {
  interface ElementEventMap extends MessageBundleEvents {}
  interface GlobalEventHandlersEventMap extends MessageBundleEvents {}
}
