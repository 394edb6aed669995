// What the history's entries should be: one for each depth of the stacks that show.
import { lastOf } from '../../../src/arrays.js';
import { depthOf, isSameRoute, MAX_SCREENS, type Route, startOf } from './route.js';
import { cutTo, listed, routeOf, type Step } from './steps.js';

export interface Entries {
  /** A route for each depth from 0. */
  routes: Route[];
  /** The name of the direction in which each screen was added. */
  directions: string[];
}

export function entriesFor(steps: Step[]): Entries {
  const screens = listed(steps).slice(0, MAX_SCREENS);
  const below = screens.map((_, depth) => routeOf(cutTo(steps, depth)));
  return {
    routes: [...below, routeOf(cutTo(steps, screens.length))],
    directions: screens.map(({ direction }) => direction ?? ''),
  };
}

/** How many of the entries up to the `shown` one are as they should be, from the first. */
export function countRight({ routes }: Entries, shown: Route): number {
  const route = lastOf(routes)!;
  const shownDepth = depthOf(shown);
  const isRight = (entry: Route, depth: number) =>
    depth === shownDepth
      ? isSameRoute(shown, entry)
      : depth < shownDepth && isSameRoute(startOf(shown, depth), startOf(route, depth));
  const firstWrong = routes.findIndex((entry, depth) => !isRight(entry, depth));
  return firstWrong < 0 ? routes.length : firstWrong;
}
