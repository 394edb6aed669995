import type { BaseScreen } from '../../src/screens/base-screen.js';
import type { Dir } from '../../src/screens/dir.js';
import type { ValueView } from '../../src/signals/value.js';
import { attribute, Features, type Plugin } from '../dom/features.js';
import type { ScreenFocus } from './focus.js';
import type { ScreenHost } from './host.js';

/** The ways in which a screen can differ from an ordinary one. */
export interface Traits {
  /** The screen below shows through, and stays where it is. */
  overlay?: boolean;
  /** It belongs to one edge of the space, so it inherits neither a direction nor `swipe`. */
  docked?: boolean;
  /** Drags, keys and the place of the focus are the content's business, and not the space's. */
  ownsInput?: boolean;
  /** It does not sleep under other screens. */
  staysAwake?: boolean;
  updatesOnlyWithFocus?: boolean;
}

/** The core's side of a `<game-screen>`, as its features see it. */
export interface ScreenState extends BaseScreen {
  /** True from just after `screen-focus` until just before `screen-blur`. */
  readonly hasFocus: ValueView<boolean>;
  readonly isInSight: ValueView<boolean>;
  readonly focus: ScreenFocus;
  /** Has every plug-in do its layout work now, without waiting for a frame. */
  layOut(): void;
}

/** What a feature is given, for as long as the screen is in the stack. */
export interface ScreenContext {
  readonly host: ScreenHost;
  readonly screen: ScreenState;
  /** The direction that the screen was added in. */
  readonly dir: Dir;
}

export interface ScreenPlugin extends Plugin {
  /** What has yet to load for the screen. It is asked before the wake, and again after it. */
  loading?(): Promise<unknown> | undefined;
  /** Called as it wakes: once its template is `stamped`, and again when the page has been told. */
  onWake?(moment: 'stamped' | 'woken'): void;
  /** Called when a scene has given the screen its place, and has made it active or inert. */
  onShow?(): void;
  /** Called before the page is told of the sleep, and before the content goes. */
  onSleep?(): void;
  /** The screen's layout is needed now, and cannot wait for the next frame. */
  layOut?(): void;
  /** The screen has a trait if its attributes or any plug-in say so. */
  traits?(): Traits;
  /** Called if an arriving screen has no control to return to. Tells whether it set the focus. */
  placeFocus?(): boolean;
}

const isSheet = attribute('sheet');

export const screenFeatures = new Features<ScreenContext, ScreenPlugin>({
  gameplay: attribute('gameplay', 'pause'),
  'light-dismiss': (screen) =>
    !isSheet(screen) &&
    ((screen as ScreenHost).closedBy ?? screen.getAttribute('closedby')) === 'any',
  'page-title': attribute('pageTitle'),
  params: '[data-screen-param]',
  sheet: isSheet,
  src: attribute('src'),
});
