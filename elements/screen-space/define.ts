import '../game-screen/define.js';
import { define } from '../shared/define.js';
import { ScreenSpaceElement } from './screen-space.js';

define('screen-space', ScreenSpaceElement);

export { ScreenSpaceElement };

declare global {
  interface HTMLElementTagNameMap {
    'screen-space': ScreenSpaceElement;
  }
}
