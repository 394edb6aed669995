/** A sheet has come to rest on another stop. */
export class SheetChangeEvent extends Event {
  declare readonly target: HTMLElementTagNameMap['game-screen'];
  readonly index: number;

  constructor(index: number) {
    super('sheet-change');
    this.index = index;
  }
}

interface SheetEvents {
  'sheet-change': SheetChangeEvent;
}

// Any element around the tag, the document and the window can capture it.
declare global {
  interface ElementEventMap extends SheetEvents {}
  interface GlobalEventHandlersEventMap extends SheetEvents {}
}
