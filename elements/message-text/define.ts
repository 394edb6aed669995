import '../message-bundle/define.js';
import { define } from '../dom/define.js';
import { MessageTextElement } from './message-text.js';

define('message-text', MessageTextElement);

export { MessageTextElement };
