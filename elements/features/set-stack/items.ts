// Reads and checks what `setStack` is given.
import type { DomScreen } from '../../game-screen/dom-screen.js';
import { areSameParams, toParams } from '../../game-screen/params.js';
import type { SetStackItem } from '../../screen-space/feature-calls.js';
import { checkDirection, type Navigator, type StackItem } from '../../screen-space/navigator.js';

export function readItems(given: Iterable<SetStackItem>): StackItem[] {
  if (typeof given !== 'object' || !given?.[Symbol.iterator]) {
    throw new TypeError(`setStack takes a list of screens, not ${given}`);
  }
  const items = [...given].map((item) => {
    const isBare = typeof item !== 'object' || !item || item instanceof Element;
    const { screen, params, direction } = (isBare ? { screen: item } : item) as StackItem;
    return { screen, params: toParams(params), direction: checkDirection(direction) };
  });
  if (!items.length) throw new RangeError('setStack needs at least one screen');
  return items;
}

/** Throws for an unknown screen, and for one that is listed twice and cannot be. */
export function checkItems(navigator: Navigator, items: StackItem[]): void {
  const screens = items.map(({ screen }) => navigator.findToAdd(screen));
  const repeated = screens.find(
    (screen, index) => !screen.element.multiple && screens.indexOf(screen) < index,
  );
  if (repeated) throw new Error(`${repeated} is listed twice: use multiple for a second one`);
}

/** The screens at the bottom of the stack that the items list too, with the same params. */
export function keptScreens(navigator: Navigator, items: StackItem[]): DomScreen[] {
  const isListed = ({ element, stackedRequest }: DomScreen, item?: StackItem) =>
    (item?.screen === element || item?.screen === element.name) &&
    areSameParams(toParams(item.params), stackedRequest.params);
  const screens = navigator.screens.reverse();
  const end = screens.findIndex((screen, index) => !isListed(screen, items[index]));
  return end < 0 ? screens : screens.slice(0, end);
}
