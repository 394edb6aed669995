/** A `<flick-scroller>` has begun to move, or has come to rest. */
export class FlickEvent extends Event {
  declare readonly target: HTMLElementTagNameMap['flick-scroller'];
  declare readonly type: 'flick-start' | 'flick-end';
}

/** A snapping `<flick-scroller>` has come to rest on another stop. */
export class SnapChangeEvent extends Event {
  declare readonly target: HTMLElementTagNameMap['flick-scroller'];
  readonly index: number;

  constructor(index: number) {
    super('snap-change');
    this.index = index;
  }
}

interface FlickScrollerEvents {
  'flick-start': FlickEvent;
  'flick-end': FlickEvent;
  'snap-change': SnapChangeEvent;
}

// Any element around the tag, the document and the window can capture them.
declare global {
  interface ElementEventMap extends FlickScrollerEvents {}
  interface GlobalEventHandlersEventMap extends FlickScrollerEvents {}
}
