import type { Params } from '../game-screen/request.js';

/** Params in any of the forms that a call takes. */
export type GivenParams =
  Readonly<Record<string, string | number | boolean | undefined>> | URLSearchParams | string;

export function toParams(given?: GivenParams): Params {
  return Object.freeze(Object.fromEntries(toQuery(given ?? '')));
}

function toQuery(given: GivenParams): URLSearchParams {
  if (typeof given !== 'object' || given instanceof URLSearchParams) {
    return new URLSearchParams(given);
  }
  const pairs = Object.entries(given).filter(([, value]) => value !== undefined);
  return new URLSearchParams(pairs as string[][]);
}

export function areSameParams(one: Params, other: Params): boolean {
  return Object.keys({ ...one, ...other }).every((key) => one[key] === other[key]);
}
