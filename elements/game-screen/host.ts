import type { LitElement } from 'lit';
import type { Dir } from '../../src/screens/dir.js';
import type { DirectionName } from './directions.js';

export const SWIPE_MODES = ['any', 'edge', 'none'] as const;

export type SwipeMode = (typeof SWIPE_MODES)[number];

export const CLOSED_BY = ['any', 'closerequest', 'none'] as const;

/** A `<game-screen>`, as its parts and its features see it. */
export interface ScreenHost extends LitElement {
  name: string;
  direction: DirectionName | Dir;
  swipe: SwipeMode | undefined;
  overlay: boolean;
  sheet: string | number | boolean | undefined;
  sheetIndex: number;
  multiple: boolean;
  transient: boolean;
  closedBy: (typeof CLOSED_BY)[number] | undefined;
  gameplay: boolean;
  pause: string | undefined;
  pageTitle: string | undefined;
  path: string | undefined;
  parent: string | undefined;
  src: string | undefined;
  readonly params: Readonly<Record<string, string>>;
  setParams(params: Readonly<Record<string, string>>): void;
  init(): void;
  wake(): void | Promise<unknown>;
  gainedFocus(): void;
  lostFocus(): void;
  sleep(): void;
  dispose(): void;
  canUntrans(dir: Dir): boolean;
}
