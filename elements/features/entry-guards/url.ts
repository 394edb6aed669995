import type { DomScreen } from '../../game-screen/dom-screen.js';
import { toParams } from '../../game-screen/params.js';
import type { StackItem, StartingCall } from '../../screen-space/navigator.js';
import type { SpaceContext } from '../../screen-space/plugins.js';
import { urlOf } from '../../screen-space/routes/destinations.js';

/** The URL that the page would have once a call has put a screen on top. */
export function urlAfter(space: SpaceContext, item: StackItem, call?: StartingCall): string {
  const { navigator } = space;
  const screen =
    call === 'restart' ? navigator.findStacked(item.screen) : navigator.findToAdd(item.screen);
  const below = keptBelow(navigator.screens.reverse(), screen, call);
  return urlOf({ space, element: screen.element, params: toParams(item.params), below });
}

function keptBelow(stack: DomScreen[], screen: DomScreen, call?: StartingCall): DomScreen[] {
  if (call === 'reset') return [];
  if (stack.includes(screen)) return stack.slice(0, stack.indexOf(screen));
  return call === 'replace' ? stack.slice(0, -1) : stack;
}
