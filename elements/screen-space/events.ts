import type { GameScreenElement } from '../game-screen/game-screen.js';

/** The stack has come to rest on another screen. */
export class ScreenChangeEvent extends Event {
  /** Null for the first screen. */
  readonly from: GameScreenElement | null;
  /** Null once the last screen is popped. */
  readonly to: GameScreenElement | null;

  constructor(from: GameScreenElement | null, to: GameScreenElement | null) {
    super('screen-change');
    this.from = from;
    this.to = to;
  }
}

declare global {
  interface HTMLElementEventMap {
    'screen-change': ScreenChangeEvent;
  }
}
