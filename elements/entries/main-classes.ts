// The three main elements, unregistered, with their events.
export { ScreenChangeEvent } from '../screen-space/events.js';
export type { GoOptions, SetStackItem } from '../screen-space/feature-calls.js';
export type { AddOptions, RestartOptions, ScreenRef } from '../screen-space/navigator.js';
export { ScreenSpaceElement } from '../screen-space/screen-space.js';
export {
  ScreenBackEvent,
  ScreenEvent,
  ScreenLeaveEvent,
  ScreenWakeEvent,
} from '../game-screen/events.js';
export { type FrameOptions, GameScreenElement } from '../game-screen/game-screen.js';
export { FlickEvent, SnapChangeEvent } from '../flick-scroller/events.js';
export { FlickScrollerElement } from '../flick-scroller/flick-scroller.js';
