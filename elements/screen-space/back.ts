// The one path of a user's Back, by a key, a remote, a gamepad, the browser or Android: the topmost
// dialog or popover, then `screen-back`, then the screen.
import { triggeredBy } from '../../src/screens/trigger.js';
import { closableAbove, requestClose } from '../dom/closables.js';
import { ScreenBackEvent } from '../game-screen/events.js';
import type { SpaceContext } from './plugins.js';

/** Lists a space and the spaces that show in it, in the order in which they are offered Back. */
export function innermostFirst(space: SpaceContext): SpaceContext[] {
  const inner = space.plugins.all.flatMap((plugin) => plugin.innerSpaces?.() ?? []);
  return [...inner.reverse().flatMap(innermostFirst), space];
}

export function hasWayBack({ navigator }: SpaceContext): boolean {
  return navigator.canGoBack() || !!navigator.gate?.waiting();
}

/** Whether a Back would close a screen of a space, or of one that shows in it. */
export function wouldBackClose(space: SpaceContext): boolean {
  const top = innermostFirst(space)
    .find(({ navigator }) => navigator.canGoBack())
    ?.navigator.stack.current()?.element;
  return !!top && top.closedBy !== 'none' && !top.pause;
}

/** Fires `screen-back` on a space's top screen. Tells whether a listener has used the Back up. */
export function announceBack({ navigator: { stack } }: SpaceContext): boolean {
  const top = stack.current();
  // A loading screen has not been seen yet, so Back only cancels the wait for it.
  if (!top || stack.isLoading()) return false;
  const isAllowed = top.element.dispatchEvent(new ScreenBackEvent());
  return !isAllowed || stack.current() !== top;
}

/** Offers a Back to the features and the top screen. Tells whether they used it or refused it. */
export function keepsBack({ navigator: { stack }, plugins }: SpaceContext): boolean {
  if (stack.isLoading()) return false;
  if (plugins.all.some((plugin) => plugin.onBack?.())) return true;
  return stack.current()?.element.closedBy === 'none';
}

/**
 * Offers a Back to all that come before the closing of a screen, and then to `close`.
 * @param spaces The spaces that the Back is meant for, innermost first.
 * @param close Closes a space's top screen, if it may. Tells whether it has used the Back.
 * @returns Whether anything has used the Back.
 */
export function routeBack(
  spaces: SpaceContext[],
  close: (space: SpaceContext) => boolean,
): boolean {
  const closable = spaces[0] && closableAbove(spaces[0].host);
  if (!closable) {
    const takesBack = (space: SpaceContext) =>
      announceBack(space) || keepsBack(space) || close(space);
    return triggeredBy('back', () => spaces.some(takesBack));
  }
  requestClose(closable);
  return true;
}

/**
 * Answers a Back that is meant for the spaces around the focus. Tells whether it was used.
 * @param depth In this many of the spaces, from the innermost, Back closes any screen. In the rest,
 *   only an overlay.
 */
export function goBack(inFocus: SpaceContext[], depth: number): boolean {
  // The focus may be beside the innermost stack that shows, as on a bar of tabs.
  const spaces = inFocus.flatMap((space, level) => (level ? space : innermostFirst(space)));
  return routeBack(spaces, (space) => {
    const level = Math.max(0, inFocus.indexOf(space));
    const mayClose = level < depth || space.navigator.stack.current()?.isOverlay();
    if (!mayClose || !hasWayBack(space)) return false;
    space.navigator.back();
    return true;
  });
}
