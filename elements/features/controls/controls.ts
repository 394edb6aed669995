import { findLastIndex } from '../../../src/arrays.js';
import { keyOf } from '../../dom/key-names.js';
import { listen } from '../../dom/listen.js';
import { focusedElement, isField } from '../../dom/tree.js';
import { answerBackKey, isBackKey, isBrowsersEscape } from '../../screen-space/keys.js';
import type { SpaceContext, SpaceHost, SpacePlugin } from '../../screen-space/plugins.js';
import { ARROWS } from './arrows.js';
import { ScreenExitEvent } from './exit-event.js';
import { keepsArrow, press } from './fields.js';
import { FocusKeeper } from './focus-keeper.js';
import { pollGamepads } from './gamepad.js';
import { moveFocus } from './move.js';
import { isPlaying } from './playing.js';
import { followPointer } from './pointer-focus.js';

/** Every space in the page. They share the gamepads. */
const hosts = new Set<SpaceHost>();

function watchGamepads(): void {
  pollGamepads([...hosts].some((host) => host.controls));
}

export class Controls implements SpacePlugin {
  readonly #space: SpaceContext;
  readonly #unlisten: () => void;
  /** With `controls`. */
  #keeper?: FocusKeeper;
  /** With `focus-follows-pointer`. */
  #stopFollowing?: () => void;
  /** Whether the page kept the last Back from the platform, and so its repeats too. */
  #keepsExit = false;

  constructor(space: SpaceContext) {
    const update = () => this.update();
    this.#space = space;
    this.#unlisten = listen(
      window,
      { gamepadconnected: update, gamepaddisconnected: update },
      { capture: true },
    );
    hosts.add(space.host);
    this.update();
  }

  update(): void {
    const { controls, focusFollowsPointer } = this.#space.host;
    this.#turnOn(controls, focusFollowsPointer);
  }

  beforeKey(event: KeyboardEvent): void {
    this.#keeper?.beforeKey(event);
  }

  onKey(event: KeyboardEvent, spaces: SpaceContext[]): boolean {
    // The outermost space with the attribute answers for all that is nested in it.
    const level = findLastIndex(spaces, ({ host }) => host.controls);
    if (spaces[level] !== this.#space) return false;
    if (isBackKey(event)) {
      return answerBackKey(event, spaces, level + 1) || this.#exit(event, spaces);
    }
    if (isPlaying(spaces)) return false;

    const screen = this.#space.navigator.stack.active();
    if (!screen) return false;
    const key = keyOf(event);
    if (key === 'Enter') return this.#onEnter(event);

    const arrow = ARROWS[key];
    if (!arrow) return false;
    const busy = this.#keeper?.busyControl();
    if (!busy && this.#keeper?.recover(screen.element)) return true;
    const control = focusedElement();
    if (control && keepsArrow(control, arrow.axis, arrow.way, event.isTrusted)) return false;
    const followsPointer = !!this.#keeper?.wasPointing;
    moveFocus(screen.element, {
      from: busy ?? control,
      arrow,
      isRepeat: event.repeat,
      followsPointer,
    });
    this.#keeper?.noteIfMoved();
    return true;
  }

  close(): void {
    this.#unlisten();
    hosts.delete(this.#space.host);
    this.#turnOn(false, false);
  }

  #turnOn(keepsFocus: boolean, followsPointer: boolean): void {
    const { host } = this.#space;
    watchGamepads();
    if (keepsFocus) {
      this.#keeper ??= new FocusKeeper(host, () => this.#activeMenu());
    } else {
      this.#keeper?.close();
      this.#keeper = undefined;
    }
    if (followsPointer) {
      this.#stopFollowing ??= followPointer(host);
    } else {
      this.#stopFollowing?.();
      this.#stopFollowing = undefined;
    }
  }

  #activeMenu(): Element | undefined {
    const screen = this.#space.navigator.stack.active();
    return screen && !screen.isGameplay() ? screen.element : undefined;
  }

  #onEnter(event: KeyboardEvent): boolean {
    const control = focusedElement();
    // A held Enter presses once. It goes on only where it types new lines.
    if (event.repeat) return !(control?.isContentEditable || control?.localName === 'textarea');
    if (!control) return false;
    // A browser may not press a button for a key that it has no name for.
    return press(control, event.isTrusted && (event.key === 'Enter' || isField(control)));
  }

  /** Tells whether the page keeps the key from the platform. */
  #exit(event: KeyboardEvent, spaces: SpaceContext[]): boolean {
    if (isBrowsersEscape(event, spaces)) return false;
    if (!event.repeat) this.#keepsExit = !this.#space.host.dispatchEvent(new ScreenExitEvent());
    return this.#keepsExit;
  }
}
