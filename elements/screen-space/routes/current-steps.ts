// The steps of the spaces as they are now.
import type { DomScreen } from '../../game-screen/dom-screen.js';
import type { AddRequest } from '../../game-screen/request.js';
import { initialNames } from '../first-stack.js';
import { shownSpacesIn, tabGroupOf } from '../nesting.js';
import type { SpaceContext } from '../plugins.js';
import { spacesAround } from '../keys.js';
import { type Destination, type Stay, stayOf, urls } from './destinations.js';
import { bottomMark, TRANSIENT } from './route.js';
import { encodeSegment } from './segment.js';
import { bottomAlone, type Branch, type Step } from './steps.js';

/**
 * For each screen's stay, the branches of a URL that no nested space has claimed yet. Those spaces
 * may be in a template, or may wait to be rendered.
 */
const unclaimed = new WeakMap<AddRequest, Branch[]>();

export function storeBranches(stay: AddRequest, branches: Branch[]): void {
  unclaimed.set(stay, branches);
}

export function unclaimedBranchesOf({ stackedRequest }: DomScreen): Branch[] {
  return unclaimed.get(stackedRequest) ?? [];
}

/** Takes the steps that were left for a nested space, if any. */
export function claimSteps({ host, outer }: SpaceContext): Step[] | undefined {
  if (!outer) return;
  const left = unclaimedBranchesOf(outer);
  const own = left.find(({ name }) => name === host.name);
  const others = left.filter((branch) => branch !== own);
  if (own) storeBranches(outer.stackedRequest, others);
  return own?.steps;
}

/** Bottom first. */
export function screensOf({ navigator }: SpaceContext): DomScreen[] {
  return navigator.screens.reverse();
}

/** A space, and all the nested spaces that take part in its history. */
export function spacesUnder(space: SpaceContext): SpaceContext[] {
  return [space, ...screensOf(space).flatMap(shownSpacesIn).flatMap(spacesUnder)];
}

export function segmentOf({ element, stackedRequest: { params, question } }: DomScreen): string {
  return element.transient || question ? TRANSIENT : encodeSegment(element.name, params);
}

/** The name of the screen that a space has at its bottom unless a call or a URL says otherwise. */
export function initialBottomOf({ host, navigator }: SpaceContext): string | undefined {
  return (
    initialNames(host).find((name) => navigator.knows(name)) ?? navigator.declared[0]?.element.name
  );
}

/** A `#/` URL never names the bottom screen, and has its params only if they are meant for it. */
function markFor(space: SpaceContext, { element, params }: Stay, hasUrlParams?: boolean): string {
  if (!urls.owner?.hasPaths) return hasUrlParams ? bottomMark('', params) : '';
  return bottomMark(element.name === initialBottomOf(space) ? '' : element.name, params);
}

export function markOf(space: SpaceContext, bottom: DomScreen): string {
  return markFor(space, stayOf(bottom), bottom.stackedRequest.hasUrlParams);
}

export function currentSteps(space: SpaceContext): Step[] {
  const steps = stepsFor(space, screensOf(space));
  return steps.length ? steps : bottomAlone();
}

function stepsFor(space: SpaceContext, screens: DomScreen[]): Step[] {
  return screens.map((screen, index) => ({
    segment: index ? segmentOf(screen) : markOf(space, screen),
    stay: stayOf(screen),
    direction: screen.stackedRequest.dir.name,
    branches: branchesOf(screen),
  }));
}

/** The steps from `root` that would show a destination, if its space takes part in that one. */
export function stepsTo(root: SpaceContext, destination: Destination): Step[] | undefined {
  const { element, params, below } = destination;
  let { space } = destination;
  const own = element.transient ? TRANSIENT : encodeSegment(element.name, params);
  const segment = below.length ? own : markFor(space, destination);
  let steps = [...stepsFor(space, below), { segment, stay: destination, branches: [] }];
  while (space !== root) {
    const holder = space.outer;
    const [around] = spacesAround(holder?.element);
    const screens = around ? screensOf(around) : [];
    if (!space.host.name || !screens.includes(holder!)) return;
    const branches = [branchOf(space, steps)];
    steps = stepsFor(around, screens.slice(0, screens.indexOf(holder!) + 1));
    steps[steps.length - 1].branches = branches;
    space = around;
  }
  return steps;
}

function branchesOf(screen: DomScreen): Branch[] {
  const left = unclaimedBranchesOf(screen);
  const isAskedFor = (space: SpaceContext) => left.some(({ name }) => name === space.host.name);
  const live = shownSpacesIn(screen).filter((space) => !isAskedFor(space));
  return [...live.map((space) => branchOf(space, currentSteps(space))), ...left];
}

function branchOf(space: SpaceContext, steps: Step[]): Branch {
  const name = space.host.name!;
  const isInitialTab = (tabGroupOf(space)?.initial ?? name) === name;
  // Left out of a URL, a space starts with its `initial` stack.
  const isImplied = isInitialTab && (initialNames(space.host).length < 2 || !space.isStarted);
  return { name, steps, isImplied };
}
