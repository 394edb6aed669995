// The entry of dist/screen-space.full.min.js: the main entry, with messages and their elements.
export * from './index.js';
export { MessageBundle, MessageManager } from '../src/messages/index.js';
export { MessageBundleElement } from './message-bundle/define.js';
export { MessageTextElement } from './message-text/define.js';
