// The stack that a space starts with.
import { lastOf } from '../../src/arrays.js';
import { attempt, report } from '../../src/errors.js';
import { warnOnce } from '../dom/warn.js';
import { domScreenOf } from '../game-screen/dom-screen.js';
import type { StackItem } from './navigator.js';
import type { SpaceContext } from './plugins.js';

/** The names in a space's `initial`, bottom first. */
export function initialNames({ initial }: SpaceContext['host']): string[] {
  return initial?.match(/\S+/g) ?? [];
}

/**
 * What is left of the `remembered` stack, else the one that `initial` names, else the first screen.
 * Bottom first.
 */
export function chooseFirstStack(space: SpaceContext, remembered: StackItem[]): StackItem[] {
  const { declared } = space.navigator;
  const names = declared.map(({ element }) => element.name);
  const repeated = names.filter((name, index) => name && names.indexOf(name) < index);
  for (const name of repeated) checkName(space, name);

  const surviving = remembered.filter((item) => canAdd(space, item));
  if (surviving.length) return surviving;
  if (!declared.length && !remembered.length) return [];

  const initial = initialNames(space.host).filter((name) => checkName(space, name));
  if (initial.length) return initial.map((screen) => ({ screen }));

  return declared.slice(0, 1).map(({ element }) => ({ screen: element }));
}

/** Builds it with no animation, and wakes only what is needed. */
export function buildFirstStack({ navigator }: SpaceContext, items: StackItem[]): void {
  const { stack } = navigator;
  for (const item of items) {
    // A screen's init may have added one already, which ends the time for initAdd.
    const hasStarted = stack.showing().length > 0 || stack.isLoading();
    attempt(() => {
      if (item !== lastOf(items) && !hasStarted) navigator.initAdd(item.screen, item);
      else navigator.add(item.screen, { ...item, animate: false }).catch(report);
    });
  }
}

function canAdd(space: SpaceContext, { screen }: StackItem): boolean {
  if (typeof screen === 'string') return checkName(space, screen);
  const canBeAttachedAgain = !screen.parentNode && !!domScreenOf(screen)!.nextRequest.attach;
  return space.host.contains(screen) || canBeAttachedAgain;
}

/** Whether a name stands for one screen. If not, it warns. */
function checkName({ host, navigator }: SpaceContext, name: string): boolean {
  try {
    navigator.named(name);
    return true;
  } catch (error) {
    warnOnce(host, (error as Error).message);
    return false;
  }
}
