import { attempt } from '../../src/errors.js';
import { Signal } from '../../src/signals/signal.js';
import { Value } from '../../src/signals/value.js';
import type { Dir } from '../../src/screens/dir.js';
import { BaseScreen, type Size } from '../../src/screens/base-screen.js';
import { Plugins } from '../dom/features.js';
import { dispatchToGuards } from '../dom/listen.js';
import { overrideStyle } from '../dom/overrides.js';
import { isScrolled, resetOffsets } from '../dom/scrolling.js';
import { withoutTransitions } from '../dom/transitions.js';
import { subtreeOf } from '../dom/tree.js';
import { answersTo } from '../dom/wait-until.js';
import { setInert } from '../dom/workarounds/inert.js';
import { DIRECTIONS, toDir } from './directions.js';
import { ScreenEvent, ScreenLeaveEvent, ScreenWakeEvent } from './events.js';
import { ScreenFocus } from './focus.js';
import type { ScreenHost } from './host.js';
import { pauseMedia } from './media.js';
import { type ScreenContext, screenFeatures, type ScreenPlugin, type Traits } from './plugins.js';
import { preservingRadios, Radios } from './radios.js';
import type { AddRequest } from './request.js';
import { isSheet } from './sheet-attribute.js';
import { stampTemplate } from './template.js';
import { clearTopLayer, guardTopLayer } from './top-layer.js';

/** For the styles: `showing`, `awake` or `asleep`. Without it, the screen has no box. */
const STATE = 'data-screen-state';

/** Fires when any `<game-screen>` enters or leaves the page. */
export const screensMoved = new Signal();

/** Fires when any screen's params have been replaced. */
export const paramsChanged = new Signal();

const domScreens = new WeakMap<object, DomScreen>();

/** The core's side of a `<game-screen>`; `undefined` for anything else. */
export function domScreenOf(element: unknown): DomScreen | undefined {
  return domScreens.get(element as object);
}

/** Turns the core's hooks into a `<game-screen>`'s content, methods and events. */
export class DomScreen extends BaseScreen {
  readonly element: ScreenHost;
  /** The latest call's request. It takes effect on `init`, which waits while the screen leaves. */
  nextRequest: AddRequest = { params: {}, dir: DIRECTIONS.forward };
  /** The request that has been in effect since the last `init`. */
  request = this.nextRequest;
  readonly hasFocus = new Value(false);
  readonly isInSight = new Value(false);
  readonly focus: ScreenFocus;
  readonly #radios: Radios;
  /** The plug-ins are made anew at each `init`. */
  #plugins?: Plugins<ScreenContext, ScreenPlugin>;
  #removeStamp?: () => void;
  #resumeMedia?: () => void;
  /** It is set while we override the element's `z-index`. */
  #stacking?: { zIndex: string; restore(): void };

  constructor(element: ScreenHost) {
    super();
    this.element = element;
    domScreens.set(element, this);
    this.focus = new ScreenFocus(
      element,
      () => !this.has('ownsInput'),
      () => this.#allPlugins.some((plugin) => plugin.placeFocus?.()),
    );
    this.#radios = new Radios(element);
    guardTopLayer(element, () => this.awake() && (!element.inert || this.stackEntry!.loading));
  }

