import { addWait } from '../dom/wait-until.js';

/** A step in a screen's life. */
export class ScreenEvent extends Event {
  declare readonly target: HTMLElementTagNameMap['game-screen'];
}

/** An event whose listeners can make the space wait. */
export class WaitableEvent extends ScreenEvent {
  /** @internal */
  readonly promises: unknown[] = [];

  waitUntil(promise: PromiseLike<unknown>): void {
    addWait(this, promise);
  }
}

/**
 * A screen may soon be seen. `waitUntil` holds the transition, and undoes it if the promise
 * rejects.
 */
export class ScreenWakeEvent extends WaitableEvent {
  constructor() {
    super('screen-wake');
  }
}

/**
 * A screen is about to be closed. `preventDefault()` refuses, as does `waitUntil` with a promise of
 * `false`.
 */
export class ScreenLeaveEvent extends WaitableEvent {
  constructor() {
    super('screen-leave', { cancelable: true });
  }
}

/** The user has pressed Back. `preventDefault()` uses that Back up. */
export class ScreenBackEvent extends ScreenEvent {
  constructor() {
    super('screen-back', { cancelable: true });
  }
}

interface GameScreenEvents {
  'screen-init': ScreenEvent;
  'screen-wake': ScreenWakeEvent;
  'screen-focus': ScreenEvent;
  'screen-blur': ScreenEvent;
  'screen-sleep': ScreenEvent;
  'screen-dispose': ScreenEvent;
  'screen-params': ScreenEvent;
  'screen-leave': ScreenLeaveEvent;
  'screen-back': ScreenBackEvent;
}

// Any element around the tag, the document and the window can capture them.
declare global {
  interface ElementEventMap extends GameScreenEvents {}
  interface GlobalEventHandlersEventMap extends GameScreenEvents {}
}
