import { type AutoCloseable, closeAll } from '../../../src/signals/closeable.js';
import { type Resolvers, withResolvers } from '../../../src/signals/promises.js';
import { screensMoved } from '../../game-screen/dom-screen.js';
import { nestingChanged } from '../../screen-space/nesting.js';
import type { SpaceContext } from '../../screen-space/plugins.js';
import { currentSteps, spacesUnder } from '../../screen-space/routes/current-steps.js';
import { SLOW_RENDER_MS } from '../../screen-space/routes/rendering.js';
import { isSameRoute, type Route } from '../../screen-space/routes/route.js';
import { routeOf } from '../../screen-space/routes/steps.js';
import type { Address } from './address.js';
import { type Match, SiteMap } from './site-map.js';

export interface Opener {
  /** Goes to a match, in place of the one that shows. */
  open(map: SiteMap, match: Match): void;
  /** No better match is expected any more. */
  onResolved(match: Match | undefined): void;
}

function isEmpty(screen: Element): boolean {
  return !screen.firstElementChild && !screen.textContent.trim();
}

/**
 * Matches a URL again while the screens that it has opened are loading, since they may hold nested
 * spaces with paths. After that, a better match still counts until the user moves on.
 */
export class LateMatch {
  /** This promise exists until no better match is expected. */
  resolving?: Resolvers<void> = withResolvers();
  /** The match that was last opened. */
  shown?: Match;
  readonly #space: SpaceContext;
  readonly #address: Address;
  readonly #opener: Opener;
  readonly #cleanups: AutoCloseable[];
  /** The route that was at rest when the URL was resolved. */
  #resolvedRoute?: Route;
  #awaitsContent = true;
  #isChecking = false;
  #isCheckDue = false;

  /** @param shown The match that is being opened already. */
  constructor(space: SpaceContext, address: Address, shown: Match | undefined, opener: Opener) {
    const { stack, waitsChanged, requested } = space.navigator;
    const timeout = setTimeout(() => {
      this.#awaitsContent = false;
      this.#check();
    }, SLOW_RENDER_MS);
    this.#space = space;
    this.#address = address;
    this.shown = shown;
    this.#opener = opener;
    this.#cleanups = [
      () => clearTimeout(timeout),
      // This is at once, so that the first `screen-change` is for the screen that the URL means.
      stack.changed.connect(() => this.#check()),
      waitsChanged.connect(() => this.#checkSoon()),
      nestingChanged.connect(() => this.#checkSoon()),
      screensMoved.connect(() => this.#checkSoon()),
      requested.connect(() => this.#onRequest()),
    ];
    this.#checkSoon();
  }

  close(): void {
    closeAll(this.#cleanups);
    this.#resolve();
  }

  /** A call of the page's comes on top of what the URL means by now. */
  #onRequest(): void {
    if (this.#isChecking) return;
    this.#check();
    this.close();
  }

  async #checkSoon(): Promise<void> {
    if (this.#isCheckDue) return;
    this.#isCheckDue = true;
    await undefined;
    this.#isCheckDue = false;
    this.#check();
  }

  #check(): void {
    const { stack } = this.#space.navigator;
    const isClosed = !this.#cleanups.length;
    if (isClosed || this.#isChecking || stack.isTransiting()) return;
    if (!stack.showing().length && !stack.isLoading()) return;
    const route = () => routeOf(currentSteps(this.#space));
    if (!this.resolving && !isSameRoute(route(), this.#resolvedRoute)) return this.close();
    const map = new SiteMap(this.#space);
    const match = map.match(this.#address);
    const isExact = match?.kind === 'exact';
    if (!isExact && this.#isRendering()) return;
    if (match && match.place.id !== this.shown?.place.id) this.#open(map, match);
    if (isExact) return this.close();
    if (this.#isRendering()) return;
    this.#resolvedRoute = route();
    this.#resolve();
  }

  #open(map: SiteMap, match: Match): void {
    this.shown = match;
    this.#isChecking = true;
    try {
      this.#opener.open(map, match);
    } finally {
      this.#isChecking = false;
    }
  }

  #isRendering(): boolean {
    const waitsForContent = this.#awaitsContent && !this.shown?.isFallback;
    return spacesUnder(this.#space).some(({ navigator: { stack, gate } }) => {
      const top = stack.current()?.element;
      return stack.isLoading() || gate?.waiting() || (waitsForContent && top && isEmpty(top));
    });
  }

  #resolve(): void {
    const { resolving } = this;
    if (!resolving) return;
    this.resolving = undefined;
    this.#opener.onResolved(this.shown);
    resolving.resolve();
  }
}
