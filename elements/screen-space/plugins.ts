import type { LitElement } from 'lit';
import type { Size } from '../../src/screens/base-screen.js';
import type { FullPose } from '../../src/screens/driver.js';
import { attribute, Features, type Plugin } from '../dom/features.js';
import { needsIosTouch } from '../dom/workarounds/webkit.js';
import type { DomScreen } from '../game-screen/dom-screen.js';
import type { SwipeMode } from '../game-screen/host.js';
import type { Navigator, StackItem } from './navigator.js';
import { outerScreenOf } from './screen-tree.js';

/** A `<screen-space>`, as its parts and its features see it. */
export interface SpaceHost extends LitElement {
  name: string | undefined;
  initial: string | undefined;
  swipe: SwipeMode;
  history: boolean;
  base: string | undefined;
  fallback: string | undefined;
  controls: boolean;
  focusFollowsPointer: boolean;
  idleTimeout: string | undefined;
  stage: string | undefined;
  stageFit: 'contain' | 'expand' | undefined;
  settled(): Promise<void>;
}

/**
 * What a feature is given, for as long as the space is in the page. `navigator.stack.changed` tells
 * of every change.
 */
export interface SpaceContext {
  readonly host: SpaceHost;
  readonly navigator: Navigator;
  readonly plugins: { readonly all: SpacePlugin[] };
  /** The screen that the space is nested in. */
  readonly outer?: DomScreen;
  /** Whether the first stack has been asked for. A space with no screens cannot start. */
  readonly isStarted: boolean;
  /** Builds the first stack, unless that has been done or a feature holds it back. */
  start(): void;
  /** Closes every screen, asking no guard. The next `start` begins afresh. */
  stop(): void;
  /** Measures the space again, and gives the screens their size. */
  measure(): void;
  /** Runs an action, and fires at most one `screen-change` for all that it changes. */
  batch(action: () => void): void;
  /** Skips to the end of the transition. */
  finishTransition(): void;
  /** Ends a drag as well as the transition, as for a space that is hidden. */
  endMotion(): void;
}

/** An element's part in a transition. Its keyframes are spread evenly over the whole. */
export interface Track {
  element: Element;
  keyframes: Keyframe[];
}

/** A screen that is in sight during a transition, with its pose at each keyframe. */
export interface MovingScreen {
  element: Element;
  poses: FullPose[];
}

export interface Layout extends Size {
  /** The CSS pixels to one unit of that size. */
  scale: number;
}

/** Who waits: the promise of one call, such as `add`, or that of `settled()`. */
export type Waiter = 'call' | 'settled';

export interface SpacePlugin extends Plugin {
  /** Is asked at each `start`. With false the space stays empty, unless a call is made on it. */
  canStart?(): boolean;
  /** Gives the stack that the space starts with, bottom first. */
  firstStack?(proposed: StackItem[]): StackItem[];
  /** Gives the screens' size, if that is not the space's own. */
  layOut?(room: Size): Layout | undefined;
  /** Gives a promise while the feature has work that the waiter must wait for. */
  pending?(waiter: Waiter): Promise<void> | undefined;
  /** Whether a newly active screen takes the keyboard's focus, if the feature decides that. */
  takesFocus?(): boolean | undefined;
  /** The nested spaces that now act as parts of this one, in the page's order. */
  innerSpaces?(): SpaceContext[];
  /**
   * Tells whether the feature has used a key that the page let pass. `spaces` are those around the
   * focus, innermost first.
   */
  onKey?(event: KeyboardEvent, spaces: SpaceContext[]): boolean;
  /** Tells whether the feature has answered a user's Back, which then closes nothing. */
  onBack?(): boolean;
  /**
   * Gives the other elements that move with these screens. The screens come bottom first and
   * without their transforms. At rest there are none.
   */
  tracksWith?(screens: MovingScreen[]): Track[];
}

export const spaceFeatures = new Features<SpaceContext, SpacePlugin>({
  busy: (space) => space.querySelector(':scope > [slot=busy]'),
  controls: attribute('controls', 'focusFollowsPointer'),
  gameplay: (space) => space.querySelector(':scope > [slot=backdrop]'),
  history: attribute('history', 'fallback'),
  idle: attribute('idleTimeout'),
  'ios-touch': needsIosTouch,
  // A space in a template is taken to be nested.
  nesting: (space) => space.hasAttribute('name') && (!space.isConnected || outerScreenOf(space)),
  paths: attribute('base'),
  'shared-elements': '[data-screen-shared]',
  stage: attribute('stage'),
});
