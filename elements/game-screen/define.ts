import { define } from '../shared/define.js';
import { GameScreenElement } from './game-screen.js';

define('game-screen', GameScreenElement);

export { GameScreenElement };

declare global {
  interface HTMLElementTagNameMap {
    'game-screen': GameScreenElement;
  }
}
