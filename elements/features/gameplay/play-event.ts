/** The player has begun to play, or has stopped. The screen's `playing` has changed already. */
export class PlayEvent extends Event {
  declare readonly target: HTMLElementTagNameMap['game-screen'];
}

interface PlayEvents {
  'play-start': PlayEvent;
  'play-stop': PlayEvent;
}

// Any element around the tag, the document and the window can capture them.
declare global {
  interface ElementEventMap extends PlayEvents {}
  interface GlobalEventHandlersEventMap extends PlayEvents {}
}
