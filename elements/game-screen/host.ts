import type { LitElement } from 'lit';
import type { Dir } from '../../src/screens/dir.js';
import type { DirectionName } from './directions.js';

export const SWIPE_MODES = ['any', 'edge', 'none'] as const;

export type SwipeMode = (typeof SWIPE_MODES)[number];

/** A `<game-screen>`, as its parts and its features see it. */
export interface ScreenHost extends LitElement {
  name: string;
  direction: DirectionName | Dir;
  swipe: SwipeMode | undefined;
  overlay: boolean;
  multiple: boolean;
  init(): void;
  wake(): void | Promise<unknown>;
  gainedFocus(): void;
  lostFocus(): void;
  sleep(): void;
  dispose(): void;
  canUntrans(dir: Dir): boolean;
}
