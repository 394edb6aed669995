import { type AutoCloseable, closeAll } from '../../../src/signals/closeable.js';
import { abortDrag } from '../../dom/gestures/arbiter.js';
import { elementsOn } from '../../dom/listen.js';
import type { DomScreen } from '../../game-screen/dom-screen.js';
import { closeOnOutsidePress } from '../../screen-space/outside-press.js';
import type { MovingScreen, SpaceContext, SpacePlugin, Track } from '../../screen-space/plugins.js';
import { sheetOf } from './sheet-plugin.js';

/** If the page has hidden the scrim, a press beside the sheet lands on the space. */
function isOutside({ element }: DomScreen, event: Event): boolean {
  const sheet = sheetOf(element);
  if (!sheet || (element.closedBy ?? 'any') !== 'any') return false;
  const path = elementsOn(event);
  return path[0] === sheet.panel.scrim || !path.includes(element);
}

/** A space's part in its sheets. */
export class SpaceSheets implements SpacePlugin {
  readonly #space: SpaceContext;
  readonly #cleanups: AutoCloseable[];

  constructor(space: SpaceContext) {
    this.#space = space;
    this.#cleanups = [
      closeOnOutsidePress(space, isOutside),
      space.navigator.stack.changed.connect(() => this.#onChange()),
    ];
  }

  tracksWith(screens: MovingScreen[]): Track[] {
    return screens.flatMap(({ element, poses }) => {
      const scrim = sheetOf(element)?.panel.scrim;
      if (!scrim) return [];
      const full = Number(getComputedStyle(scrim).opacity);
      const keyframes = poses.map(({ presence }) => ({ opacity: presence * full }));
      return { element: scrim, keyframes };
    });
  }

  pending(): Promise<void> | undefined {
    const { stack } = this.#space.navigator;
    return stack
      .showing()
      .map(({ element }) => sheetOf(element)?.pending())
      .find(Boolean);
  }

  close(): void {
    closeAll(this.#cleanups);
  }

  #onChange(): void {
    const { host, navigator } = this.#space;
    for (const screen of navigator.stack.showing()) {
      const size = sheetOf(screen.element)?.size;
      // A call on the space ends a drag, as it does a swipe.
      if (size?.motion === 'held' && screen !== navigator.stack.current()) abortDrag(host);
      // It may have been caught on its way out, and brought back.
      if (screen.stackEntry?.stacked) size?.settle();
    }
  }
}
