// The `url` that a space's events give for a screen.
import type { DomScreen } from '../../game-screen/dom-screen.js';
import type { ScreenHost } from '../../game-screen/host.js';
import type { Params } from '../../game-screen/request.js';
import { spacesAround } from '../keys.js';
import type { SpaceContext } from '../plugins.js';
import { encodeSegment } from './segment.js';

export interface Stay {
  element: ScreenHost;
  params: Params;
}

/** A screen that is to be on top of its space. */
export interface Destination extends Stay {
  space: SpaceContext;
  /** The screens that are to stay under it, bottom first. */
  below: DomScreen[];
}

export interface UrlOwner {
  /** Whether the URLs are paths, as opposed to `#/` ones. */
  readonly hasPaths: boolean;
  /** The URL that is being followed, if the space takes part in that. */
  followedBy(space: SpaceContext): string | undefined;
  urlOf(destination: Destination): string;
}

/** The history feature fills this in, while a space has the URL. */
export const urls: { owner?: UrlOwner } = {};

/** Empty for a screen that has no part in the URL. */
export function urlOf(destination: Destination): string {
  if (urls.owner) return urls.owner.urlOf(destination);
  // The history feature may still be on its way.
  const { space, below } = destination;
  if (!spacesAround(space.host).some(({ host }) => host.history)) return '';
  const stays = [...below.map(stayOf), destination].slice(1);
  const segments = stays.map(({ element, params }) => encodeSegment(element.name, params));
  const mark = space.host.history ? [] : [`@${encodeSegment(space.host.name ?? '', {})}`];
  return `#/${[...mark, ...segments].join('/')}`;
}

export function stayOf({ element, stackedRequest }: DomScreen): Stay {
  return { element, params: stackedRequest.params };
}
