import { warnOnce } from '../../dom/warn.js';
import type { Params } from '../../game-screen/request.js';
import type { SpaceContext } from '../../screen-space/plugins.js';
import type { Address } from './address.js';
import { Pattern, REST } from './pattern.js';
import { type Place, placesIn } from './places.js';

export interface Match {
  place: Place;
  params: Params;
  /**
   * A screen that has yet to be rendered may have a better path than a `partial` match, and is
   * likely to have a better one than a `lastResort`.
   */
  kind: 'exact' | 'partial' | 'lastResort';
  /** Whether no screen has the path, so that this is the space's `fallback`. */
  isFallback?: boolean;
}

/** The app's screens with their paths and parents, as they are when it is made. */
export class SiteMap {
  readonly #places: Place[];
  readonly #fallback?: string;

  constructor(space: SpaceContext) {
    this.#places = placesIn(space);
    this.#fallback = space.host.fallback;
    this.#checkPaths();
    for (const place of this.#places) this.#checkParents(place);
  }

  /** The screen with the most specific path. The base stands for the bottom screen too. */
  match(address: Address): Match | undefined {
    const matching = this.#places.filter(({ pattern }) => pattern?.match(address));
    const [best] = matching.sort((one, other) =>
      one.pattern!.rank.localeCompare(other.pattern!.rank),
    );
    const roots = this.#places.filter(({ level }) => !level.holder);
    if (!address.segments.length && (!best || best.pattern!.takesAll)) {
      const bottom = roots.find(({ name, level }) => name === level.bottom);
      return bottom && { place: bottom, params: address.query, kind: 'partial' };
    }
    if (best) {
      return { place: best, params: best.pattern!.match(address)!, kind: this.#kindOf(best) };
    }
    const place = roots.find(({ name }) => name === this.#fallback);
    const params = new Pattern(REST).match(address)!;
    return place && { place, params, kind: 'lastResort', isFallback: true };
  }

  /** The screens to open in turn for a link that is opened afresh. The last is the link's own. */
  chainTo(place: Place): Place[] {
    const chain = [place];
    for (
      let next = this.#beneath(place);
      next && !chain.includes(next);
      next = this.#beneath(next)
    ) {
      chain.unshift(next);
    }
    return chain;
  }

  /** Call this only once the page has had time to render. */
  warnOfUnknownParents(place: Place): void {
    for (const { element, name, parent } of this.#orphansIn(place)) {
      warnOnce(element, `the parent of "${name}" is ignored, since no screen is named "${parent}"`);
    }
  }

  #kindOf(place: Place): Match['kind'] {
    if (place.pattern!.takesAll || this.#orphansIn(place).length) return 'lastResort';
    return place.pattern!.takesRest ? 'partial' : 'exact';
  }

  #orphansIn(place: Place): Place[] {
    return this.chainTo(place).filter((each) => each.parent && !this.#parentOf(each));
  }

  #beneath(place: Place): Place | undefined {
    return this.#parentOf(place) ?? place.level.holder;
  }

  /** A name is looked for in the screen's own space first. */
  #parentOf({ parent, level }: Place): Place | undefined {
    const named = this.#places.filter(({ name }) => name === parent);
    return named.find((place) => place.level === level) ?? named[0];
  }

  #checkPaths(): void {
    const owners = new Map<string, Place>();
    for (const place of this.#places) {
      const shape = place.pattern?.shape;
      if (shape === undefined) continue;
      const owner = owners.get(shape);
      // A screen and the first screen of a space in it show together.
      const isShownWithIt =
        owner && owner === place.level.holder && place.name === place.level.bottom;
      if (!owner) owners.set(shape, place);
      else if (!isShownWithIt) {
        warnOnce(
          place.element,
          `"${place.name}" has the same path as "${owner.name}", so a link to it opens "${owner.name}"`,
        );
      }
    }
  }

  #checkParents(place: Place): void {
    const chain = this.chainTo(place);
    const isFirstOfLoop = this.#places.find((each) => chain.includes(each)) === place;
    if (!isFirstOfLoop || this.#beneath(chain[0]) !== place) return;
    const names = [...chain.reverse(), place].map(({ name }) => `"${name}"`);
    warnOnce(place.element, `the parents of "${place.name}" form a loop: ${names.join(' on ')}`);
  }
}
