import { warnOnce } from '../dom/warn.js';
import type { Params } from './request.js';

/** A value is read as a string. With `null` or `undefined`, the param is left out. */
type ParamValue = string | number | bigint | boolean | null | undefined;

/** Params in any of the forms that a call takes. A `Map` counts as pairs. */
export type GivenParams =
  | Readonly<Record<string, ParamValue>>
  | Iterable<readonly ParamValue[]>
  | URLSearchParams
  | FormData
  | string;

/**
 * Throws a `TypeError` for what has no names and values. A value that cannot be text only warns,
 * since pages pass whole records, of which the screen reads a few fields.
 */
export function toParams(given?: GivenParams): Params {
  const params = new Map<string, string>();
  for (const pair of pairsOf(given ?? '')) {
    if (!Array.isArray(pair) || pair.length !== 2 || !isText(pair[0])) {
      throw new TypeError(`params must hold [name, value] pairs, not this ${kindOf(pair)}`);
    }
    const [name, value] = pair;
    if (value == null || isEmptyFileField(value)) continue;
    if (!isText(value)) {
      warnOnce(
        undefined,
        `params are text, so "${name}" is left out: it cannot be this ${kindOf(value)}`,
      );
      continue;
    }
    if (params.has(`${name}`)) {
      warnOnce(undefined, `params has "${name}" twice, and keeps only the last`);
    }
    params.set(`${name}`, `${value}`);
  }
  // This replaces half of a surrogate pair, which no URL could hold.
  return Object.freeze(Object.fromEntries(new URLSearchParams([...params])));
}

export function areSameParams(one: Params, other: Params): boolean {
  return Object.keys({ ...one, ...other }).every((key) => one[key] === other[key]);
}

function pairsOf(given: GivenParams): Iterable<unknown> {
  if (typeof given === 'string') return new URLSearchParams(given);
  if (typeof given === 'object') {
    if (Symbol.iterator in given) return given;
    const pairs = Object.entries(given);
    // A promise or a URL has no properties of its own, and would pass for no params.
    if (pairs.length || /^(Object|DOMStringMap|Storage)$/.test(kindOf(given))) return pairs;
  }
  throw new TypeError(
    `params must be an object, a query string, a Map, a FormData or pairs, not this ${kindOf(given)}`,
  );
}

/** Gives a name such as `Number`, `Object` or `File`. */
function kindOf(value: unknown): string {
  return Object.prototype.toString.call(value).slice('[object '.length, -1);
}

/**
 * Whether a value's string tells what it holds, as a date's does and "[object Object]" does not.
 */
function isText(value: unknown): boolean {
  if (Array.isArray(value)) return value.every(isText);
  if (typeof value !== 'object') return typeof value !== 'function' && typeof value !== 'symbol';
  return !value || ('toString' in value && !/^\[object \w+]$/.test(`${value}`));
}

/** A `FormData` has a file with no name for a field in which none was chosen. */
function isEmptyFileField(value: unknown): boolean {
  return kindOf(value) === 'File' && !(value as File).name;
}
