// The feature may be loaded after its space has started. The user may have moved on by then, and
// the entries that were made meanwhile have no state.
import { hasForeignHost } from '../../dom/embedding.js';
import { entriesBehind } from '../../dom/workarounds/history-limit.js';
import { navigationTiming } from '../../dom/workarounds/simulated-dom.js';
import { initialNames } from '../../screen-space/first-stack.js';
import { tabGroupOf } from '../../screen-space/nesting.js';
import type { SpaceContext } from '../../screen-space/plugins.js';
import { screensOf, spacesUnder } from '../../screen-space/routes/current-steps.js';
import { hasRouteFragment, pageOf } from '../../screen-space/routes/route.js';

/** The URL that the page was opened with, if the browser has left that for another fragment. */
export function leftOpeningUrl(): string | undefined {
  const url = navigationTiming()?.name;
  const isSamePage = !!url && pageOf(url) === pageOf(location.href);
  if (isSamePage && url !== location.href && entriesBehind() > 0) return url;
}

/** Whether a link has led to the present route, from a URL that had none. */
export function hasMissedLink(): boolean {
  const isNewRoute = history.state === null && hasRouteFragment(location);
  const from = leftOpeningUrl();
  return isNewRoute && !!from && !from.includes('#/') && !hasForeignHost();
}

/** Whether a space and those in it still show the tabs and the stacks that they start with. */
export function isAtFirstStack(root: SpaceContext): boolean {
  return spacesUnder(root).every((space) => {
    const tabs = tabGroupOf(space);
    const initial = initialNames(space.host);
    const [, ...added] = screensOf(space);
    const isInitial = added.every(({ element }, index) => element.name === initial[index + 1]);
    return isInitial && tabs?.selected === tabs?.initial;
  });
}
