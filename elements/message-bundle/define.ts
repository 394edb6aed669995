import { define } from '../dom/define.js';
import { MessageBundleElement } from './message-bundle.js';

define('message-bundle', MessageBundleElement);

export { MessageBundleElement };
