// A user's later request wins over one that a guard is still deciding, in nested spaces too.
import { Signal } from '../../src/signals/signal.js';
import { currentInput } from '../dom/user-input.js';

export interface UserRequest {
  space: Element;
  /** Whether the space has acted on it already, so that it concerns only the others. */
  isDone?: boolean;
}

export const userRequested = new Signal<UserRequest>();

const counted = new WeakSet<Event>();

/**
 * Call it for a request that may be the user's. It is if it is the first to answer a key or a
 * press: the rest belong with it, and must not cancel it.
 */
export function noteRequest(request: UserRequest): void {
  const input = currentInput();
  if (input && !counted.has(input)) noteUserRequest(request);
}

/** The same for one that is known to be the user's, such as the browser's Back. */
export function noteUserRequest(request: UserRequest): void {
  const input = currentInput();
  if (input) counted.add(input);
  userRequested.emit(request);
}
