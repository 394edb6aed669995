import { define } from '../dom/define.js';
import { GameScreenElement } from './game-screen.js';

define('game-screen', GameScreenElement);

export { GameScreenElement };
