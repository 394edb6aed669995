/** A `<flick-scroller>` has begun to move, or has come to rest. */
export class FlickEvent extends Event {
  declare readonly type: 'flick-start' | 'flick-end';
}

/** A snapping `<flick-scroller>` has come to rest on another stop. */
export class SnapChangeEvent extends Event {
  readonly index: number;

  constructor(index: number) {
    super('snap-change');
    this.index = index;
  }
}

declare global {
  interface HTMLElementEventMap {
    'flick-start': FlickEvent;
    'flick-end': FlickEvent;
    'snap-change': SnapChangeEvent;
  }
}
