import { focusedElement } from '../../dom/tree.js';
import type { SpaceContext, SpacePlugin } from '../../screen-space/plugins.js';
import { games } from './games.js';
import { watchDirections } from './held-directions.js';

/** A space's part in getting the keys to its game. */
export function gameKeys({ navigator: { stack } }: SpaceContext): SpacePlugin {
  return {
    // A page in a frame does not take the focus on loading, and may be given it later.
    beforeKey() {
      const screen = stack.active()?.element;
      if (screen && window !== top && !focusedElement()) games.get(screen)?.placeFocus();
    },
    close: watchDirections(),
  };
}
