/** The feature that gives a failed load an event of its own fills this in. */
export const errorEvents: {
  /** A screen has failed to load, and the call that waited for it is about to be undone. */
  noteFailure?(screen: object, error: unknown): void;
  /** Whether the page has dealt with an error, which then goes unreported. */
  isHandled?(error: unknown): boolean;
} = {};

/**
 * Shows an error as an uncaught one (console, `window.onerror`) without interrupting the caller.
 */
export function report(error: unknown): void {
  if (errorEvents.isHandled?.(error)) return;
  if (globalThis.reportError) return globalThis.reportError(error);
  const { ErrorEvent, dispatchEvent } = globalThis;
  // Node has no listeners to tell. Chromium before 95 has, but no function for it.
  if (!ErrorEvent || !dispatchEvent) return console.error(error);
  const event = new ErrorEvent('error', { error, message: textOf(error), cancelable: true });
  if (dispatchEvent(event)) console.error(error);
}

/** Anything can be thrown, an object with no string form included. */
function textOf(error: unknown): string {
  try {
    return String(error);
  } catch {
    return 'Uncaught exception';
  }
}

/** Runs a user's code. If it throws, the error is reported and the result is `undefined`. */
export function attempt<T>(action: () => T): T | undefined {
  try {
    return action();
  } catch (error) {
    report(error);
  }
}

/**
 * Returns `value` if it is a finite number that passes `valid`; else throws, naming what was
 * `expected`.
 */
export function checkNumber(
  name: string,
  value: number,
  expected = 'a finite number',
  valid = true,
): number {
  if (Number.isFinite(value) && valid) return value;
  throw new RangeError(`${name} must be ${expected}, not ${value}`);
}

export function checkPositive(name: string, value: number): number {
  return checkNumber(name, value, 'a number above 0', value > 0);
}
