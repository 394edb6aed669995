// A route as a tree: a stack's screens, each with the named spaces that show in it.
import { lastOf } from '../../../src/arrays.js';
import {
  enterMark,
  EXIT,
  isEnterMark,
  isScreen,
  type Route,
  spaceNameIn,
  TRANSIENT,
  withoutLastExits,
} from './route.js';

export interface Step {
  /** Empty for the bottom screen, which no URL names. */
  segment: string;
  /** The name of the one in which it was added. */
  direction?: string;
  branches: Branch[];
}

/** A nested space. */
export interface Branch {
  name: string;
  /** Bottom first. */
  steps: Step[];
  /** Whether a URL that leaves it out means this very space, at its bottom screen. */
  isImplied?: boolean;
}

export function bottomAlone(): Step[] {
  return [{ segment: '', branches: [] }];
}

export function stepsOf(route: Route, directions: string[] = []): Step[] {
  const root = bottomAlone();
  const levels = [root];
  let depth = 0;
  for (const segment of route) {
    const steps = lastOf(levels)!;
    if (isScreen(segment)) {
      steps.push({ segment, direction: directions[depth], branches: [] });
      depth++;
    } else if (isEnterMark(segment)) {
      const branch = { name: spaceNameIn(segment), steps: bottomAlone() };
      lastOf(steps)!.branches.push(branch);
      levels.push(branch.steps);
    } else if (levels.length > 1) {
      levels.pop();
    }
  }
  return root;
}

export function routeOf(steps: Step[]): Route {
  return withoutLastExits(segmentsOf(steps));
}

function segmentsOf(steps: Step[]): Route {
  return steps.flatMap(({ segment, branches }, index) => {
    const own = index ? [segment] : [];
    const nested = branches.flatMap(segmentsOfBranch);
    // What a transient screen holds has entries, and like it no place in the URL.
    const hidden = nested.filter(isScreen).map(() => TRANSIENT);
    return [...own, ...(segment === TRANSIENT ? hidden : nested)];
  });
}

function segmentsOfBranch({ name, steps, isImplied }: Branch): Route {
  const inside = segmentsOf(steps);
  return isImplied && !inside.length ? [] : [enterMark(name), ...inside, EXIT];
}

/** The screens that have a history entry, which no bottom one has. Back closes the last. */
export function listed(steps: Step[]): Step[] {
  return steps.flatMap((step, index) => {
    const nested = step.branches.flatMap((branch) => listed(branch.steps));
    return index ? [step, ...nested] : nested;
  });
}

/** What is left once Back has closed all but `depth` of the listed screens. */
export function cutTo(steps: Step[], depth: number): Step[] {
  const closed = new Set(listed(steps).slice(depth));
  const cut = (level: Step[]): Step[] =>
    level
      .filter((step) => !closed.has(step))
      .map((step) => ({
        ...step,
        branches: step.branches.map((branch) => ({ ...branch, steps: cut(branch.steps) })),
      }));
  return cut(steps);
}
