// The URL of some steps, below the app's folder.
import { lastOf, reversed } from '../../../src/arrays.js';
import { warnOnce } from '../../dom/warn.js';
import type { Params } from '../../game-screen/request.js';
import type { Stay } from '../../screen-space/routes/destinations.js';
import { TRANSIENT } from '../../screen-space/routes/route.js';
import type { Step } from '../../screen-space/routes/steps.js';
import { Pattern, REST } from './pattern.js';
import { patternOf } from './places.js';

/** A screen in the steps, with the params of the screens that hold its space. */
interface Shown {
  /** It is missing for a nested space that has not started. */
  stay?: Stay;
  around: Params;
  /** Whether a URL or a state has asked for more in that space than its first screen. */
  isAwaited: boolean;
}

/** Top first. */
function screensIn(steps: Step[], around: Params = {}, isImplied = true): Shown[] {
  return reversed(steps).flatMap(({ segment, stay, branches }) => {
    if (segment === TRANSIENT) return [];
    const inside = { ...around, ...stay?.params };
    const nested = reversed(branches).flatMap((it) => screensIn(it.steps, inside, !!it.isImplied));
    return [...nested, { stay, around, isAwaited: !stay && !isImplied }];
  });
}

/** A screen that shows in place of an unknown path keeps that as its own. */
function patternFor({ element, params }: Stay): Pattern | undefined {
  const own = patternOf(element);
  return REST in params && !own?.takesRest ? new Pattern(REST) : own;
}

/**
 * The URL of the highest screen that has a path, and else that of the folder. `undefined` if that
 * depends on a nested space which has yet to start.
 */
export function topPathOf(steps: Step[]): string | undefined {
  for (const { stay, around, isAwaited } of screensIn(steps)) {
    if (isAwaited) return;
    const pattern = stay && patternFor(stay);
    if (!pattern) continue;
    const { element, params } = stay;
    const missing = pattern.missingIn({ ...around, ...params });
    if (!missing) return pattern.fill(params, around);
    const cause = `its path ${element.path} needs a param "${missing}" that can be a segment`;
    warnOnce(element, `"${element.name}" has no URL of its own, since ${cause}`);
  }
  return new Pattern('/').fill(steps[0].stay?.params ?? {}, {});
}

/** The URL of the top screen itself, if it has one. */
export function ownPathOf(steps: Step[]): string | undefined {
  const shown = screensIn(steps);
  const [{ stay, around }] = shown;
  const pattern =
    stay && (patternFor(stay) ?? (stay === lastOf(shown)!.stay ? new Pattern('/') : undefined));
  if (pattern && !pattern.missingIn({ ...around, ...stay.params })) {
    return pattern.fill(stay.params, around);
  }
}
