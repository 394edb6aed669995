import { findLastIndex } from '../../../src/arrays.js';
import type { Axis } from '../../dom/axes.js';
import { listen } from '../../dom/listen.js';
import { focusedElement } from '../../dom/tree.js';
import { goBack, isBackKey } from '../../screen-space/keys.js';
import type { SpaceContext, SpaceHost, SpacePlugin } from '../../screen-space/plugins.js';
import { keepsArrow, press } from './fields.js';
import { pollGamepads } from './gamepad.js';
import { isPlaying } from './playing.js';
import { moveFocus } from './spatial.js';

const ARROWS = new Map<string, { axis: Axis; way: number }>([
  ['ArrowLeft', { axis: 'x', way: -1 }],
  ['ArrowRight', { axis: 'x', way: 1 }],
  ['ArrowUp', { axis: 'y', way: -1 }],
  ['ArrowDown', { axis: 'y', way: 1 }],
]);

/** Every space in the page. They share the gamepads. */
const hosts = new Set<SpaceHost>();

function watchGamepads(): void {
  pollGamepads([...hosts].some((host) => host.controls));
}

export class Controls implements SpacePlugin {
  readonly #space: SpaceContext;
  readonly #unlisten: () => void;

  constructor(space: SpaceContext) {
    const update = () => this.update();
    this.#space = space;
    this.#unlisten = listen(
      window,
      { gamepadconnected: update, gamepaddisconnected: update },
      { capture: true },
    );
    hosts.add(space.host);
    watchGamepads();
  }

  update(): void {
    watchGamepads();
  }

  onKey(event: KeyboardEvent, spaces: SpaceContext[]): boolean {
    // The outermost space with the attribute answers for all that is nested in it.
    const level = findLastIndex(spaces, ({ host }) => host.controls);
    if (spaces[level] !== this.#space) return false;
    if (isBackKey(event)) return goBack(event, spaces, level + 1);
    if (isPlaying(spaces)) return false;

    const { stack } = this.#space.navigator;
    const screen = stack.focus() ?? stack.current();
    if (!screen) return false;
    const control = focusedElement();
    if (event.key === 'Enter') {
      if (!control || event.repeat) return false;
      return press(control, event.isTrusted);
    }

    const arrow = ARROWS.get(event.key);
    if (!arrow) return false;
    if (control && keepsArrow(control, arrow.axis, arrow.way, event.isTrusted)) return false;
    moveFocus(screen.element, arrow.axis, arrow.way);
    return true;
  }

  close(): void {
    this.#unlisten();
    hosts.delete(this.#space.host);
    watchGamepads();
  }
}
