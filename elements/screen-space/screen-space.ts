import { html, LitElement, type TemplateResult } from 'lit';
import type { Stack, TransitionOptions } from '../../src/screens/stack.js';
import type { Closeable } from '../../src/signals/closeable.js';
import { contendForDrags } from '../dom/gestures/arbiter.js';
import { listen } from '../dom/listen.js';
import { oneOf } from '../dom/settings.js';
import { childEventsOf } from '../dom/workarounds/simulated-dom.js';
import type { DomScreen } from '../game-screen/dom-screen.js';
import type { GameScreenElement } from '../game-screen/game-screen.js';
import { SWIPE_MODES } from '../game-screen/host.js';
import { contendForSwipe } from './back-swipe.js';
import { wouldBackClose } from './back.js';
import { onButtonClick } from './buttons.js';
import { elementOf } from './connected-space.js';
import { Connection } from './connection.js';
import type { GoOptions, SetStackItem } from './feature-calls.js';
import type { AddOptions, RestartOptions, ScreenRef } from './navigator.js';
import { styles } from './styles.js';
import { listenForWakes } from './wakes.js';

/**
 * A stack of `<game-screen>`s laid out in 2D, with swipe-back. It fills the viewport unless it is
 * given a size.
 *
 * @tagname screen-space
 * @fires {ScreenChangeEvent} screen-change - The stack has come to rest on another screen. It has
 *   `from`, `to` and `trigger`.
 * @fires {ScreenOpenEvent} screen-open - A screen is about to start, by any route. It has `name`,
 *   `params` and `url`. `preventDefault()` refuses, as does `waitUntil(promise)` resolving to
 *   `false`. `redirect(name, params?)` opens another in its place.
 * @fires {ScreenErrorEvent} screen-error - A screen that a button, a link, Back or a URL asked for
 *   has failed to load. It has `name`, `params`, `url` and `error`. `preventDefault()` keeps the
 *   error from being reported.
 * @fires {ScreenExitEvent} screen-exit - With `controls`: Back was pressed with nothing to go back
 *   to. `preventDefault()` keeps the key from the platform.
 * @fires {ScreenIdleEvent} screen-idle - Nobody has used the page for `idle-timeout`, and the space
 *   is about to start afresh. `preventDefault()` refuses, as does `waitUntil(promise)` resolving to
 *   `false`.
 * @slot - The screens.
 * @slot backdrop - Lies behind every screen, fills the space and never moves: a game's canvas.
 * @slot busy - Shown while a screen is loading, in place of the spinner.
 * @csspart busy - The layer that holds the busy indicator.
 * @csspart spinner - The default busy indicator.
 * @cssprop [--screen-duration=350ms] - The time of a whole transition.
 * @cssprop --screen-easing - Any CSS easing. Default: a cubic ease-out.
 */
export class ScreenSpaceElement extends LitElement {
  static override properties = {
    name: { reflect: true },
    initial: {},
    swipe: {},
    nativeTouch: { type: Boolean, attribute: 'native-touch', reflect: true },
    history: { type: Boolean },
    base: { reflect: true },
    fallback: {},
    controls: { type: Boolean },
    focusFollowsPointer: { type: Boolean, attribute: 'focus-follows-pointer' },
    idleTimeout: { attribute: 'idle-timeout' },
    stage: {},
    stageFit: { attribute: 'stage-fit' },
  };

  static override styles = styles;

  /**
   * Makes a nested space a part of the one around it: it is in that one's history, and lasts as
   * long as the screen that holds it. In `<screen-tabs>`, it is the tab's name.
   */
  declare name: string | undefined;
  /**
   * The names of the starting stack, bottom first, such as `home shop`. Default: the first screen.
   */
  declare initial: string | undefined;
  /** Where a back swipe may start. A screen's own `swipe` overrides it. */
  swipe: 'any' | 'edge' | 'none' = 'any';
  /** Gives `native-touch` to each scroller in it that has no `loop` and no physics of its own. */
  nativeTouch = false;
  /** Keeps the stack in the URL and in the browser's Back and Forward. */
  history = false;
  /** With `history`: the folder, such as `/shop/`, in which each screen's `path` is its URL. */
  declare base: string | undefined;
  /** The screen to show where a URL names an unknown one. */
  declare fallback: string | undefined;
  /** Lets arrow keys, TV remotes and gamepads move focus, press and go back. */
  controls = false;
  /** A pointer that moves over a control focuses it, as pointing remotes need. */
  focusFollowsPointer = false;
  /** A time such as `60s`. After that long with no input, the space starts afresh. */
  declare idleTimeout: string | undefined;
  /** A size such as `1280x720`, at which everything is laid out. It is then scaled to fit. */
  declare stage: string | undefined;
  /** With `expand`, the stage grows along one axis in place of bars. Default: `contain`. */
  declare stageFit: 'contain' | 'expand' | undefined;

  readonly #connection = new Connection(this);

