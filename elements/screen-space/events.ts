import type { Trigger } from '../../src/screens/trigger.js';
import type { GameScreenElement } from '../game-screen/game-screen.js';

/** The stack has come to rest on another screen. */
export class ScreenChangeEvent extends Event {
  declare readonly target: HTMLElementTagNameMap['screen-space'];
  /** Null for the first screen. */
  readonly from: GameScreenElement | null;
  /** Null once the last screen is popped. */
  readonly to: GameScreenElement | null;
  /** What asked for the change: `swipe`, `back`, `button`, `link` or `script`. */
  readonly trigger: Trigger;

  constructor(
    from: GameScreenElement | null,
    to: GameScreenElement | null,
    trigger: Trigger = 'script',
  ) {
    super('screen-change');
    this.from = from;
    this.to = to;
    this.trigger = trigger;
  }
}

interface ScreenSpaceEvents {
  'screen-change': ScreenChangeEvent;
}

// Any element around the tag, the document and the window can capture them.
declare global {
  interface ElementEventMap extends ScreenSpaceEvents {}
  interface GlobalEventHandlersEventMap extends ScreenSpaceEvents {}
}
