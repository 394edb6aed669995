import { define } from '../shared/define.js';
import { MessageBundleElement } from './message-bundle.js';

define('message-bundle', MessageBundleElement);

export { MessageBundleElement };

declare global {
  interface HTMLElementTagNameMap {
    'message-bundle': MessageBundleElement;
  }
}
