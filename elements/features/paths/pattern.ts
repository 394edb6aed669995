// A screen's `path`: segments, `:name` for a param, and a last `*` for the rest.
import { hasOwn, lastOf } from '../../../src/arrays.js';
import type { Params } from '../../game-screen/request.js';
import { type Address, segmentsOf } from './address.js';

/** The last segment that takes the rest of a URL, and the name of the param that gets it. */
export const REST = '*';

function nameIn(segment: string): string | undefined {
  if (segment === REST) return REST;
  if (segment.startsWith(':')) return segment.slice(1);
}

/** A browser would resolve a dot segment, whatever its encoding. */
function isSegment(value: string): boolean {
  return !!value && !/^\.\.?$/.test(value);
}

export class Pattern {
  readonly #segments: string[];
  readonly #endsInSlash: boolean;

  constructor(path: string) {
    this.#segments = segmentsOf(path);
    this.#endsInSlash = path.endsWith('/');
  }

  /** What is wrong with it, if anything. */
  get fault(): string | undefined {
    if (this.#segments.slice(0, -1).includes(REST)) return `${REST} must come last`;
    if (this.#segments.some((segment) => /[?#]/.test(segment))) return 'it cannot hold ? or #';
    if (this.names.some((name) => !name)) return 'a param needs a name';
  }

  /** The names of its params, but for the rest. */
  get names(): string[] {
    return this.#segments.filter((segment) => segment !== REST).flatMap((it) => nameIn(it) ?? []);
  }

  get takesRest(): boolean {
    return lastOf(this.#segments) === REST;
  }

  get takesAll(): boolean {
    return this.#segments[0] === REST;
  }

  /** Two patterns with one shape match the same URLs. */
  get shape(): string {
    return this.#segments.map((segment) => segment.replace(/^:.*/, ':')).join('/');
  }

  /** Of the patterns that match a URL, the one whose rank sorts first is the most specific. */
  get rank(): string {
    const rankOf = (segment: string) => (segment === REST ? 3 : Number(!!nameIn(segment)) + 1);
    return this.#segments.map(rankOf).join('');
  }

  /** The params of a URL that it matches, with those of the query. */
  match({ segments, query }: Address): Params | undefined {
    const fixed = this.takesRest ? this.#segments.slice(0, -1) : this.#segments;
    const fitsLength = this.takesRest
      ? segments.length >= fixed.length
      : segments.length === fixed.length;
    if (!fitsLength || fixed.some((it, index) => !nameIn(it) && it !== segments[index])) return;
    const own = this.#segments.flatMap((segment, index) => {
      const name = nameIn(segment);
      const value = name === REST ? segments.slice(index).join('/') : segments[index];
      return name && value ? [[name, value]] : [];
    });
    return Object.fromEntries([...own, ...this.#others(query)]);
  }

  /** The first param that it needs, and that is missing or cannot be a segment. */
  missingIn(params: Params): string | undefined {
    const missing = this.names.find((name) => !hasOwn(params, name) || !isSegment(params[name]));
    const isRestBad = this.takesRest && !restIn(params).every(isSegment);
    return missing ?? (isRestBad ? REST : undefined);
  }

  /**
   * Its URL below the app's folder.
   * @param around Params that may fill the path too, but do not go in the query.
   */
  fill(params: Params, around: Params): string {
    const all = { ...around, ...params };
    const segments = this.#segments.flatMap((segment) => {
      const name = nameIn(segment);
      if (name === REST) return restIn(params).map(encodeURIComponent);
      return name ? encodeURIComponent(all[name]) : encodeURI(segment);
    });
    const path = segments.join('/') + (this.#endsInSlash && segments.length ? '/' : '');
    const query = `${new URLSearchParams(this.#others(params))}`;
    return query ? `${path}?${query}` : path;
  }

  /** Those of some params that it names. */
  pick(params: Params): Params {
    return Object.fromEntries(Object.entries(params).filter(([name]) => this.names.includes(name)));
  }

  #others(params: Params): string[][] {
    return Object.entries(params).filter(([name]) => name !== REST && !this.names.includes(name));
  }
}

function restIn(params: Params): string[] {
  return params[REST]?.split('/').filter(Boolean) ?? [];
}
