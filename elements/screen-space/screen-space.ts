import { html, LitElement, type PropertyValues, type TemplateResult } from 'lit';
import type { Closeable } from '../../src/react/closeable.js';
import type { ScreenSpace, TransitionOptions } from '../../src/screens/screen-space.js';
import type { Screen } from '../../src/screens/screen.js';
import { watchGamepads } from '../controls/keys.js';
import { type DomScreen, screensMoved } from '../game-screen/dom-screen.js';
import { type GameScreenElement, SWIPE_MODES } from '../game-screen/game-screen.js';
import { contendForDrags } from '../gestures/arbiter.js';
import { listen } from '../shared/listen.js';
import { pageLoading } from '../shared/page-loading.js';
import { oneOf } from '../shared/settings.js';
import { contendForSwipe } from './back-swipe.js';
import { BusyIndicator } from './busy.js';
import { onButtonClick } from './buttons.js';
import { LiveSpace, outerScreenOf, type Plan } from './live-space.js';
import type { AddOptions, Navigator, ScreenRef } from './navigator.js';
import { styles } from './styles.js';

const elementOf = (screen?: Screen | null) => (screen as DomScreen | undefined)?.element ?? null;

/**
 * A stack of `<game-screen>`s laid out in 2D, with swipe-back. It fills the viewport unless it is given a size.
 *
 * @tagname screen-space
 * @fires {ScreenChangeEvent} screen-change - The stack has come to rest on another screen. It has `from` and `to`.
 * @slot - The screens.
 * @slot busy - Shown while a screen is loading, in place of the spinner.
 * @csspart busy - The layer that holds the busy indicator.
 * @csspart spinner - The default busy indicator.
 * @cssprop [--screen-duration=350ms] - The time of a whole transition.
 * @cssprop --screen-easing - Any CSS easing. Default: a cubic ease-out.
 */
export class ScreenSpaceElement extends LitElement {
  static override properties = {
    initial: {},
    swipe: {},
    history: { type: Boolean },
    controls: { type: Boolean },
  };

  static override styles = styles;

  /** The names of the starting stack, bottom first, such as `home shop`. Default: the first screen. */
  declare initial: string | undefined;
  /** Where a back swipe may start. A screen's own `swipe` overrides it. */
  swipe: 'any' | 'edge' | 'none' = 'any';
  /** Keeps the stack in the URL and in the browser's Back and Forward. */
  history = false;
  /** Lets arrow keys, TV remotes and gamepads move focus, press and go back. */
  controls = false;

  readonly #busy = new BusyIndicator(this);
  #live?: LiveSpace;
  /** Whether the first stack has been built, which needs a screen. */
  #opened = false;
  /** The stack that it had when it left the page. */
  #remembered?: Plan;
  #screensMoved?: Closeable;
  #reviewDue = false;

  constructor() {
    super();
    contendForDrags(this, (start, kept) => {
      const edgeOnly = (this.current?.swipe ?? this.swipe) === 'edge';
      return this.#core && !kept ? contendForSwipe(this.#core, start, edgeOnly) : undefined;
    });
  }

  /** The stack, top first. */
  get screens(): GameScreenElement[] {
    return this.#live?.navigator.stack.map(({ element }) => element) ?? [];
  }

  /** The top of the stack, as soon as a call is accepted. */
  get current(): GameScreenElement | null {
    return elementOf(this.#core?.current());
  }

  /** The screen between its `screen-focus` and its `screen-blur`. */
  get focused(): GameScreenElement | null {
    return elementOf(this.#core?.focus());
  }

  /** The lowest screen of the stack. */
  get bottom(): GameScreenElement | null {
    return elementOf(this.#core?.bottom());
  }

  /** The screen that is coming in, or that a pop or a swipe reveals. */
  get target(): GameScreenElement | null {
    return elementOf(this.#core?.target());
  }

  /** Whether a screen is moving, or is under a finger. */
  get transiting(): boolean {
    return !!this.#core?.isTransiting();
  }

  /** How far the view is toward `target`, from 0 to 1. At rest, 0. */
  get progress(): number {
    return this.#core?.transPct() ?? 0;
  }

  /** Puts a screen on top. Resolves to true when done and to false when refused or undone; rejects on an error. */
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

  /** Resolves once nothing moves, loads or waits for a guard, and the URL agrees. */
  async settled(): Promise<void> {
    await pageLoading();
    this.#review();
    do await this.#core?.settled();
    while (await this.#live?.history?.caughtUp());
  }

  override connectedCallback(): void {
    super.connectedCallback();
    this.performUpdate();
    this.#screensMoved = screensMoved.connect(() => this.#reviewSoon());
    this.#reviewSoon();
  }

  override disconnectedCallback(): void {
    super.disconnectedCallback();
    this.#screensMoved?.close();
    this.#reviewSoon();
  }

  protected override firstUpdated(): void {
    // On the shadow root, it is ahead of every listener that the page has on the space itself.
    listen(this.renderRoot, {
      click: (event) => this.#live && onButtonClick(event, this, this.#live.navigator),
    });
  }

  protected override willUpdate(changed: PropertyValues): void {
    this.swipe = oneOf(this, 'swipe', this.swipe, SWIPE_MODES) ?? 'any';
    if (changed.has('history') && this.#opened) this.#live?.linkHistory();
    if (changed.has('controls')) watchGamepads();
  }

  protected override render(): TemplateResult {
    return html`<slot></slot><div id="ghosts" inert></div>${this.#busy.render()}`;
  }

  get #core(): ScreenSpace | undefined {
    return this.#live?.navigator.core;
  }

  async #call(action: (navigator: Navigator) => Promise<boolean>): Promise<boolean> {
    const loading = !this.#live && pageLoading();
    if (loading) await loading;
    if (this.#reviewDue || !this.#opened) this.#review();
    const live = this.#live;
    if (!live)
      throw new Error('A <screen-space> must be in the page before its screens can change');
    const done = action(live.navigator);
    this.#opened ||= !!this.current;
    try {
      return await done;
    } finally {
      await live.history?.caughtUp();
    }
  }

  /** Later, so that an element that is only being moved is back by then, and a batch of children counts once. */
  async #reviewSoon(): Promise<void> {
    if (this.#reviewDue) return;
    this.#reviewDue = true;
    await (this.#live ? undefined : pageLoading());
    this.#reviewDue = false;
    this.#review();
  }

  /** Catches up with what has happened in the DOM: to the space itself, and to its screens. */
  #review(): void {
    const old = this.#live;
    if (old && (!this.isConnected || old.outer !== outerScreenOf(this))) {
      this.#live = undefined;
      this.#opened = false;
      this.#remembered = old.close();
    }
    if (!this.isConnected) return;
    const live = (this.#live ??= new LiveSpace(this, this.#busy));
    // If the page has swapped every screen of the stack for others, the space starts afresh with those.
    if (this.#opened && !live.navigator.prune()) return;
    const remembered = this.#remembered;
    this.#remembered = undefined;
    this.#opened = true;
    live.open(remembered);
    this.#opened = !!this.current;
  }
}
