// A user's later request wins over one that a guard is still deciding, in nested spaces too.
import { isInert, isWithin } from '../dom/tree.js';
import { currentInput } from '../dom/user-input.js';
import { spaces } from './keys.js';
import type { SpaceContext } from './plugins.js';

const answeredInputs = new WeakSet<Event>();

/**
 * Whether a request that is made now is the user's. Only the first that answers a key or a press
 * is: the later ones belong with it, and must not cancel it.
 */
export function isFirstRequestOfInput(): boolean {
  const input = currentInput();
  return !!input && !answeredInputs.has(input);
}

/** For a user's request: drops the waiting calls of a space, and of those around and inside it. */
export function cancelWaitsAround(origin: SpaceContext, { exceptOwn = false } = {}): void {
  const input = currentInput();
  if (input) answeredInputs.add(input);
  for (const { host, navigator } of spaces.values()) {
    const isRelated = isWithin(origin.host, host) || isWithin(host, origin.host);
    // What covers a space may be its guard's own question.
    if (!isRelated || isInert(host) || (exceptOwn && host === origin.host)) continue;
    navigator.gate?.cancel();
    navigator.stack.reconciler.guards.cancel();
  }
}
