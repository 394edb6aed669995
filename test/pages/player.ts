// What a player does with a space, wherever it came from.
import { expect, waitUntil } from '@open-wc/testing';
import type { ScreenSpaceElement } from '../../elements/index.js';
import { finger } from '../input/index.js';

/** Generous, for a busy machine: a wait ends as soon as its condition holds. */
const PATIENCE = { timeout: 10_000, interval: 10 };

export function until(condition: () => unknown, what: string): Promise<void> {
  return waitUntil(condition, `Waited in vain until ${what}`, PATIENCE);
}

export const namesIn = (space: ScreenSpaceElement) => space.screens.map(({ name }) => name);

export function restsOn(space: ScreenSpaceElement, name: string): Promise<void> {
  return until(() => space.focused?.name === name, `"${name}" had focus`);
}

/** Taps something on the top screen, which a framework may be yet to render. */
export async function tap(space: ScreenSpaceElement, selector: string): Promise<void> {
  await until(() => space.focused?.querySelector(selector), `${selector} was there`);
  await finger.tap(space.focused!.querySelector(selector)!);
}

export async function open(space: ScreenSpaceElement, name: string): Promise<void> {
  await tap(space, `[data-screen-add="${name}"]`);
  await restsOn(space, name);
}

export function swipeRight(): Promise<void> {
  return finger.drag({ x: 150, y: 300 }, { x: 450 });
}

/** Opens the shop, flicks its list and swipes back home. */
export async function playMainJob(space: ScreenSpaceElement): Promise<void> {
  await open(space, 'shop');
  const list = space.current!.querySelector('flick-scroller')!;
  // Still a glide, but a short one.
  list.friction = 0.02;
  await finger.flick(list, { y: -200 });
  await until(() => list.scrollTop > 150 && !list.moving, 'the list had scrolled and stopped');
  await swipeRight();
  await restsOn(space, 'home');
  expect(namesIn(space)).to.eql(['home']);
}
