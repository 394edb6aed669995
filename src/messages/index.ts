export type { Dialect } from './dialects/dialect.js';
export type { ReadFile } from './loader.js';
export { MessageBundle } from './message-bundle.js';
export { MessageManager, type MessageManagerOptions } from './message-manager.js';
export type { FileContent, MessageObject, Messages } from './table.js';
