import { html, LitElement, type TemplateResult } from 'lit';
import type { Stack, TransitionOptions } from '../../src/screens/stack.js';
import type { Closeable } from '../../src/signals/closeable.js';
import { autoloader } from '../dom/features.js';
import { contendForDrags } from '../dom/gestures/arbiter.js';
import { listen } from '../dom/listen.js';
import { pageLoading } from '../dom/page-loading.js';
import { oneOf } from '../dom/settings.js';
import { type DomScreen, screensMoved } from '../game-screen/dom-screen.js';
import type { GameScreenElement } from '../game-screen/game-screen.js';
import { SWIPE_MODES } from '../game-screen/host.js';
import { contendForSwipe } from './back-swipe.js';
import { onButtonClick } from './buttons.js';
import { ConnectedSpace, elementOf } from './connected-space.js';
import type { AddOptions, Navigator, RestartOptions, ScreenRef, StackItem } from './navigator.js';
import { outerScreenOf } from './screen-tree.js';
import { styles } from './styles.js';
import { listenForWakes } from './wakes.js';

/**
 * A stack of `<game-screen>`s laid out in 2D, with swipe-back. It fills the viewport unless it is
 * given a size.
 *
 * @tagname screen-space
 * @fires {ScreenChangeEvent} screen-change - The stack has come to rest on another screen. It has
 *   `from` and `to`.
 * @fires {ScreenOpenEvent} screen-open - A screen is about to start, by any route. It has `name`
 *   and `params`. `preventDefault()` refuses, as does `waitUntil(promise)` resolving to `false`.
 *   `redirect(name, params?)` opens another in its place.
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

  #connected?: ConnectedSpace;
  /** The stack that the space had when it left the page. */
  #remembered: StackItem[] = [];
  #screensMoved?: Closeable;
  #isSyncDue = false;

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

  /** The CSS pixels to one unit of the `stage`. Without one, 1. */
  get stageScale(): number {
    return this.#connected?.scale ?? 1;
  }

  /**
   * Puts a screen on top. Resolves to true when done and to false when refused or undone; rejects
   * on an error.
   */
  add(screen: ScreenRef, options?: AddOptions): Promise<boolean> {
    return this.#call((navigator) => navigator.add(screen, options));
  }

  /** Puts a screen in the top one's place, and by default in its direction. */
  replace(screen: ScreenRef, options?: AddOptions): Promise<boolean> {
    return this.#call((navigator) => navigator.replace(screen, options));
  }

  /** Closes a screen: by default, the top one. */
  pop(screen?: ScreenRef, options?: TransitionOptions): Promise<boolean> {
    return this.#call((navigator) => navigator.pop(screen, options));
  }

  /** Closes every screen above this one. It does not animate unless asked. */
  popTo(screen: ScreenRef, options?: TransitionOptions): Promise<boolean> {
    return this.#call((navigator) => navigator.popTo(screen, options));
  }

  /**
   * Adds a screen, and resolves to its answer once it has closed: to `undefined` if it was
   * dismissed.
   */
  ask<Answer = unknown>(screen: ScreenRef, options?: AddOptions): Promise<Answer | undefined> {
    return this.#call((navigator) => navigator.ask(screen, options) as Promise<Answer>);
  }

  /**
   * Closes all above a screen, the top one by default, and starts it afresh with the new `params`
   * or the old.
   */
  restart(screen?: ScreenRef, options?: RestartOptions): Promise<boolean> {
    return this.#call((navigator) => navigator.restart(screen, options));
  }

  /** Makes a screen the whole stack. */
  reset(screen: ScreenRef, options?: AddOptions): Promise<boolean> {
    return this.#call((navigator) => navigator.reset(screen, options));
  }

  /**
   * Calls a listener at each wake of a screen of that name, and at once for one that is awake. A
   * returned promise holds the transition.
   */
  onWake(name: string, listener: (screen: GameScreenElement) => unknown): Closeable {
    return listenForWakes(this, name, listener);
  }

  /** Resolves once nothing moves, loads or waits for a guard, and the URL agrees. */
  async settled(): Promise<void> {
    await pageLoading();
    await this.#loading();
    this.#sync();
    await this.#connected?.settled();
  }

  override connectedCallback(): void {
    super.connectedCallback();
    this.performUpdate();
    this.#syncSoon();
  }

  override disconnectedCallback(): void {
    super.disconnectedCallback();
    this.#screensMoved?.close();
    this.#screensMoved = undefined;
    this.#syncSoon();
  }

  protected override firstUpdated(): void {
    const click = (event: MouseEvent) => {
      if (this.#connected) onButtonClick(event, this, this.#connected.navigator);
    };
    // A listener on the shadow root runs before any that the page has on the space itself.
    listen(this.renderRoot, { click });
  }

  protected override willUpdate(): void {
    this.swipe = oneOf(this, 'swipe', this.swipe, SWIPE_MODES) ?? 'any';
  }

  protected override render(): TemplateResult {
    const features = this.#connected?.plugins.render();
    return html`<div id="view"><slot></slot><slot name="backdrop"></slot>${features}</div><div id="theme"></div>`;
  }

  get #stack(): Stack<DomScreen> | undefined {
    return this.#connected?.navigator.stack;
  }

  /** What the space must wait for before it can start: the page's scripts, then its features. */
  #loading(): Promise<unknown> | undefined {
    if (this.#connected) return;
    const features = () => autoloader.whenReady?.(this);
    return pageLoading()?.then(features) ?? features();
  }

  async #call<T>(action: (navigator: Navigator) => Promise<T>): Promise<T> {
    // With nothing to wait for, the stack changes before the call returns.
    const loading = this.#loading();
    if (loading) await loading;
    if (this.#isSyncDue || !this.#connected) this.#sync();
    const connected = this.#connected;
    if (!connected) {
      throw new Error('A <screen-space> must be in the page before its screens can change');
    }
    connected.startNow();
    const done = action(connected.navigator);
    try {
      return await done;
    } finally {
      await connected.waitForFeatures('call');
    }
  }

  /**
   * The sync waits, so that an element that is only being moved is back by then, and a batch of
   * children counts once.
   */
  async #syncSoon(): Promise<void> {
    if (this.#isSyncDue) return;
    this.#isSyncDue = true;
    await this.#loading();
    this.#isSyncDue = false;
    this.#sync();
  }

  /** Takes in what has changed in the DOM: the place of the space, and its screens. */
  #sync(): void {
    this.#closeIfMoved();
    if (!this.isConnected) return;
    this.#screensMoved ??= screensMoved.connect(() => this.#syncSoon());
    this.#connected ??= new ConnectedSpace(this, this.#remembered);
    const connected = this.#connected;
    // If the page has swapped every screen of the stack for others, the space starts afresh with
    // those.
    if (connected.navigator.prune()) connected.stop();
    connected.start();
  }

  /**
   * Closes the stack if the space has left the page, or has left the screen that it was nested in.
   */
  #closeIfMoved(): void {
    const connected = this.#connected;
    if (!connected) return;
    if (this.isConnected && connected.outer === outerScreenOf(this)) return;
    this.#connected = undefined;
    this.#remembered = connected.close();
  }
}

declare global {
  interface HTMLElementTagNameMap {
    'screen-space': ScreenSpaceElement;
  }
}
