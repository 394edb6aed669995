import { attempt } from '../../src/errors.js';
import { Signal } from '../../src/react/signal.js';
import type { Dir } from '../../src/screens/dir.js';
import { Screen } from '../../src/screens/screen.js';
import { listen } from '../shared/listen.js';
import { DIRECTIONS } from './directions.js';
import { ScreenEvent, ScreenLeaveEvent, ScreenWakeEvent } from './events.js';
import { focusableOnDemand } from './focusable.js';
import type { GameScreenElement } from './game-screen.js';
import { Place } from './place.js';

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

/** Content that a script or a virtual list builds may take this many frames to be tall enough to scroll back. */
const RESTORE_FRAMES = 60;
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
  #place!: Place;
  #stamped?: ChildNode[];

  constructor(element: GameScreenElement) {
    super();
    this.element = element;
    domScreens.set(element, this);
    this.#lendFocus = focusableOnDemand(element);
  }

  override init(): void {
    const { element } = this;
    this.#place = new Place(element);
    (this.visit = this.booked).attach?.();
    element.inert = true;
    const defaults = {
      role: element.overlay ? 'dialog' : 'region',
      'aria-label': !element.hasAttribute('aria-labelledby') && element.name,
    };
    for (const [name, value] of Object.entries(defaults)) {
      if (value && !element.hasAttribute(name)) element.setAttribute(name, value);
    }
    this.#tell('init', 'screen-init');
  }

  override wake(): Promise<unknown> | undefined {
    const { element } = this;
    element.setAttribute(STATE, 'awake');
    this.stamp();
    this.#place.restoreScrolls();
    const event = new ScreenWakeEvent();
    const own = attempt(() => element.wake());
    if (own) event.promises.push(own);
    element.dispatchEvent(event);
    if (this.#place.restoreScrolls()) {
      let frames = RESTORE_FRAMES;
      const retry = this.paint.connect(() => {
        if (!frames--) this.#place.forgetScrolls();
        if (!this.#place.restoreScrolls(true)) retry.close();
      });
      this.closeOnSleep(retry);
    }
    if (event.promises.length) return Promise.all(event.promises);
  }

  override gainedFocus(): void {
    if (this.visit.wantsFocus?.()) this.#place.takeFocus(this.#lendFocus);
    this.#tell('gainedFocus', 'screen-focus');
  }

  override lostFocus(): void {
    this.#place.noteFocus();
    this.#tell('lostFocus', 'screen-blur');
  }

  override sleep(): void {
    // Within hidden content, each offset that is read costs many times as much. Nothing is painted before this ends.
    this.element.setAttribute(STATE, 'showing');
    if (this.stackEntry!.stacked) this.#place.noteScrolls();
    this.#tell('sleep', 'screen-sleep');
    for (const node of this.#stamped ?? []) node.remove();
    this.#stamped = undefined;
    if (!this.stackEntry!.stacked) this.#place.resetScrolls();
    this.element.removeAttribute(STATE);
  }

  override dispose(): void {
    this.#tell('dispose', 'screen-dispose');
    this.#place = new Place(this.element);
    if (this.visit.attach) this.element.remove();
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
    const template = this.awake() && !this.#stamped && this.element.querySelector<HTMLTemplateElement>(':scope > template');
    if (!template) return;
    const content = document.importNode(template.content, true);
    this.#stamped = [...content.childNodes];
    template.after(content);
  }

  /** @param level Its place among the screens in sight, from 0 at the bottom; none if it is out of sight. */
  show(level: number | undefined, active: boolean): void {
    const { element } = this;
    const state = level === undefined ? 'awake' : 'showing';
    if (this.awake() && element.getAttribute(STATE) !== state) element.setAttribute(STATE, state);
    element.style.zIndex = level ? `${level}` : '';
    if (element.inert === active) element.inert = !active;
  }

  #tell(method: 'init' | 'gainedFocus' | 'lostFocus' | 'sleep' | 'dispose', type: string): void {
    attempt(() => this.element[method]());
    this.element.dispatchEvent(new ScreenEvent(type));
  }
}
