import { warnOnce } from '../../dom/warn.js';
import type { SpaceHost } from '../../screen-space/plugins.js';

const UNIT_MS: Record<string, number> = { ms: 1, s: 1000, m: 60_000, min: 60_000 };
/** 24 days. Not much beyond that, `setTimeout` overflows and fires at once. */
const LONGEST_MS = 24 * 24 * 60 * 60_000;

/** A space's `idle-timeout` in ms. Else `undefined`, with a warning unless it is merely unset. */
export function timeoutOf(space: SpaceHost): number | undefined {
  const { idleTimeout } = space;
  // Vue unsets a property that holds a string by making it empty.
  const isUnset =
    idleTimeout === '' ? space.getAttribute('idle-timeout') !== '' : idleTimeout == null;
  if (isUnset) return;
  const [, number, unit] =
    /^\s*(\d*\.?\d+)(ms|s|m|min)\s*$/.exec(`${idleTimeout}`.toLowerCase()) ?? [];
  const ms = Number(number) * UNIT_MS[unit];
  if (ms > 0 && ms <= LONGEST_MS) return ms;
  warnOnce(
    space,
    `idle-timeout must be a time such as 500ms, 60s or 2min, above 0 and up to 24 days, not "${idleTimeout}"`,
  );
}
