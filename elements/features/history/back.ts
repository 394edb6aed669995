// What the browser's Back or Forward asks of the spaces, and what may refuse it.
import { lastOf } from '../../../src/arrays.js';
import { innermostFirst, keepsBack, routeBack } from '../../screen-space/back.js';
import type { SpaceContext } from '../../screen-space/plugins.js';
import { closedBy } from './follow.js';
import { currentSteps } from '../../screen-space/routes/current-steps.js';
import { depthOf } from '../../screen-space/routes/route.js';
import { cutTo, type Step, stepsOf } from '../../screen-space/routes/steps.js';
import { isBackWithinRun, type StoredState } from './stored-state.js';

export interface Traversal {
  from: StoredState;
  to: StoredState;
  /** How many entries it has gone back, which is negative for Forward. */
  stepsBack: number;
}

/**
 * Each step back closes one of the screens that show. The target entry's own route may be of no
 * use: it may name a tab that was selected earlier, or several screens may share the entry above.
 */
export function stepsAskedFor(space: SpaceContext, { from, to, stepsBack }: Traversal): Step[] {
  const current = currentSteps(space);
  const hasBranches = current.some(({ branches }) => branches.length);
  const isCounted = from.extra ? stepsBack > 0 : hasBranches && isBackWithinRun(from, to);
  if (!isCounted) return stepsOf(to.route, to.directions);
  return cutTo(
    current,
    from.extra ? Math.max(0, depthOf(from.route) - stepsBack) : depthOf(to.route),
  );
}

/** Whether something refuses a traversal to the steps, or answers it in its own way. */
export function isRefused(space: SpaceContext, steps: Step[], { stepsBack }: Traversal): boolean {
  const closing = closedBy(space, steps);
  const first = lastOf(closing)?.space;
  const spaces = innermostFirst(space);
  const asked = spaces.slice(0, Math.max(0, spaces.indexOf(first!)) + 1);
  const isUsedUp = stepsBack < 0 ? first && keepsBack(first) : routeBack(asked, () => false);
  // A jump over several entries would close lower screens too.
  return isUsedUp || closing.slice(0, -1).some(({ screen }) => screen.element.closedBy === 'none');
}
