import { attempt } from '../../src/errors.js';
import { Signal } from '../../src/react/signal.js';
import type { Dir } from '../../src/screens/dir.js';
import { Screen, type Size } from '../../src/screens/screen.js';
import { listen } from '../shared/listen.js';
import { pageLoading } from '../shared/page-loading.js';
import { isInTopLayer, subtreeOf } from '../shared/tree.js';
import { DIRECTIONS } from './directions.js';
import { ScreenEvent, ScreenLeaveEvent, ScreenWakeEvent } from './events.js';
import { focusableOnDemand } from './focusable.js';
import type { GameScreenElement } from './game-screen.js';
import { Media } from './media.js';
import { Memory } from './memory/memory.js';
import { resetOffsets, watchOffsets } from './memory/offsets.js';
import { Overflow } from './overflow.js';
import { Radios } from './radios.js';
import { scrollByKeys } from './scroll-keys.js';
import { Stamp } from './template.js';
import { clearTopLayer, dismiss } from './top-layer.js';

/** What a call that adds a screen asks for. */
export interface Visit {
  params: Readonly<Record<string, string>>;
  dir: Dir;
  /** Puts an unattached screen in the page. It is then removed again on dispose. */
  attach?(): void;
  /** Whether the space lets this screen be swiped. */
  swipeable?(): boolean;
  /** Called before `gainedFocus`; tells whether the keyboard's focus should move into the screen. */
  wantsFocus?(): boolean;
}

/** The attribute by which the styles know an awake screen, and one that is in sight. */
const STATE = 'data-screen-state';

/** Fires when any `<game-screen>` enters or leaves the page. */
export const screensMoved = new Signal();

const domScreens = new WeakMap<object, DomScreen>();

/** The core's side of a `<game-screen>`; `undefined` for anything else. */
export function domScreenOf(element: unknown): DomScreen | undefined {
  return domScreens.get(element as object);
}

/** Turns the core's hooks into a `<game-screen>`'s content, methods and events. */
export class DomScreen extends Screen {
  readonly element: GameScreenElement;
  /** The latest call's. It takes effect on `init`, which must wait if the screen is still leaving. */
  booked: Visit = { params: {}, dir: DIRECTIONS.forward };
  visit = this.booked;
  readonly #lendFocus: () => void;
  readonly #overflow: Overflow;
  readonly #radios: Radios;
  readonly #media: Media;
  #memory!: Memory;
  #stamp?: Stamp;

