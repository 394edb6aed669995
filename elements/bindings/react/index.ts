'use client';

// `screen-space/react`. It defines no tag: the app also imports an entry that does.
export type { Messages, ScreenState } from '../types.js';
export { useMessages, useScreen, useSpace } from './hooks.js';
export { Screen, type ScreenProps } from './screen.js';
export { Space, type SpaceProps } from './space.js';
