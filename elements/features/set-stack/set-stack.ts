import { lastOf } from '../../../src/arrays.js';
import type { TransitionOptions } from '../../../src/screens/stack.js';
import type { Action, SetStackItem } from '../../screen-space/feature-calls.js';
import type { StackItem } from '../../screen-space/navigator.js';
import type { SpaceContext, SpaceHost } from '../../screen-space/plugins.js';
import { setStackAbove } from '../../screen-space/set-stack.js';
import { checkItems, keptScreens, readItems } from './items.js';

interface Call {
  items: StackItem[];
  /** Whether the space has started with these items. */
  isFirstStack?: boolean;
}

/** Each space's latest call, until that is carried out. */
const dueCalls = new WeakMap<SpaceHost, Call>();

/** A call that comes before the space has started gives it its first stack. */
export function firstStackOf({ host, navigator }: SpaceContext): StackItem[] | undefined {
  const call = dueCalls.get(host);
  if (!call) return;
  try {
    checkItems(navigator, call.items);
  } catch {
    // The call itself is about to reject with this error.
    return;
  }
  call.isFirstStack = true;
  return call.items;
}

export function setStack(
  host: SpaceHost,
  given: Iterable<SetStackItem>,
  { animate = true }: TransitionOptions = {},
): Action<boolean> {
  const items = readItems(given);
  const call: Call = { items };
  dueCalls.set(host, call);
  return async (space) => {
    const { navigator } = space;
    if (dueCalls.get(host) !== call) return false;
    dueCalls.delete(host);
    if (call.isFirstStack) {
      await host.settled();
      return keptScreens(navigator, items).length === items.length;
    }
    checkItems(navigator, items);
    const kept = keptScreens(navigator, items);
    navigator.requested.emit();
    // The call says what the whole stack is to be, so no earlier one may still change it.
    navigator.gate?.cancel();
    navigator.stack.reconciler.guards.cancel();
    // Any change to the stack, even an empty one, would take a held screen from the finger.
    if (kept.length === items.length && kept.length === navigator.screens.length) return true;
    return setStackAbove(space, lastOf(kept), items.slice(kept.length), animate);
  };
}
