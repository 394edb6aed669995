// A link cannot know all that lies below the screen it leads to. What it leaves out stays as it is.
import { findLastIndex, lastOf } from '../../../src/arrays.js';
import {
  depthOf,
  isBottomMark,
  isEnterMark,
  isScreen,
  type Route,
  sharedLength,
  TRANSIENT,
} from '../../screen-space/routes/route.js';
import { routeOf, type Step, stepsOf } from '../../screen-space/routes/steps.js';
import type { StoredState } from './stored-state.js';

/**
 * The state for the entry that a link has made, on top of `from`.
 * @param base The part of that entry's route which the link may build on.
 */
export function stateByLink(from: StoredState, linked: Route, base = from.route): StoredState {
  const isAnchor = linked === from.route;
  const route = isAnchor ? linked : routeByLink(base, linked);
  return stateOnTop(from, route);
}

/** The route that a `#/` link leads to from another. */
export function routeByLink(from: Route, linked: Route): Route {
  return keepingTransients(from, keepingBottoms(from, keepingTabs(from, linked)));
}

/** The state for a new entry of any route, on top of `from`. */
export function stateOnTop(from: StoredState, route: Route): StoredState {
  const added = depthOf(route) - depthOf(from.route);
  const continues = added < 2 && sharedLength(from.route, route) === from.route.length;
  if (continues) return { ...from, route, behind: from.behind + added };
  const hasMarks = ![...from.route, ...route].every(isScreen);
  const run = hasMarks ? (from.run ?? 0) + 1 : from.run;
  return { route, directions: [], behind: 0, run };
}

/** How many entries, up to `from`, are those of transient screens that the route has no more. */
export function countClosedTransients(from: StoredState, route: Route): number {
  const count = (segments: Route) => segments.filter((segment) => segment === TRANSIENT).length;
  const atEnd =
    from.route.length - 1 - findLastIndex(from.route, (segment) => segment !== TRANSIENT);
  return Math.min(atEnd, count(from.route) - count(route)) - (from.extra ?? 0);
}

/** A link that names no nested space keeps the tabs of the screens that it covers. */
function keepingTabs(from: Route, linked: Route): Route {
  if (linked.some(isEnterMark)) return linked;
  const current = stepsOf(from).filter(({ segment }) => segment !== TRANSIENT);
  const steps = stepsOf(linked);
  for (const [index, covered] of steps.slice(0, -1).entries()) {
    if (index && covered.segment !== current[index]?.segment) break;
    covered.branches = current[index].branches;
  }
  return routeOf(steps);
}

/** A link keeps the params of the bottom screens that it covers or passes through. */
function keepingBottoms(from: Route, linked: Route): Route {
  const keep = (current: Step[], steps: Step[]) => {
    const [bottom] = steps;
    if (steps.length > 1 || bottom.branches.length) bottom.segment ||= current[0].segment;
    for (const [index, { segment, branches }] of steps.entries()) {
      if (segment !== current[index]?.segment) break;
      for (const { name, steps: inside } of branches) {
        const same = current[index].branches.find((branch) => branch.name === name);
        if (same) keep(same.steps, inside);
      }
    }
  };
  if (!from.some(isBottomMark)) return linked;
  const steps = stepsOf(linked);
  keep(stepsOf(from), steps);
  return routeOf(steps);
}

/** A link to a further screen leaves the transient ones below it where they are. */
function keepingTransients(from: Route, linked: Route): Route {
  const shown = from.filter((segment) => segment !== TRANSIENT);
  const further = linked.slice(shown.length);
  const goesFurther = further.some(isScreen) && sharedLength(shown, linked) === shown.length;
  // A link into a tab is for the screen under a transient one, such as a drawer.
  const goesUnder = goesFurther && isEnterMark(further[0]) && lastOf(from) === TRANSIENT;
  return goesFurther && !goesUnder ? [...from, ...further] : linked;
}
