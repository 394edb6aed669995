import './space-features.js';

export { ScreenSpaceElement } from '../screen-space/define.js';
