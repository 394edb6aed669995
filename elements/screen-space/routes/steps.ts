// A route as a tree: a stack's screens, each with the named spaces that show in it.
import { lastOf } from '../../../src/arrays.js';
import type { Stay } from './destinations.js';
import {
  enterMark,
  EXIT,
  isBottomMark,
  isEnterMark,
  isScreen,
  type Route,
  spaceNameIn,
  TRANSIENT,
  withoutLastExits,
} from './route.js';

export interface Step {
  /** For a bottom screen, this is its mark, which is mostly empty. */
  segment: string;
  /** The screen itself. A step that was read from a route has none. */
  stay?: Stay;
  /** The name of the direction in which the screen was added. */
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
    } else if (isBottomMark(segment)) {
      steps[0].segment = segment;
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
  return steps.flatMap(({ segment, branches }) => {
    const own = segment ? [segment] : [];
    const nested = branches.flatMap(segmentsOfBranch);
    // The screens inside a transient one have entries too, and likewise no place in the URL.
    const hidden = nested.filter(isScreen).map(() => TRANSIENT);
    return [...own, ...(segment === TRANSIENT ? hidden : nested)];
  });
}

function segmentsOfBranch({ name, steps, isImplied }: Branch): Route {
  const inside = segmentsOf(steps);
  return isImplied && !inside.length ? [] : [enterMark(name), ...inside, EXIT];
}

/** The steps that have a history entry, which a bottom screen has not. Back closes the last. */
export function stepsWithEntries(steps: Step[]): Step[] {
  return steps.flatMap((step, index) => {
    const nested = step.branches.flatMap((branch) => stepsWithEntries(branch.steps));
    return index ? [step, ...nested] : nested;
  });
}

/** The steps that are left once Back has closed all but `depth` of those with an entry. */
export function cutTo(steps: Step[], depth: number): Step[] {
  const closed = new Set(stepsWithEntries(steps).slice(depth));
  const cut = (level: Step[]): Step[] =>
    level
      .filter((step) => !closed.has(step))
      .map((step) => ({
        ...step,
        branches: step.branches.map((branch) => ({ ...branch, steps: cut(branch.steps) })),
      }));
  return cut(steps);
}
