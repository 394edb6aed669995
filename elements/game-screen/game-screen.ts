import { html, LitElement, type TemplateResult } from 'lit';
import type { Clock } from '../../src/frame/frame-loop.js';
import type { AutoCloseable, Closeable } from '../../src/signals/closeable.js';
import type { SignalView } from '../../src/signals/signal.js';
import type { ValueView } from '../../src/signals/value.js';
import type { Dir } from '../../src/screens/dir.js';
import type { Size } from '../../src/screens/base-screen.js';
import { oneOf } from '../dom/settings.js';
import { DIRECTION_NAMES, type DirectionName, toDir } from './directions.js';
import { DomScreen, paramsChanged, screensMoved } from './dom-screen.js';
import { ScreenEvent } from './events.js';
import { CLOSED_BY, SWIPE_MODES } from './host.js';
import { areSameParams, type GivenParams, toParams } from './params.js';
import type { AddRequest } from './request.js';
import { isSheet, toSheetAttribute } from './sheet-attribute.js';
import { styles } from './styles.js';

/** The screens whose `playing` is true. @internal */
export const playingScreens = new WeakSet<Element>();

export interface FrameOptions {
  /** The calls end when it aborts. */
  signal?: AbortSignal;
}

/**
 * One screen of a `<screen-space>`: an opaque flex column whose children do not shrink. It scrolls
 * if they are too long.
 *
 * @tagname game-screen
 * @fires {ScreenEvent} screen-init - It has joined the stack.
 * @fires {ScreenWakeEvent} screen-wake - It may soon be seen, and its template is stamped.
 *   `waitUntil(promise)` holds the transition.
 * @fires {ScreenEvent} screen-focus - It is at rest on top.
 * @fires {ScreenEvent} screen-blur - It has begun to move, or is about to go.
 * @fires {ScreenEvent} screen-sleep - It is out of reach, and its stamped content is about to be
 *   removed.
 * @fires {ScreenEvent} screen-dispose - It has left the stack.
 * @fires {ScreenEvent} screen-params - `setParams` has changed its `params`.
 * @fires {ScreenLeaveEvent} screen-leave - It is about to be closed. `preventDefault()` refuses, as
 *   does `waitUntil(promise)` resolving to `false`.
 * @fires {ScreenBackEvent} screen-back - The user has pressed Back, on a keyboard, a remote, a
 *   gamepad, the browser or Android. `preventDefault()` uses that Back up.
 * @fires {PlayEvent} play-start - With `gameplay`: `playing` has become true.
 * @fires {PlayEvent} play-stop - With `gameplay`: `playing` has become false.
 * @fires {SheetChangeEvent} sheet-change - Its sheet has come to rest on another stop, given as
 *   `index`.
 * @slot - The content. A `<template>` child that is no other library's is stamped on wake and
 *   removed on sleep.
 * @csspart scrim - What dims the screens behind a sheet.
 * @csspart handle - The strip along a sheet's inner edge, with a bar in its `color`.
 */
export class GameScreenElement extends LitElement {
  static override properties = {
    name: { reflect: true, useDefault: true },
    direction: {},
    swipe: {},
    overlay: { type: Boolean, reflect: true },
    sheet: { reflect: true, converter: { toAttribute: toSheetAttribute } },
    sheetIndex: { attribute: false },
    multiple: { type: Boolean },
    transient: { type: Boolean },
    closedBy: { attribute: 'closedby' },
    gameplay: { type: Boolean, reflect: true },
    pause: {},
    pageTitle: { attribute: 'page-title' },
    path: {},
    parent: {},
    src: {},
  };

  static override styles = styles;

  /** How it is addressed. */
  name = '';
  /** Where a back swipe may start on this screen. Default: as the space says. */
  declare swipe: 'any' | 'edge' | 'none' | undefined;
  /**
   * See-through: the screen below stays visible, but inert and without frames. Escape closes it.
   */
  overlay = false;
  /**
   * Makes it an overlay that rests at these shares of the space, such as `0.4 1`, and opens at the
   * first. Alone, or `true`, it fits its content.
   */
  declare sheet: string | number | boolean | undefined;
  /** The stop that its sheet is at, or is going to. It is 0 again once the screen has closed. */
  sheetIndex = 0;
  /** Each `add` makes a new copy of this screen from its template. */
  multiple = false;
  /** Back closes it, but it is not in the URL: neither Forward nor a reload brings it back. */
  transient = false;
  /**
   * How a user may close it. `any` adds a press outside an overlay's children. With `none`, only
   * buttons and scripts do. Default: `closerequest`, and `any` for a sheet.
   */
  declare closedBy: 'any' | 'closerequest' | 'none' | undefined;
  /** A game is played here: drags, arrows and Enter are its own, and it stays awake under menus. */
  gameplay = false;
  /** The screen that Escape, Back, a gamepad's Start and the loss of the player's attention add. */
  declare pause: string | undefined;
  /** The document's title while it is on top. */
  declare pageTitle: string | undefined;
  /** Its URL in the space's `base`, such as `/product/:id`. A last `*` takes the rest. */
  declare path: string | undefined;
  /** The screen beneath it when its `path` is opened afresh. Default: the bottom screen. */
  declare parent: string | undefined;
  /** The address of an HTML file that is its template. Each `:name` is filled from its params. */
  declare src: string | undefined;

