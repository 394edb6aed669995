// One screen as a segment of a `#/` URL, such as `item?id=7`. It is a stored format.
import type { Params } from '../../game-screen/request.js';

/** Stands for a screen without a name, which no URL can bring back. */
const UNNAMED = '-';

export interface NamedScreen {
  name: string;
  params: Params;
}

export function encodeSegment(name: string, params: Params): string {
  // Half of a surrogate pair cannot be encoded. Params lost theirs on the way in.
  const wellFormed = name.replace(/\p{Surrogate}/gu, '\ufffd');
  return encodeURIComponent(wellFormed || UNNAMED) + encodeQuery(params);
}

/** Empty without params, and else begins with `?`. */
export function encodeQuery(params: Params): string {
  const pairs = Object.entries(params).map((pair) => pair.map(encodeURIComponent).join('='));
  return pairs.length ? `?${pairs.join('&')}` : '';
}

/** Throws a `URIError` if the segment is badly encoded. */
export function decodeSegment(segment: string): NamedScreen {
  const [name, query] = splitOnce(segment, '?');
  const pairs = query.split('&').filter(Boolean);
  const entries = pairs.map((pair) => splitOnce(pair, '=').map(decodeURIComponent));
  return { name: decodeURIComponent(name), params: Object.fromEntries(entries) };
}

export function splitOnce(text: string, separator: string): [before: string, after: string] {
  const [first, ...rest] = text.split(separator);
  return [first, rest.join(separator)];
}
