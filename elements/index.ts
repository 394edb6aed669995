import './entries/flick-scroller.js';
import './entries/screen-space.js';

export * from '../src/core.js';
export * from './entries/main-classes.js';
export { frameManager, getRoot } from './dom/frames/frame-manager.js';
