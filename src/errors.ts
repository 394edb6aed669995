/** Lets an error that has an event of its own go unreported, if the page has dealt with that. */
export const errorEvents: { isHandled?(error: unknown): boolean } = {};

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
