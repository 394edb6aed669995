import './flick-scroller/define.js';
import './screen-space/define.js';

export * from '../src/core.js';
export * from './main-classes.js';
