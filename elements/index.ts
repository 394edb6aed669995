import './entries/flick-scroller.js';
import './entries/screen-space.js';

export * from '../src/core.js';
export * from './entries/main-classes.js';
export { ScreenExitEvent } from './features/controls/exit-event.js';
export { ScreenIdleEvent } from './features/idle/events.js';
export { frameManager, getRoot } from './dom/frames/frame-manager.js';
