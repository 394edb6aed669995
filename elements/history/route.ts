// The URL form of a stack: `#/shop?tab=hats/item?id=7` lists the screens above the bottom one. It is a stored format.

export const MAX_SCREENS = 64;

/** Stands for a screen without a name, which no URL can bring back. */
const UNNAMED = '-';

export function encodeSegment(name: string, params: Readonly<Record<string, string>>): string {
  const query = Object.entries(params).map((pair) => pair.map(encodeURIComponent).join('='));
  // Half of a surrogate pair cannot be encoded. Params lost theirs on the way in.
  return (
    encodeURIComponent(name.replace(/\p{Surrogate}/gu, '\ufffd') || UNNAMED) +
    (query.length ? `?${query.join('&')}` : '')
  );
}

/** Throws a `URIError` if it is badly encoded. */
export function decodeSegment(segment: string): [name: string, params: Record<string, string>] {
  const [name, query] = splitOnce(segment, '?');
  const pairs = query.split('&').filter(Boolean);
  return [
    decodeURIComponent(name),
    Object.fromEntries(pairs.map((pair) => splitOnce(pair, '=').map(decodeURIComponent))),
  ];
}

/** The segments in an address: none if it has no fragment, and `undefined` if its fragment is an ordinary anchor. */
export function routeIn(href: string): string[] | undefined {
  const [, fragment] = splitOnce(href, '#');
  if (!href.includes('#') || fragment[0] === '/') return fragment.split('/').filter(Boolean);
}

export function withRoute(href: string, route: string[], marksBottom: boolean): string {
  return splitOnce(href, '#')[0] + (route.length || marksBottom ? `#/${route.join('/')}` : '');
}

/** How many segments two routes share from the bottom up. */
export function sharedLength(a: string[], b: string[]): number {
  const index = a.findIndex((segment, at) => segment !== b[at]);
  return index < 0 ? a.length : index;
}

function splitOnce(text: string, separator: string): [string, string] {
  const [first, ...rest] = text.split(separator);
  return [first, rest.join(separator)];
}
