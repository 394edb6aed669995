import '../message-bundle/define.js';
import { define } from '../shared/define.js';
import { MessageTextElement } from './message-text.js';

define('message-text', MessageTextElement);

export { MessageTextElement };

declare global {
  interface HTMLElementTagNameMap {
    'message-text': MessageTextElement;
  }
}
