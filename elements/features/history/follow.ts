// Asks a space, and those nested in it, to go where a URL says. Each step goes through the guards.
import { lastOf } from '../../../src/arrays.js';
import { report } from '../../../src/errors.js';
import type { DomScreen } from '../../game-screen/dom-screen.js';
import type { Navigator, StackItem } from '../../screen-space/navigator.js';
import {
  inPageOrder,
  isShown,
  namedSpacesIn,
  shownSpacesIn,
  tabGroupOf,
} from '../../screen-space/nesting.js';
import type { SpaceContext } from '../../screen-space/plugins.js';
import { setStackAbove } from '../../screen-space/set-stack.js';
import { additionsFor, bottomItemFor, nameOf } from './additions.js';
import {
  unclaimedBranchesOf,
  claimSteps,
  markOf,
  storeBranches,
  screensOf,
  segmentOf,
} from '../../screen-space/routes/current-steps.js';
import {
  bottomMark,
  decodeBottomMark,
  normalizeSegment,
  sharedLength,
} from '../../screen-space/routes/route.js';
import { bottomAlone, type Branch, type Step } from '../../screen-space/routes/steps.js';

export interface Closing {
  space: SpaceContext;
  screen: DomScreen;
}

/** The screens of a space that the steps have too, bottom first. */
function keptBy(space: SpaceContext, steps: Step[]): DomScreen[] {
  const screens = screensOf(space);
  const { name, params } = decodeBottomMark(steps[0].segment);
  if (!screens.length || markOf(space, screens[0]) !== bottomMark(name, params)) return [];
  const wanted = steps.slice(1).map(({ segment }) => normalizeSegment(segment));
  const kept = screens.slice(0, sharedLength(screens.slice(1).map(segmentOf), wanted) + 1);
  // A link to a screen that shows without its content is another try.
  const isRetry = kept.length === steps.length && lastOf(kept)!.stackEntry?.failed === 'onTop';
  return isRetry ? kept.slice(0, -1) : kept;
}

/**
 * The screens in view that following the steps would close. Back would close the last one first.
 */
export function closedBy(space: SpaceContext, steps: Step[]): Closing[] {
  const keptCount = keptBy(space, steps).length;
  return screensOf(space).flatMap((screen, index) => {
    const isKept = index < keptCount;
    const branches = isKept ? steps[index].branches : [];
    const nested = shownSpacesIn(screen)
      .filter((inner) => isSelectedBy(inner, branches))
      .flatMap((inner) => closedBy(inner, stepsFor(inner, branches)));
    return isKept ? nested : [{ space, screen }, ...nested];
  });
}

function stepsFor({ host }: SpaceContext, branches: Branch[]): Step[] {
  return branches.find(({ name }) => name === host.name)?.steps ?? bottomAlone();
}

/** The tab that the branches name, of the group that a space is in. */
function tabNamedIn(space: SpaceContext, branches: Branch[]): string | undefined {
  const group = tabGroupOf(space);
  return branches.find(({ name }) => group?.has(name))?.name;
}

function tabFor(space: SpaceContext, branches: Branch[]): string | undefined {
  return tabNamedIn(space, branches) ?? tabGroupOf(space)?.initial;
}

/** A space that is not a tab always counts as selected. */
function isSelectedBy(space: SpaceContext, branches: Branch[]): boolean {
  const { name } = space.host;
  return (tabFor(space, branches) ?? name) === name;
}

function select(space: SpaceContext, name: string | undefined): void {
  const group = tabGroupOf(space);
  if (group && name && name !== group.selected) group.select(name);
}

export function follow(space: SpaceContext, steps: Step[], animate: boolean): void {
  const { navigator } = space;
  const kept = keptBy(space, steps);
  if (!navigator.stack.current()) return;
  if (!kept.length) return followFromBottom(space, steps, animate);
  const names = kept.map(({ element }) => element.name);
  const additions = additionsFor(space, steps.slice(kept.length), names);
  const makeRoom = (next?: () => void) => {
    const goOn = () => {
      for (const [index, screen] of kept.entries()) {
        followIn(screen, steps[index].branches, animate);
      }
      next?.();
    };
    navigator.stack.popTo(kept[kept.length - 1], { animate }, goOn).catch(report);
  };
  const items = additions.map((item) => ({ ...item, animate }));
  // Nothing closes for a screen that is then refused.
  space.batch(() => (items.length ? addInTurn(navigator, items, makeRoom) : makeRoom()));
}

function followFromBottom(space: SpaceContext, [first, ...rest]: Step[], animate: boolean): void {
  const bottom = bottomItemFor(space, first, { screen: space.navigator.stack.bottom()!.element });
  const items = [bottom, ...additionsFor(space, rest, [nameOf(bottom)])];
  setStackAbove(space, undefined, items, animate).catch(report);
}

/** Adds the screens one by one, and stops at one that is refused or redirected. */
function addInTurn(
  navigator: Navigator,
  [first, ...rest]: StackItem[],
  makeRoom = (next: () => void) => next(),
): void {
  const start = async (item: StackItem) => {
    makeRoom(() => {
      navigator.addAdmitted(item).catch(report);
      if (rest.length && item.screen === first.screen) addInTurn(navigator, rest);
    });
    return true;
  };
  navigator.admit(first, start).catch(report);
}

/** A nested space that has not started claims its branch when it does. */
function followIn(screen: DomScreen, branches: Branch[], animate: boolean): void {
  const spaces = inPageOrder(namedSpacesIn(screen));
  storeBranches(screen.stackedRequest, branches);
  const moves = spaces
    .filter((space) => space.isStarted && isSelectedBy(space, branches))
    .map((space) => ({ space, steps: claimSteps(space), wasShown: isShown(space) }));
  for (const space of spaces) select(space, tabFor(space, branches));
  for (const { space, steps, wasShown } of moves) {
    follow(space, steps ?? bottomAlone(), animate && wasShown);
  }
}

/**
 * Applies the URL to a nested space that has come, or whose screen has woken, since it was read.
 */
export function catchUp(space: SpaceContext): void {
  if (!space.outer || !space.host.name) return;
  select(space, tabNamedIn(space, unclaimedBranchesOf(space.outer)));
  const steps = space.isStarted && isShown(space) && claimSteps(space);
  if (steps) follow(space, steps, false);
}
