// Glides that last long enough to be looked at, and ways to look that a scroller cannot notice.
import { flickUntilItGlides } from '../../../../test/helpers/flicks.js';
import { placeOf, rows, scroller, until } from '../../../../test/helpers/page.js';
import { mouse, skip } from '../../../../test/input/index.js';
import { CAN_FLY } from '../engines.js';

export const LOW = { x: 200, y: 350 };
/** A flick then goes on for 8,000 px and most of a minute. */
export const ENDLESS = 'friction="0.00001" max-velocity="0.4"';

/** Content that gets a box for one glide, and content that keeps its box. */
export const LISTS = { 'a short list': rows(400), 'a long list': rows(800) };

export function needsFlight(context): void {
  if (!CAN_FLY) skip(context, 'this engine glides frame by frame');
}

/** How far a list is seen to be scrolled. Reading `scrollTop` would make it catch up. */
export const seenOffset = (list, first = list.firstElementChild) =>
  placeOf(list).y - placeOf(first).y;

export const isFlying = (list) =>
  [...list.shadowRoot.getAnimations(), ...list.getAnimations({ subtree: true })].some(
    ({ effect, playState }) => playState === 'running' && 'transform' in effect.getKeyframes()[0],
  );

/** Waits until something has moved that far up or left. */
export function movesOn(element, px = 60) {
  const place = () => placeOf(element).x + placeOf(element).y;
  const from = place();
  return until(() => place() < from - px, `it moved on by ${px} px`);
}

export async function setOff(list, marker = list.firstElementChild) {
  await flickUntilItGlides(mouse, list, LOW, { y: -200 });
  await movesOn(marker);
  return list;
}

export const gliding = async (content = rows(400), style = '') =>
  setOff(await scroller(ENDLESS, content, style));
