import './scroller-features.js';

export { FlickScrollerElement } from '../flick-scroller/define.js';