  constructor(element: GameScreenElement) {
    super();
    this.element = element;
    domScreens.set(element, this);
    this.#lendFocus = focusableOnDemand(element);
    this.#overflow = new Overflow(element);
    this.#radios = new Radios(element);
    this.#media = new Media(element);
    scrollByKeys(element);
    watchOffsets(element);
    listen(
      element,
      { toggle: ({ target }) => this.#onToggle(target as Element) },
      { capture: true },
    );
  }

  /** The visit by which it is in the stack, begun or not. */
  get stackedVisit(): Visit {
    return this.stackEntry?.stacked ? this.visit : this.booked;
  }

  override init(): void {
    const { element } = this;
    this.#memory = new Memory(element);
    this.visit = this.booked;
    Radios.guard(() => {
      this.visit.attach?.();
      if (element.multiple) this.#radios.join();
    });
    element.inert = true;
    const defaults = {
      role: element.overlay ? 'dialog' : 'region',
      'aria-label': !element.hasAttribute('aria-labelledby') && element.name,
    };
    for (const [name, value] of Object.entries(defaults)) {
      if (value && !element.hasAttribute(name)) element.setAttribute(name, value);
    }
    this.#media.resume();
    this.#tell('init', 'screen-init');
  }

  override wake(): Promise<unknown> | undefined {
    const { element } = this;
    const memory = this.#memory;
    const event = new ScreenWakeEvent();
    // Hidden content could not be measured or scrolled as a whole. Nothing is painted before this ends.
    element.setAttribute(STATE, 'showing');
    Radios.guard(() => {
      this.stamp();
      if (!memory.isEmpty) this.#overflow.fit();
      memory.restore('stamped');
      const own = attempt(() => element.wake());
      if (own) event.promises.push(own);
      element.dispatchEvent(event);
      memory.restore('woken');
    });
    element.setAttribute(STATE, 'awake');
    if (memory.isWaiting) {
      const retry = this.paint.connect(() => {
        memory.restore('later');
        if (!memory.isWaiting) retry.close();
      });
      this.closeOnSleep(retry);
    }
    if (event.promises.length) return Promise.all(event.promises);
  }

  override gainedFocus(): void {
    this.#overflow.fit();
    if (this.visit.wantsFocus?.()) this.#memory.takeFocus(this.#lendFocus);
    this.#tell('gainedFocus', 'screen-focus');
  }

  override lostFocus(): void {
    this.#memory.noteFocus();
    this.#tell('lostFocus', 'screen-blur');
  }

  override sleep(): void {
    const { element } = this;
    this.#setActive(false);
    this.#overflow.unwatch();
    // Within hidden content, each offset that is read costs many times as much. Nothing is painted before this ends.
    element.setAttribute(STATE, 'showing');
    const sleep = () => {
      this.#tell('sleep', 'screen-sleep');
      if (this.#stamp) this.#radios.leave();
      this.#stamp?.remove();
      this.#stamp = undefined;
    };
    if (this.stackEntry!.stacked) this.#memory.saveThrough(sleep, this.#radios.choices());
    else sleep();
    if (!this.stackEntry!.stacked) resetOffsets(subtreeOf(element));
    element.removeAttribute(STATE);
  }

  override dispose(): void {
    this.#tell('dispose', 'screen-dispose');
    this.#memory.close();
    this.#memory = new Memory(this.element);
    this.#overflow.reset();
    this.#radios.leave();
    this.#media.pause();
    if (this.visit.attach) this.element.remove();
  }

  /** Its own, which is what a transition moves it by. The page may have made it smaller than its space. */
  override size(): Size {
    const { offsetWidth: width, offsetHeight: height } = this.element;
    return width && height ? { width, height } : super.size();
  }

  override canLeave(): boolean | Promise<boolean> {
    const event = new ScreenLeaveEvent();
    // The browser reports a listener that throws, and this is the only way to learn of it.
    const unlisten = listen(window, { error: () => event.preventDefault() }, { capture: true });
    const allowed = this.element.dispatchEvent(event);
    unlisten();
    if (!allowed || !event.promises.length) return allowed;
    return Promise.all(event.promises).then((answers) => !answers.includes(false));
  }

  override canUntrans(dir: Dir): boolean {
    return !!this.visit.swipeable?.() && this.element.canUntrans(dir);
  }

  override isOverlay(): boolean {
    return this.element.overlay;
  }

  override toString(): string {
    return this.element.name ? `"${this.element.name}"` : 'an unnamed screen';
  }

  /** Copies the template into the screen, if it is awake and has not been given one yet. */
  stamp(): void {
    if (!this.awake()) return;
    this.#stamp ??= Stamp.of(this.element);
    if (this.#stamp) this.#radios.join();
  }

  /** @param level Its place among the screens in sight, from 0 at the bottom; none if it is out of sight. */
  show(level: number | undefined, active: boolean): void {
    const { element } = this;
    const state = level === undefined ? 'awake' : 'showing';
    if (this.awake() && element.getAttribute(STATE) !== state) element.setAttribute(STATE, state);
    element.style.zIndex = level ? `${level}` : '';
    if (level === undefined) this.#overflow.unwatch();
    else this.#overflow.watch();
    this.#setActive(active);
  }

  /** The active screen is the one that takes input. */
  #setActive(active: boolean): void {
    const { element } = this;
    if (element.inert !== active) return;
    if (active) {
      this.#radios.takeBack();
    } else {
      this.#radios.putBy();
      // Closing a dialog gives focus back to what opened it, which is the place to return to.
      if (clearTopLayer(element)) this.#memory.noteFocus();
    }
    element.inert = !active;
  }

  /** A dialog that opens on a covered or closed screen could not be seen, and would block the whole page. */
  async #onToggle(target: Element): Promise<void> {
    if (!isInTopLayer(target)) return;
    await pageLoading();
    const isUsable = this.awake() && (!this.element.inert || this.stackEntry!.loading);
    if (!isUsable && isInTopLayer(target)) dismiss(target);
  }

  #tell(method: 'init' | 'gainedFocus' | 'lostFocus' | 'sleep' | 'dispose', type: string): void {
    attempt(() => this.element[method]());
    this.element.dispatchEvent(new ScreenEvent(type));
  }
}
