import { wholeLaps } from '../../../src/flick/laps.js';
import { translation } from '../../dom/workarounds/old-css.js';
import type { MeasuredRing } from './ring.js';

/**
 * Shows children whole laps from their places. That is done by paused animations, which add to the
 * page's own transforms and leave its styles alone.
 */
export class Seating {
  readonly #moved = new Map<Element, { distance: number; animation: Animation }>();

  /**
   * Brings each child as near to a place in the content as it can come, if that is within reach.
   *
   * @param reachOf How near a child must come to be shifted that far.
   */
  gather(
    { axis, period, seats }: MeasuredRing,
    place: number,
    reachOf: (shift: number) => number,
  ): void {
    const wanted = new Map<Element, number>();
    for (const { child, min, max } of seats) {
      const away = place - (min + max) / 2;
      // Half a lap away, it stays in its own place.
      const distance = wholeLaps(away - Math.sign(away) / 2, period);
      const gap = Math.abs(away - distance) - (max - min) / 2;
      if (distance && gap < reachOf(distance)) wanted.set(child, distance);
    }
    for (const [child, { distance, animation }] of this.#moved) {
      // The page may cancel or finish the animations of its own children.
      if (wanted.get(child) === distance && animation.playState === 'paused') continue;
      animation.cancel();
      this.#moved.delete(child);
    }
    for (const [child, distance] of wanted) {
      if (this.#moved.has(child)) continue;
      const shift = translation({ [axis]: distance });
      const animation = child.animate([shift, shift], { duration: 1, fill: 'both' });
      animation.pause();
      this.#moved.set(child, { distance, animation });
    }
  }

  clear(): void {
    for (const { animation } of this.#moved.values()) animation.cancel();
    this.#moved.clear();
  }
}
