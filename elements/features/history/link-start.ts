// Where a link starts from.
import { lastOf } from '../../../src/arrays.js';
import type { SpaceContext } from '../../screen-space/plugins.js';
import { currentSteps, initialBottomOf } from '../../screen-space/routes/current-steps.js';
import { bottomMark, type Route } from '../../screen-space/routes/route.js';
import {
  cutTo,
  routeOf,
  type Step,
  stepsOf,
  stepsWithEntries,
} from '../../screen-space/routes/steps.js';
import { screensWithEntries, stepsUnderDrawers } from './drawers.js';
import { routeByLink } from './links.js';

/** The steps that a link builds on. With `replace`, those lack the top screen. */
export function startOfLink(space: SpaceContext, replace: boolean): Step[] {
  const screens = screensWithEntries(space);
  const top = lastOf(screens)?.stackEntry;
  // The user still sees the old screen, and has changed their mind about the one that is loading.
  const isUnseen = top?.loading && !top.arrived;
  const current = currentSteps(space);
  if (screens.length && (replace || isUnseen)) return cutTo(current, screens.length - 1);
  return stepsUnderDrawers(space) ?? current;
}

/** The steps that a `#/` link leads to. */
export function stepsByLink(space: SpaceContext, linked: Route, replace: boolean): Step[] {
  const steps = stepsOf(routeByLink(routeOf(startOfLink(space, replace)), linked));
  const initial = initialBottomOf(space)!;
  const bottom = space.navigator.stack.bottom()?.element.name;
  // A guard may have put a sign-in in the place of the bottom screen.
  const replacesBottom = replace && !stepsWithEntries(currentSteps(space)).length;
  if (replacesBottom && bottom !== initial) steps[0].segment = bottomMark(initial, {});
  return steps;
}
