/** Another tab has been selected. */
export class TabChangeEvent extends Event {
  declare readonly target: HTMLElementTagNameMap['screen-tabs'];
  /** The name of the tab that showed before. */
  readonly from: string;
  readonly to: string;

  constructor(from: string, to: string) {
    super('tab-change');
    this.from = from;
    this.to = to;
  }
}

interface TabEvents {
  'tab-change': TabChangeEvent;
}

// Any element around the tag, the document and the window can capture it.
declare global {
  interface ElementEventMap extends TabEvents {}
  interface GlobalEventHandlersEventMap extends TabEvents {}
}
