// The screens that a URL's steps add to a space, and the fallback for a step that is unknown.
import { report } from '../../../src/errors.js';
import { warnOnce } from '../../dom/warn.js';
import { toDir } from '../../game-screen/directions.js';
import type { AddRequest } from '../../game-screen/request.js';
import { spacesAround } from '../../screen-space/keys.js';
import type { StackItem } from '../../screen-space/navigator.js';
import type { SpaceContext } from '../../screen-space/plugins.js';
import { initialBottomOf, storeBranches } from '../../screen-space/routes/current-steps.js';
import { urls } from '../../screen-space/routes/destinations.js';
import { decodeBottomMark, TRANSIENT } from '../../screen-space/routes/route.js';
import { decodeSegment } from '../../screen-space/routes/segment.js';
import type { Step } from '../../screen-space/routes/steps.js';

/** The bottom of `proposed` with the steps' screens on it. */
export function firstStackFor(
  space: SpaceContext,
  [bottom]: StackItem[],
  [first, ...rest]: Step[],
): StackItem[] {
  const item = first.segment ? bottomItemFor(space, first, bottom) : withBranches(bottom, first);
  return [item, ...additionsFor(space, rest, [nameOf(item)])];
}

export function nameOf({ screen }: StackItem): string {
  return typeof screen === 'string' ? screen : screen.name;
}

/** The bottom screen that a step asks for. A `#/` URL names none, and so keeps `present`. */
export function bottomItemFor(space: SpaceContext, step: Step, present: StackItem): StackItem {
  const { name, params } = decodeBottomMark(step.segment);
  const asked = urls.owner?.hasPaths ? name || initialBottomOf(space) : name;
  const screen = asked && space.navigator.knows(asked) ? asked : present.screen;
  const onPrepared = (stay: AddRequest) => {
    stay.hasUrlParams = true;
    storeBranches(stay, step.branches);
  };
  return { screen, params, onPrepared };
}

/** The screens of the steps, as far as they can be added to a stack that holds `names`. */
export function additionsFor(space: SpaceContext, steps: Step[], names: string[]): StackItem[] {
  const items: StackItem[] = [];
  for (const step of steps.filter(({ segment }) => segment !== TRANSIENT)) {
    let isKnown = false;
    try {
      const { name, params } = decodeSegment(step.segment);
      isKnown = space.navigator.knows(name);
      const { multiple, transient } = space.navigator.named(name).element;
      if (transient) throw new Error('It is transient');
      if (!multiple && names.includes(name)) throw new Error('It is already in the stack');
      names.push(name);
      items.push(withBranches({ screen: name, params, direction: toDir(step.direction) }, step));
    } catch (error) {
      if (!isKnown && spacesAround(space.host).some(fallbackOf)) {
        return withFallback(space, items, names);
      }
      warnOfIgnored(space, step.segment, (error as Error).message);
      break;
    }
  }
  return items;
}

/** Makes the items end with the fallback screen. */
function withFallback(space: SpaceContext, items: StackItem[], names: string[]): StackItem[] {
  const own = fallbackOf(space);
  if (own && !names.includes(own)) return [...items, { screen: own }];
  showFallbackAround(space);
  return own ? items.slice(0, items.findIndex(({ screen }) => screen === own) + 1) : items;
}

export function warnOfIgnored({ host }: SpaceContext, segment: string, cause: string): void {
  warnOnce(host, `the URL is ignored from "${segment}" on. ${cause}`);
}

/** Gives a space's `fallback` if that names one of its screens, and warns if not. */
export function fallbackOf({ host, navigator }: SpaceContext): string | undefined {
  if (!host.fallback) return;
  try {
    return navigator.named(host.fallback).element.name;
  } catch (error) {
    warnOnce(host, `fallback="${host.fallback}" does nothing. ${(error as Error).message}`);
  }
}

/** Shows the first fallback from this space outward. Tells whether there is one. */
export function showFallbackAround(space: SpaceContext): boolean {
  const owner = spacesAround(space.host).find(fallbackOf);
  if (!owner) return false;
  const { navigator } = owner;
  const name = fallbackOf(owner)!;
  // The owner's stack may still be being built.
  const show = async () => {
    await undefined;
    const isStacked = navigator.screens.some(({ element }) => element.name === name);
    await (isStacked ? navigator.popTo(name) : navigator.add(name, { animate: false }));
  };
  show().catch(report);
  return true;
}

function withBranches(item: StackItem, { branches }: Step): StackItem {
  return { ...item, onPrepared: (stay) => storeBranches(stay, branches) };
}
