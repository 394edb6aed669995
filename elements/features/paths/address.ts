// A URL as the app reads it: the segments below its folder, and the query.
import { areSameParams } from '../../game-screen/params.js';
import type { Params } from '../../game-screen/request.js';

export interface Address {
  /** Decoded. */
  segments: string[];
  query: Params;
}

export function segmentsOf(path: string): string[] {
  return path.split('/').filter(Boolean).map(decode);
}

/** A badly encoded segment stays as it is. */
function decode(segment: string): string {
  try {
    return decodeURIComponent(segment);
  } catch {
    return segment;
  }
}

function parse(href: string, folder: URL): URL | undefined {
  try {
    return new URL(href, folder);
  } catch {
    return undefined;
  }
}

/** `undefined` for a URL that cannot be read, or does not lie in the folder. */
export function addressIn(folder: URL, href: string): Address | undefined {
  const url = parse(href, folder);
  if (!url) return;
  const own = segmentsOf(folder.pathname);
  const all = segmentsOf(url.pathname);
  const isSameSite = url.protocol === folder.protocol && url.host === folder.host;
  if (!isSameSite || own.some((segment, index) => segment !== all[index])) return;
  const segments = all.slice(own.length);
  const isIndex = segments.length === 1 && segments[0] === 'index.html';
  return { segments: isIndex ? [] : segments, query: Object.fromEntries(url.searchParams) };
}

export function isSamePath(one: Address | undefined, other: Address | undefined): boolean {
  return !!one && !!other && JSON.stringify(one.segments) === JSON.stringify(other.segments);
}

/** Whether two URLs differ only in their spelling and their fragment. */
export function isSameAddress(one: Address | undefined, other: Address | undefined): boolean {
  return isSamePath(one, other) && areSameParams(one!.query, other!.query);
}