  readonly #screen = new DomScreen(this);
  #untilSleep?: AbortController;
  #direction?: DirectionName | Dir;

  /**
   * Where it comes in from. `forward` is right, or left in right-to-left text. The property also
   * takes a `Dir`. Default: `forward`, and `down` for a sheet.
   */
  get direction():
    'forward' | 'backward' | 'up' | 'down' | 'left' | 'right' | 'in' | 'out' | 'flip' | Dir {
    return this.#direction ?? (isSheet(this) ? 'down' : 'forward');
  }

  set direction(direction: DirectionName | Dir) {
    this.#direction = direction;
  }

  /** What it was added with, or was given by `setParams`. */
  get params(): Readonly<Record<string, string>> {
    return this.#screen.request.params;
  }

  /** Whether it is between `screen-wake` and `screen-sleep`. */
  get awake(): boolean {
    return this.#screen.awake();
  }

  /**
   * With `gameplay`: whether the player is in the game. The screen has focus, so has every screen
   * around it, and the page is showing.
   * @readonly
   */
  get playing(): boolean {
    return playingScreens.has(this);
  }

  // A page or a subclass that keeps its own state under this name goes on doing so.
  set playing(value: boolean) {
    Object.defineProperty(this, 'playing', { value, writable: true, configurable: true });
  }

  /** Whether it is in sight during a transition or a swipe. */
  get transiting(): boolean {
    return this.#screen.transiting();
  }

  /** The size of its space, in CSS pixels, or in the units of its `stage`. */
  get size(): Size {
    return this.#screen.spaceSize.get();
  }

  /** `size` as a value to listen to. */
  get sizeValue(): ValueView<Size> {
    return this.#screen.sizeValue();
  }

  /** Aborts when the screen next sleeps. */
  get signal(): AbortSignal {
    if (this.#untilSleep) return this.#untilSleep.signal;
    const controller = new AbortController();
    this.#untilSleep = controller;
    this.closeOnSleep(() => {
      this.#untilSleep = undefined;
      controller.abort();
    });
    return controller.signal;
  }

  /** Closes the screen, through its guard, and makes `value` the result of the space's `ask`. */
  async answer(value?: unknown): Promise<boolean> {
    return this.#requestFor('answer').answer!(value);
  }

  /** Replaces its params, and rewrites the URL. The screen does not restart. */
  setParams(params: GivenParams): void {
    const request = this.#requestFor('set params on');
    const next = toParams(params);
    if (areSameParams(next, request.params)) return;
    request.params = next;
    request.hasUrlParams = true;
    paramsChanged.emit();
    this.dispatchEvent(new ScreenEvent('screen-params'));
  }

  /** Calls a listener at a fixed step while the screen shows or, with `gameplay`, has focus. */
  onUpdate(listener: (clock: Clock) => void, options?: FrameOptions): Closeable {
    return connect(this.#screen.update, listener, options);
  }

  /** Calls a listener once a frame, while the screen shows. */
  onPaint(listener: (clock: Clock) => void, options?: FrameOptions): Closeable {
    return connect(this.#screen.paint, listener, options);
  }

  /** Closes an object, or calls a function, when the screen next sleeps. */
  closeOnSleep(closeable: AutoCloseable): void {
    this.#screen.closeOnSleep(closeable);
  }

  /** To override: called just before `screen-init`. */
  init(): void {}

  /** To override: called just before `screen-wake`. A returned promise holds the transition. */
  wake(): void | Promise<unknown> {}

  /** To override: called just before `screen-focus`. */
  gainedFocus(): void {}

  /** To override: called just before `screen-blur`. */
  lostFocus(): void {}

  /** To override: called just before `screen-sleep`. */
  sleep(): void {}

  /** To override: called just before `screen-dispose`. */
  dispose(): void {}

  /** To override: whether a back swipe along `dir` may start now. */
  canUntrans(dir: Dir): boolean {
    return !!(dir.x || dir.y);
  }

  override connectedCallback(): void {
    super.connectedCallback();
    this.performUpdate();
    screensMoved.emit();
  }

  override disconnectedCallback(): void {
    super.disconnectedCallback();
    screensMoved.emit();
  }

  protected override willUpdate(): void {
    if (!toDir(this.direction)) {
      this.#direction = oneOf(this, 'direction', this.direction, DIRECTION_NAMES);
    }
    this.swipe = oneOf(this, 'swipe', this.swipe, SWIPE_MODES);
    this.closedBy = oneOf(this, 'closedby', this.closedBy, CLOSED_BY);
  }

  #requestFor(action: string): AddRequest {
    const screen = this.#screen;
    if (screen.stackEntry) return screen.request;
    throw new Error(`Cannot ${action} ${screen}: it is not in the stack`);
  }

  protected override render(): TemplateResult {
    // happy-dom fires the event in the midst of the change, so the stamp waits for that to end.
    return html`<slot @slotchange=${() => queueMicrotask(() => this.#screen.stamp())}></slot>`;
  }
}

function connect(
  frames: SignalView<Clock>,
  listener: (clock: Clock) => void,
  { signal }: FrameOptions = {},
): Closeable {
  const connection = frames.connect(listener);
  if (signal?.aborted) connection.close();
  signal?.addEventListener('abort', () => connection.close());
  return connection;
}

declare global {
  interface HTMLElementTagNameMap {
    'game-screen': GameScreenElement;
  }
}
