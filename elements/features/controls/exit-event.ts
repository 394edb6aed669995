/** Back has nothing to go back to. `preventDefault()` keeps the key from the platform. */
export class ScreenExitEvent extends Event {
  declare readonly target: HTMLElementTagNameMap['screen-space'];

  constructor() {
    super('screen-exit', { cancelable: true });
  }
}

interface ControlsEvents {
  'screen-exit': ScreenExitEvent;
}

// Any element around the tag, the document and the window can capture it.
declare global {
  interface ElementEventMap extends ControlsEvents {}
  interface GlobalEventHandlersEventMap extends ControlsEvents {}
}
