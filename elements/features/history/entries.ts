// What the history's entries should be: one for each depth of the stacks that show.
import { lastOf } from '../../../src/arrays.js';
import {
  depthOf,
  isSameRoute,
  MAX_SCREENS,
  type Route,
  startOf,
} from '../../screen-space/routes/route.js';
import { cutTo, stepsWithEntries, routeOf, type Step } from '../../screen-space/routes/steps.js';
import type { UrlFormat } from '../../screen-space/routes/url-format.js';

export interface WantedEntries {
  /** A route for each depth from 0. */
  routes: Route[];
  /** Gives the path for a depth, with a format that has paths. */
  urlAt(depth: number): string | undefined;
  /** The name of the direction in which each screen was added. */
  directions: string[];
}

export function entriesFor(steps: Step[], format: UrlFormat): WantedEntries {
  const screens = stepsWithEntries(steps).slice(0, MAX_SCREENS);
  const depths = [...screens.keys(), screens.length];
  return {
    routes: depths.map((depth) => routeOf(cutTo(steps, depth))),
    urlAt: (depth) => format.pathOf?.(cutTo(steps, depth)),
    directions: screens.map(({ direction }) => direction ?? ''),
  };
}

/** How many entries, from the first up to the `shown` one, are as they should be. */
export function countCorrect({ routes }: WantedEntries, shown: Route): number {
  const route = lastOf(routes)!;
  const shownDepth = depthOf(shown);
  const isCorrect = (entry: Route, depth: number) =>
    depth === shownDepth
      ? isSameRoute(shown, entry)
      : depth < shownDepth && isSameRoute(startOf(shown, depth), startOf(route, depth));
  const firstWrong = routes.findIndex((entry, depth) => !isCorrect(entry, depth));
  return firstWrong < 0 ? routes.length : firstWrong;
}
