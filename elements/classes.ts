// Every element class, unregistered.
export * from './main-classes.js';
export { BundleChangeEvent, BundleErrorEvent } from './message-bundle/events.js';
export { MessageBundleElement } from './message-bundle/message-bundle.js';
export { MessageTextElement } from './message-text/message-text.js';
