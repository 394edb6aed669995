import { html, LitElement, type TemplateResult } from 'lit';
import type { Clock } from '../../src/frame/frame-loop.js';
import type { AutoCloseable, Closeable } from '../../src/signals/closeable.js';
import type { ValueView } from '../../src/signals/value.js';
import type { Dir } from '../../src/screens/dir.js';
import type { Size } from '../../src/screens/base-screen.js';
import { oneOf } from '../dom/settings.js';
import { DIRECTION_NAMES, toDir } from './directions.js';
import { DomScreen, screensMoved } from './dom-screen.js';
import { SWIPE_MODES } from './host.js';
import { styles } from './styles.js';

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
 * @fires {ScreenLeaveEvent} screen-leave - It is about to be closed. `preventDefault()` refuses, as
 *   does `waitUntil(promise)` resolving to `false`.
 * @slot - The content. A `<template>` child that is no other library's is stamped on wake and
 *   removed on sleep.
 */
export class GameScreenElement extends LitElement {
  static override properties = {
    name: { reflect: true, useDefault: true },
    direction: {},
    swipe: {},
    overlay: { type: Boolean, reflect: true },
    multiple: { type: Boolean },
  };

  static override styles = styles;

  /** How it is addressed. */
  name = '';
  /**
   * Where it comes in from. `forward` is right, or left in right-to-left text. The property also
   * takes a `Dir`.
   */
  direction:
    'forward' | 'backward' | 'up' | 'down' | 'left' | 'right' | 'in' | 'out' | 'flip' | Dir =
    'forward';
  /** Where a back swipe may start on this screen. Default: as the space says. */
  declare swipe: 'any' | 'edge' | 'none' | undefined;
  /**
   * See-through: the screen below stays visible, but inert and without frames. Escape closes it.
   */
  overlay = false;
  /** Each `add` makes a new copy of this screen from its template. */
  multiple = false;

  readonly #screen = new DomScreen(this);

  /** What it was added with. */
  get params(): Readonly<Record<string, string>> {
    return this.#screen.request.params;
  }

  /** Whether it is between `screen-wake` and `screen-sleep`. */
  get awake(): boolean {
    return this.#screen.awake();
  }

  /** Whether it is in sight during a transition or a swipe. */
  get transiting(): boolean {
    return this.#screen.transiting();
  }

  /** The size of its space, in CSS pixels. */
  get size(): Size {
    return this.#screen.spaceSize.get();
  }

  /** `size` as a value to listen to. */
  get sizeValue(): ValueView<Size> {
    return this.#screen.sizeValue();
  }

  /** Calls a listener at a fixed step, while the screen shows. */
  onUpdate(listener: (clock: Clock) => void): Closeable {
    return this.#screen.update.connect(listener);
  }

  /** Calls a listener once a frame, while the screen shows. */
  onPaint(listener: (clock: Clock) => void): Closeable {
    return this.#screen.paint.connect(listener);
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
      this.direction = oneOf(this, 'direction', this.direction, DIRECTION_NAMES) ?? 'forward';
    }
    this.swipe = oneOf(this, 'swipe', this.swipe, SWIPE_MODES);
  }

  protected override render(): TemplateResult {
    return html`<slot @slotchange=${() => this.#screen.stamp()}></slot>`;
  }
}

declare global {
  interface HTMLElementTagNameMap {
    'game-screen': GameScreenElement;
  }
}
