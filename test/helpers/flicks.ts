import { lacks } from '../input/driver.js';
import { frame } from './page.js';

const MOST_TRIES = 4;

/**
 * Sets a list gliding. Where the driver cannot time its events, a busy machine may hold a lift back
 * so long that it is no flick. Then the gesture is made again, as a person would.
 */
export async function flickUntilItGlides(pointer, list, from, by) {
  const { scrollLeft, scrollTop } = list;
  await pointer.flick(from, by);
  for (let tries = 1; !list.moving && tries < MOST_TRIES && lacks['exact-timing']; tries++) {
    list.scrollTo(scrollLeft, scrollTop);
    await frame();
    await pointer.flick(from, by);
  }
}