  get #allPlugins(): ScreenPlugin[] {
    return this.#plugins?.all ?? [];
  }

  /** The request by which the screen is in the stack, whether or not `init` has run for it. */
  get stackedRequest(): AddRequest {
    return this.stackEntry?.stacked ? this.request : this.nextRequest;
  }

  has(trait: keyof Traits): boolean {
    // The attributes imply these traits even before their features have loaded.
    const docked = isSheet(this.element);
    const own: Traits = { docked, overlay: this.element.overlay || docked };
    return own[trait] || this.#allPlugins.some((plugin) => plugin.traits?.()[trait]);
  }

  /** @param inherited The direction of the screen that this one replaces. */
  defaultDir(inherited?: Dir): Dir {
    if (inherited && !this.has('docked')) return inherited;
    return toDir(this.element.direction) ?? DIRECTIONS[this.has('docked') ? 'down' : 'forward'];
  }

  override init(): void {
    const { element } = this;
    this.request = this.nextRequest;
    preservingRadios(() => {
      this.request.attach?.();
      if (element.multiple) this.#radios.isolate();
    });
    // Only now is a new copy sure to have its shadow root.
    const context = { host: element, screen: this, dir: this.request.dir };
    this.#plugins = new Plugins(screenFeatures, context);
    setInert(element, true);
    setDefaultAria(element, this.isOverlay() ? 'dialog' : 'region');
    this.#resumeMedia?.();
    this.#notify('init', 'screen-init');
  }

  override loadingForWake(): Promise<unknown> | undefined {
    const loads = this.#allPlugins.flatMap((plugin) => plugin.loading?.() ?? []);
    if (loads.length) return Promise.all(loads);
  }

  override wake(): Promise<unknown> | undefined {
    const { element } = this;
    const event = new ScreenWakeEvent();
    // Hidden content cannot be measured or scrolled. Nothing is painted before it is hidden again.
    element.setAttribute(STATE, 'showing');
    preservingRadios(() => {
      this.stamp();
      for (const plugin of this.#allPlugins) plugin.onWake?.('stamped');
      const loading = attempt(() => element.wake());
      if (loading) event.promises.push(loading);
      element.dispatchEvent(event);
      for (const plugin of this.#allPlugins) plugin.onWake?.('woken');
    });
    element.setAttribute(STATE, 'awake');
    // The wake may have rendered something that needs a feature.
    return answersTo(event)?.then(() => this.loadingForWake()) ?? this.loadingForWake();
  }

  override gainedInput(): void {
    withoutTransitions(() => {
      this.layOut();
      if (this.request.onActive?.()) this.focus.take();
    });
  }

  override lostInput(): void {
    this.focus.save();
  }

  override gainedFocus(): void {
    this.layOut();
    this.focus.settle();
    this.#notify('gainedFocus', 'screen-focus');
    this.hasFocus.update(true);
  }

  override lostFocus(): void {
    this.hasFocus.update(false);
    this.#notify('lostFocus', 'screen-blur');
  }

  override sleep(): void {
    const { element } = this;
    const entry = this.stackEntry!;
    this.#setActive(false);
    this.isInSight.update(false);
    // In hidden content, each read of an offset costs many times as much.
    element.setAttribute(STATE, 'showing');
    this.#plugins!.need('memory', () => this.#removeStamp && entry.stacked && holdsState(element));
    for (const plugin of this.#allPlugins) plugin.onSleep?.();

    this.#notify('sleep', 'screen-sleep');
    if (this.#removeStamp) this.#radios.reset();
    this.#removeStamp?.();
    const isEmptied = this.#removeStamp && !element.querySelector(':not(template)');
    this.#removeStamp = undefined;
    if (!entry.stacked) resetOffsets(subtreeOf(element));
    // Content that stays must keep its boxes, or resize observers would see it shrink to nothing.
    if (entry.stacked && !isEmptied) element.setAttribute(STATE, 'asleep');
    else element.removeAttribute(STATE);
  }

  override dispose(): void {
    this.element.removeAttribute(STATE);
    this.#notify('dispose', 'screen-dispose');
    this.#plugins!.close();
    this.focus.lastControl.update(undefined);
    this.#radios.reset();
    this.#resumeMedia = pauseMedia(this.element);
    if (this.request.attach) this.element.remove();
    this.request.question?.closed.resolve();
  }

  /** A transition moves the element by its own size, which may be less than the space's. */
  override size(): Size {
    const { offsetWidth: width, offsetHeight: height } = this.element;
    return width && height ? { width, height } : super.size();
  }

  override canLeave(): boolean | Promise<boolean> {
    const event = new ScreenLeaveEvent();
    if (!dispatchToGuards(this.element, event)) return false;
    return answersTo(event)?.then((answers) => !answers.includes(false)) ?? true;
  }

  override canReturn(): boolean {
    return !!this.request.mayReturn?.();
  }

  override canUntrans(dir: Dir): boolean {
    const { element } = this;
    const byDefault =
      this.has('docked') || (!this.has('ownsInput') && !!this.request.swipeable?.());
    const isSwipeable = element.swipe ? element.swipe !== 'none' : byDefault;
    return isSwipeable && element.closedBy !== 'none' && element.canUntrans(dir);
  }

  override isOverlay(): boolean {
    return this.has('overlay');
  }

  override updatesOnlyWithFocus(): boolean {
    return this.has('updatesOnlyWithFocus');
  }

  override staysAwake(): boolean {
    return this.has('staysAwake');
  }

  override toString(): string {
    return this.element.name ? `"${this.element.name}"` : 'an unnamed screen';
  }

  layOut(): void {
    for (const plugin of this.#allPlugins) plugin.layOut?.();
  }

  /** Copies the template into the screen, if it is awake and has no copy yet. */
  stamp(): void {
    if (!this.awake()) return;
    this.#removeStamp ??= stampTemplate(this.element);
    if (this.#removeStamp) this.#radios.isolate();
  }

  /** @param level The screen's index among those in sight, from the bottom, if it is in sight. */
  show(level: number | undefined, active: boolean): void {
    const { element } = this;
    const state = level === undefined ? 'awake' : 'showing';
    if (this.awake() && element.getAttribute(STATE) !== state) element.setAttribute(STATE, state);
    const isAlone = level === 0 && active && !this.stackEntry?.transiting;
    this.#stackAt(isAlone ? undefined : level);
    this.isInSight.update(level !== undefined);
    this.#setActive(active);
    for (const plugin of this.#allPlugins) plugin.onShow?.();
  }

  /** The page's own `z-index` gives way only while the screen is in sight with others. */
  #stackAt(level: number | undefined): void {
    const { element } = this;
    const zIndex = level ? `${level}` : '';
    const isSet = this.#stacking?.zIndex === zIndex && element.style.zIndex === zIndex;
    if (isSet && level !== undefined) return;
    this.#stacking?.restore();
    this.#stacking = undefined;
    if (level === undefined) return;
    this.#stacking = { zIndex, restore: overrideStyle(element, 'z-index', zIndex) };
  }

  #setActive(active: boolean): void {
    const { element } = this;
    const wasActive = !element.inert;
    if (active === wasActive) return;
    if (active) {
      this.#radios.restore();
    } else {
      this.#radios.save();
      // A closing dialog gives the focus back to its opener, which is the place to return to.
      if (clearTopLayer(element)) this.focus.save();
    }
    setInert(element, !active);
  }

  #notify(method: 'init' | 'gainedFocus' | 'lostFocus' | 'sleep' | 'dispose', type: string): void {
    attempt(() => this.element[method]());
    this.element.dispatchEvent(new ScreenEvent(type));
  }
}

/** Whether a user may have left something in a screen that would be lost with its template. */
function holdsState(screen: Element): boolean {
  const fields = 'input, textarea, select, [contenteditable]';
  return subtreeOf(screen).some((element) => isScrolled(element) || element.matches(fields));
}

function setDefaultAria(element: ScreenHost, role: string): void {
  if (!element.hasAttribute('role')) element.setAttribute('role', role);
  const isNamed = element.matches('[aria-label], [aria-labelledby]');
  if (!isNamed && element.name) element.setAttribute('aria-label', element.name);
}
