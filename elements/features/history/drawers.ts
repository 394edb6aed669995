// A link in a drawer leads on from the screen under it, as in a native app.
import { findLastIndex } from '../../../src/arrays.js';
import { isWithin } from '../../dom/tree.js';
import type { DomScreen } from '../../game-screen/dom-screen.js';
import { shownSpacesIn } from '../../screen-space/nesting.js';
import type { SpaceContext } from '../../screen-space/plugins.js';
import { currentSteps, screensOf, segmentOf } from '../../screen-space/routes/current-steps.js';
import { TRANSIENT } from '../../screen-space/routes/route.js';
import { cutTo, type Step } from '../../screen-space/routes/steps.js';

/** The screens that have a history entry, in the order of those. */
export function screensWithEntries(space: SpaceContext): DomScreen[] {
  return screensOf(space).flatMap((screen, index) => {
    const nested = shownSpacesIn(screen).flatMap(screensWithEntries);
    return index ? [screen, ...nested] : nested;
  });
}

/** The present steps without the transient sheets on top, if there are any. */
export function stepsUnderDrawers(space: SpaceContext): Step[] | undefined {
  const screens = screensWithEntries(space);
  const drawers = screens.filter(
    (screen) => screen.has('docked') && segmentOf(screen) === TRANSIENT,
  );
  const isInDrawer = ({ element }: DomScreen) =>
    drawers.some((drawer) => isWithin(element, drawer.element));
  const depth = findLastIndex(screens, (screen) => !isInDrawer(screen)) + 1;
  if (depth < screens.length) return cutTo(currentSteps(space), depth);
}
