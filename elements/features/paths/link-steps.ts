// The steps that a link to a path leads to.
import { findLastIndex } from '../../../src/arrays.js';
import { warnOnce } from '../../dom/warn.js';
import { domScreenOf } from '../../game-screen/dom-screen.js';
import { areSameParams } from '../../game-screen/params.js';
import type { Params } from '../../game-screen/request.js';
import { namedSpacesIn } from '../../screen-space/nesting.js';
import { currentSteps } from '../../screen-space/routes/current-steps.js';
import { bottomMark, decodeBottomMark } from '../../screen-space/routes/route.js';
import {
  decodeSegment,
  encodeSegment,
  type NamedScreen,
} from '../../screen-space/routes/segment.js';
import { bottomAlone, type Step } from '../../screen-space/routes/steps.js';
import type { Level, Place } from './places.js';
import type { Match, SiteMap } from './site-map.js';

/** The match's screen on its parents. */
export function stepsAfresh(map: SiteMap, { place, params }: Match): Step[] {
  let steps = bottomAlone();
  for (const beneath of map.chainTo(place).slice(0, -1)) {
    const missing = beneath.pattern?.missingIn(params);
    if (!missing) steps = stepsWith(steps, beneath, paramsFor(beneath, params));
    else {
      warnOnce(
        place.element,
        `"${place.name}" opens without "${beneath.name}" beneath it, since its path has no :${missing}`,
      );
    }
  }
  return stepsWith(steps, place, params);
}

/** A screen that only leads to another takes just the params that its own path names. */
export function paramsFor({ pattern }: Place, params: Params): Params {
  return pattern?.pick(params) ?? {};
}

/** The screens that hold a place's space, outermost first. */
export function holdersOf({ level: { holder } }: Place): Place[] {
  return holder ? [...holdersOf(holder), holder] : [];
}

/** Returns to a screen that is among the steps with the same params, and else puts it on top. */
export function stepsWith(from: Step[], place: Place, params: Params): Step[] {
  const descend = (steps: Step[], [own, ...inner]: Place[]): Step[] => {
    if (!inner.length) return endingAt(steps, own, params, (its) => areSameParams(its, params));
    const wanted = paramsFor(own, params);
    const outer = endingAt(steps, own, wanted, (its) => areSameParams(paramsFor(own, its), wanted));
    const holder = outer.pop()!;
    const { level } = inner[0];
    const branch = { name: level.name, steps: descend(stepsIn(holder, level), inner) };
    const others = holder.branches.filter(({ name }) => !level.rivals.includes(name));
    return [...outer, { ...holder, branches: [...others, branch] }];
  };
  return descend(from, [...holdersOf(place), place]);
}

/** The steps of a nested space, which may be a hidden tab. */
function stepsIn({ branches, stay }: Step, level: Level): Step[] {
  const shown = branches.find(({ name }) => name === level.name);
  const nested = namedSpacesIn(domScreenOf(stay?.element) ?? null);
  const hidden = nested.find(({ host }) => host.name === level.name);
  return shown?.steps ?? (hidden ? currentSteps(hidden) : bottomAlone());
}

function endingAt(
  steps: Step[],
  place: Place,
  params: Params,
  fits: (params: Params) => boolean,
): Step[] {
  const screens = steps.map((step, index) => screenOf(step, index, place.level));
  const same = findLastIndex(screens, (it) => it.name === place.name && fits(it.params));
  if (same >= 0) return steps.slice(0, same + 1);
  // Only a `multiple` screen can be in the stack twice. Any other starts afresh where it is.
  const other = place.isMultiple ? -1 : screens.findIndex(({ name }) => name === place.name);
  const below = other < 0 ? steps : steps.slice(0, other);
  const name = place.name === place.level.bottom ? '' : place.name;
  const segment = below.length ? encodeSegment(place.name, params) : bottomMark(name, params);
  return [...below, { segment, branches: [] }];
}

function screenOf({ segment }: Step, index: number, level: Level): NamedScreen {
  if (!index) {
    const { name, params } = decodeBottomMark(segment);
    return { name: name || (level.bottom ?? ''), params };
  }
  try {
    return decodeSegment(segment);
  } catch {
    return { name: segment, params: {} };
  }
}
