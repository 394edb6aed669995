import { Stack } from '../../src/screens/stack.js';
import { currentTrigger, type Trigger } from '../../src/screens/trigger.js';
import { type AutoCloseable, closeAll } from '../../src/signals/closeable.js';
import { isFocusOutsideFrame } from '../dom/embedding.js';
import { autoloader, Plugins } from '../dom/features.js';
import { sharedLoop } from '../dom/frames/loop.js';
import { abortDrag } from '../dom/gestures/arbiter.js';
import { listen } from '../dom/listen.js';
import { focusedElement, isField, isRendered, isWithin } from '../dom/tree.js';
import { warnOnce } from '../dom/warn.js';
import { dropPageDefaults } from '../dom/workarounds/old-css.js';
import { IS_SIMULATED } from '../dom/workarounds/simulated-dom.js';
import type { DomScreen } from '../game-screen/dom-screen.js';
import { beforeAutofocus } from '../game-screen/focus.js';
import type { GameScreenElement } from '../game-screen/game-screen.js';
import { AnimationDriver } from './animation-driver.js';
import { copyBackground, followTheme } from './background.js';
import { ScreenChangeEvent } from './events.js';
import { buildFirstStack, chooseFirstStack } from './first-stack.js';
import { noteScreenChange, preventKeyPress, registerForKeys } from './keys.js';
import { Navigator, type StackItem } from './navigator.js';
import {
  type SpaceContext,
  spaceFeatures,
  type SpaceHost,
  type SpacePlugin,
  type Waiter,
} from './plugins.js';
import { outerScreenOf } from './screen-tree.js';

/** The margin that browsers give the body. */
const BODY_MARGIN_PX = 8;

export function elementOf(screen: DomScreen | null | undefined): GameScreenElement | null {
  return (screen?.element as GameScreenElement | undefined) ?? null;
}

/** Whether a space is the whole page, as opposed to a part of one. */
function fillsViewport(space: Element): boolean {
  const { x, y, width, height } = space.getBoundingClientRect();
  const { clientWidth } = document.documentElement;
  const gaps = [x, y + scrollY, clientWidth - x - width, innerHeight - y - height];
  return Math.max(...gaps) <= BODY_MARGIN_PX + 1;
}

function holdsFirstAutofocus(space: Element): boolean {
  beforeAutofocus.emit(space);
  const asking = (space.getRootNode() as ParentNode).querySelectorAll('[autofocus]');
  return space.contains([...asking].find(isRendered) ?? null);
}

function checkTabsAreDefined({ parentElement }: Element): void {
  if (parentElement?.localName !== 'screen-tabs' || customElements.get('screen-tabs')) return;
  if (autoloader.load) return autoloader.load('screen-tabs', parentElement);
  warnOnce(parentElement, "it is not loaded: import 'screen-space/elements/screen-tabs.js'");
}

/** All that a `<screen-space>` holds while it is in the page. */
export class ConnectedSpace implements SpaceContext {
  readonly host: SpaceHost;
  readonly navigator: Navigator;
  readonly plugins: Plugins<SpaceContext, SpacePlugin>;
  readonly outer?: DomScreen;
  /** The CSS pixels to one unit of a screen's size. */
  scale = 1;
  isStarted = false;
  /** The stack that the space had when it last left the page. */
  readonly #remembered: StackItem[];
  readonly #driver: AnimationDriver;
  readonly #cleanups: AutoCloseable[];
  readonly #isWholePage: boolean;
  #isFollowingPage = false;
  /** A first screen may take the focus without coming to rest, if the next is loading by then. */
  #hasTakenFocus = false;
  /** The top screen at the last change. */
  #top: DomScreen | null = null;
  /** What put that screen on top. */
  #trigger?: Trigger;
  /** The screen that `screen-change` last reported. */
  #restedOn: DomScreen | null = null;
  /** While this is true, `screen-change` is held back. */
  #isBatching = false;

