import { warnOnce } from './warn.js';
import { matchesMedia } from './workarounds/simulated-dom.js';

/** Returns `value` if it is allowed. Any other value that is set causes a warning. */
export function oneOf<T extends string>(
  element: Element,
  name: string,
  value: unknown,
  allowed: readonly T[],
): T | undefined {
  if (allowed.includes(value as T)) return value as T;
  // Vue unsets a property that holds a string by making it empty.
  if (value != null && value !== '') {
    warnOnce(element, `${name} must be one of ${allowed.join(', ')}, not "${value}"`);
  }
}

/** As `oneOf`, for a number above 0, or from 0 if `orZero`. An attribute's text is taken too. */
export function positive(
  element: Element,
  name: string,
  value: unknown,
  orZero = false,
): number | undefined {
  const number = value === '' ? NaN : Number(value ?? NaN);
  if (number < Infinity && (orZero ? number >= 0 : number > 0)) return number;
  if (value != null) {
    warnOnce(element, `${name} must be a number ${orZero ? 'from' : 'above'} 0, not "${value}"`);
  }
}

export function prefersReducedMotion(): boolean {
  return matchesMedia('(prefers-reduced-motion: reduce)');
}
