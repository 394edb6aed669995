import '../game-screen/define.js';
import { define } from '../dom/define.js';
import { ScreenSpaceElement } from './screen-space.js';

define('screen-space', ScreenSpaceElement);

export { ScreenSpaceElement };