  constructor(host: SpaceHost, remembered: StackItem[]) {
    this.host = host;
    this.#remembered = remembered;
    this.outer = outerScreenOf(host);
    this.#driver = new AnimationDriver(host, (screens) =>
      this.plugins.all.flatMap((plugin) => plugin.tracksWith?.(screens) ?? []),
    );
    // A nested space has frames only while the screen around it does.
    const stack = new Stack(this.outer ?? sharedLoop, this.#driver);
    this.navigator = new Navigator(host, stack, {
      swipeable: () => host.swipe !== 'none',
      onActive: () => this.#onActive(),
    });
    this.#isWholePage = !this.outer && fillsViewport(host);
    this.#cleanups = this.#isWholePage ? [dropPageDefaults()] : [];
    this.plugins = new Plugins(spaceFeatures, this);
    checkTabsAreDefined(host);
    this.#cleanups.push(
      this.plugins,
      listen(window, { visibilitychange: () => document.hidden && this.endMotion() }),
      registerForKeys(this),
      stack.changed.connect(() => this.#onChange()),
      this.navigator.waitsChanged.connect(() => this.#onChange()),
    );
    if (this.outer) {
      this.#cleanups.push(this.outer.hasFocus.connectNotify((has) => stack.setCovered(!has)));
    }
  }

  start(): void {
    if (this.plugins.all.every((plugin) => plugin.canStart?.() ?? true)) this.startNow();
  }

  /** Starts the space, even if a feature would hold it back. */
  startNow(): void {
    if (!this.#isFollowingPage && !IS_SIMULATED) this.#followPage();
    if (this.isStarted) return;
    let items = chooseFirstStack(this, this.#remembered.splice(0));
    if (!items.length) return;
    // The flag is set first, since a screen's hook may call on the space.
    this.isStarted = true;
    for (const plugin of this.plugins.all) items = plugin.firstStack?.(items) ?? items;
    buildFirstStack(this, items);
  }

  stop(): void {
    abortDrag(this.host);
    this.navigator.stack.close();
    this.isStarted = false;
    this.navigator.gate?.reset();
  }

  batch(action: () => void): void {
    if (this.#isBatching) return action();
    this.#isBatching = true;
    try {
      action();
    } finally {
      this.#isBatching = false;
    }
    this.#onChange();
  }

  finishTransition(): void {
    this.#driver.finish();
  }

  endMotion(): void {
    abortDrag(this.host);
    this.finishTransition();
  }

  measure(): void {
    const { clientWidth, clientHeight, shadowRoot } = this.host;
    if (!clientWidth || matchMedia('print').matches) return;
    let layout = { width: clientWidth, height: clientHeight, scale: 1 };
    for (const plugin of this.plugins.all) layout = plugin.layOut?.(layout) ?? layout;
    this.scale = layout.scale;
    this.navigator.stack.setSize(layout.width, layout.height);
    // On paper, a screen is at least this tall.
    shadowRoot!.querySelector('slot')!.style.setProperty('--_height', `${layout.height}px`);
    copyBackground(this.host);
  }

  /** Waits for the features' work. Tells whether there was any. */
  async waitForFeatures(waiter: Waiter): Promise<boolean> {
    const work = this.plugins.all.flatMap((plugin) => plugin.pending?.(waiter) ?? []);
    if (work.length) await Promise.all(work);
    return work.length > 0;
  }

  /** Waits until nothing moves, loads or is due, here and in the features. */
  async settled(): Promise<void> {
    do await this.navigator.stack.settled();
    while (await this.waitForFeatures('settled'));
  }

  /** Disposes of every screen, and returns the stack that there was. */
  close(): StackItem[] {
    // Closing answers a question, so that screen does not come back with the others.
    const kept = this.navigator.screens.filter(({ stackedRequest }) => !stackedRequest.question);
    const items = kept.reverse().map(({ element, stackedRequest }) => ({
      screen: element,
      params: stackedRequest.params,
      direction: stackedRequest.dir,
    }));
    abortDrag(this.host);
    closeAll(this.#cleanups);
    this.navigator.stack.close();
    return items;
  }

  /**
   * Keeps the screens' background and size in step with the page. This waits for the start, so that
   * a hidden tab costs no measuring.
   */
  #followPage(): void {
    const resizes = new ResizeObserver(() => this.measure());
    resizes.observe(this.host);
    this.#isFollowingPage = true;
    this.#cleanups.push(...followTheme(this.host), () => resizes.disconnect());
    this.measure();
  }

  /** Tells whether the screen takes the keyboard's focus. */
  #onActive(): boolean {
    noteScreenChange(this, this.#restedOn);
    const takesFocus = this.#takesFocus();
    this.#hasTakenFocus ||= takesFocus;
    if (takesFocus) preventKeyPress();
    return takesFocus;
  }

  #takesFocus(): boolean {
    for (const plugin of this.plugins.all) {
      const answer = plugin.takesFocus?.();
      if (answer !== undefined) return answer;
    }
    const focused = focusedElement();
    if (!this.#restedOn && !this.#hasTakenFocus) {
      // On load, a space takes focus only if it is the page or is asked to, and not from a page
      // around its frame. The browser may have looked for `autofocus` before the screen showed.
      const mayTake = this.#isWholePage || holdsFirstAutofocus(this.host);
      return mayTake && !focused && !isFocusOutsideFrame();
    }
    // A user who is typing elsewhere on the page keeps the focus.
    return !focused || !isField(focused) || isWithin(focused, this.host);
  }

  #onChange(): void {
    if (this.#isBatching) return;
    const { stack, gate } = this.navigator;
    // A screen that is added again while it leaves cannot start, and take keys, until it has left.
    if (stack.current()?.stackEntry?.stacked === false) this.finishTransition();
    const top = stack.current();
    if (top) this.isStarted = true;
    if (top !== this.#top) {
      noteScreenChange(this, this.#top);
      this.#top = top;
      this.#trigger = currentTrigger;
    }
    const from = this.#restedOn;
    if (from === top || stack.isTransiting() || stack.isLoading()) return;
    // The gate is still deciding about a part of the first stack.
    if (!from && gate?.waiting()) return;
    this.#restedOn = top;
    // A screen's template has been stamped by now.
    this.plugins.checkUses();
    this.host.dispatchEvent(new ScreenChangeEvent(elementOf(from), elementOf(top), this.#trigger));
  }
}