  constructor() {
    super();
    contendForDrags(this, (start, kept) => {
      if (!this.#stack) return;
      const mode = this.current?.swipe ?? this.swipe;
      return contendForSwipe(this.#stack, start, mode === 'edge', kept);
    });
  }

  /** The stack, top first. */
  get screens(): GameScreenElement[] {
    return [...(this.#stack ?? [])].map((screen) => elementOf(screen)!);
  }

  /** The top of the stack, as soon as a call is accepted. */
  get current(): GameScreenElement | null {
    return elementOf(this.#stack?.current());
  }

  /** The screen between its `screen-focus` and its `screen-blur`. */
  get focused(): GameScreenElement | null {
    return elementOf(this.#stack?.focus());
  }

  /** The lowest screen of the stack. */
  get bottom(): GameScreenElement | null {
    return elementOf(this.#stack?.bottom());
  }

  /** The screen that is coming in, or that a pop or a swipe reveals. */
  get target(): GameScreenElement | null {
    return elementOf(this.#stack?.target());
  }

  /** Whether a screen is moving, or is under a finger. */
  get transiting(): boolean {
    return !!this.#stack?.isTransiting();
  }

  /** How far the view is toward `target`, from 0 to 1. At rest, 0. */
  get progress(): number {
    return this.#stack?.transPct() ?? 0;
  }

  /** Whether Back would close a screen, here or in the tab or nested space that shows. */
  get canGoBack(): boolean {
    const { space } = this.#connection;
    return !!space && wouldBackClose(space);
  }

  /** The CSS pixels to one unit of the `stage`. Without one, 1. */
  get stageScale(): number {
    return this.#connection.space?.scale ?? 1;
  }

  /**
   * Puts a screen on top. Resolves to true when done and to false when refused or undone; rejects
   * on an error.
   */
  add(screen: ScreenRef, options?: AddOptions): Promise<boolean> {
    return this.#connection.call(({ navigator }) => navigator.add(screen, options));
  }

  /** Puts a screen in the top one's place, and by default in its direction. */
  replace(screen: ScreenRef, options?: AddOptions): Promise<boolean> {
    return this.#connection.call(({ navigator }) => navigator.replace(screen, options));
  }

  /** Closes a screen: by default, the top one. */
  pop(screen?: ScreenRef, options?: TransitionOptions): Promise<boolean> {
    return this.#connection.call(({ navigator }) => navigator.pop(screen, options));
  }

  /** Closes every screen above this one. It does not animate unless asked. */
  popTo(screen: ScreenRef, options?: TransitionOptions): Promise<boolean> {
    return this.#connection.call(({ navigator }) => navigator.popTo(screen, options));
  }

  /**
   * Adds a screen, and resolves to its answer once it has closed: to `undefined` if it was
   * dismissed.
   */
  ask<Answer = unknown>(screen: ScreenRef, options?: AddOptions): Promise<Answer | undefined> {
    return this.#connection.call(
      ({ navigator }) => navigator.ask(screen, options) as Promise<Answer>,
    );
  }

  /**
   * Closes all above a screen, the top one by default, and starts it afresh with the new `params`
   * or the old.
   */
  restart(screen?: ScreenRef, options?: RestartOptions): Promise<boolean> {
    return this.#connection.call(({ navigator }) => navigator.restart(screen, options));
  }

  /** Makes a screen the whole stack. */
  reset(screen: ScreenRef, options?: AddOptions): Promise<boolean> {
    return this.#connection.call(({ navigator }) => navigator.reset(screen, options));
  }

  /**
   * Makes these screens the stack, bottom first, through the guards and in one transition. An item
   * is a name or `{ screen, params }`. The screens that are the same at the bottom stay.
   */
  setStack(items: Iterable<SetStackItem>, options?: TransitionOptions): Promise<boolean> {
    return this.#connection.callFeature('set-stack', items, options);
  }

  /**
   * With `history`: goes to one of the app's URLs, as a link to it does. With `replace`, the top
   * screen gives way. It rejects for any other address.
   */
  go(url: string | URL, options?: GoOptions): Promise<boolean> {
    return this.#connection.callFeature('history', url, options);
  }

  /**
   * Calls a listener at each wake of a screen of that name, and at once for one that is awake. A
   * returned promise holds the transition.
   */
  onWake(name: string, listener: (screen: GameScreenElement) => unknown): Closeable {
    return listenForWakes(this, name, listener);
  }

  /** Resolves once nothing moves, loads or waits for a guard, and the URL agrees. */
  settled(): Promise<void> {
    return this.#connection.settled();
  }

  override connectedCallback(): void {
    super.connectedCallback();
    this.performUpdate();
    this.#connection.syncSoon();
  }

  override disconnectedCallback(): void {
    super.disconnectedCallback();
    this.#connection.onDisconnected();
  }

  protected override firstUpdated(): void {
    const click = (event: MouseEvent) => {
      const { space } = this.#connection;
      if (space) onButtonClick(event, this, space.navigator);
    };
    // A listener on the shadow root runs before any that the page has on the space itself.
    listen(childEventsOf(this), { click });
  }

  protected override willUpdate(): void {
    this.swipe = oneOf(this, 'swipe', this.swipe, SWIPE_MODES) ?? 'any';
  }

  protected override render(): TemplateResult {
    const features = this.#connection.space?.plugins.render();
    return html`<div id="view"><slot></slot><slot name="backdrop"></slot>${features}</div><div id="theme"></div>`;
  }

  get #stack(): Stack<DomScreen> | undefined {
    return this.#connection.space?.navigator.stack;
  }
}

declare global {
  interface HTMLElementTagNameMap {
    'screen-space': ScreenSpaceElement;
  }
}
