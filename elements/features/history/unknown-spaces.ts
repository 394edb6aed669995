// A URL may name a nested space that comes late, or never.
import { type Resolvers, withResolvers } from '../../../src/signals/promises.js';
import type { DomScreen } from '../../game-screen/dom-screen.js';
import { inPageOrder, namedSpacesIn } from '../../screen-space/nesting.js';
import type { SpaceContext } from '../../screen-space/plugins.js';
import {
  currentSteps,
  screensOf,
  spacesUnder,
  storeBranches,
  unclaimedBranchesOf,
} from '../../screen-space/routes/current-steps.js';
import { SLOW_RENDER_MS } from '../../screen-space/routes/rendering.js';
import { enterMark, fragmentOf, isSameRoute, type Route } from '../../screen-space/routes/route.js';
import { routeOf, type Step } from '../../screen-space/routes/steps.js';
import type { LinkFollower } from '../../screen-space/routes/url-format.js';
import { showFallbackAround, warnOfIgnored } from './additions.js';

/** A framework may render the rest of a screen's spaces a task or two after the first. */
const RENDER_MS = 100;

interface Holder {
  space: SpaceContext;
  screen: DomScreen;
}

interface Wait {
  /** Whether a screen has no named space at all, and so may be far from rendered. */
  isLong: boolean;
  /** The route as the wait began. */
  route: Route;
  timeout: number;
  ended: Resolvers<void>;
}

/** A link that was given up. It is followed after all if its space comes before the user moves. */
interface LostLink {
  steps: Step[];
  hasCome(): boolean;
  /** The route that shows in its place, once that is known. */
  route?: Route;
}

/** Gives up on a nested space once the screen that should hold it has had time to render. */
export class UnknownSpaces {
  readonly #root: SpaceContext;
  readonly #follower: LinkFollower;
  #wait?: Wait;
  #lost?: LostLink;

  constructor(root: SpaceContext, follower: LinkFollower) {
    this.#root = root;
    this.#follower = follower;
  }

  /** Tells whether any nested space is still awaited. */
  watch(): boolean {
    if (this.#lost) queueMicrotask(() => this.#recover());
    const holders = this.#holders();
    const isLong = holders.some(({ screen }) => !namedSpacesIn(screen).length);
    if (!holders.length || isLong !== this.#wait?.isLong) this.#endWait();
    if (!holders.length) return false;
    this.#wait ??= {
      isLong,
      route: this.#route(),
      timeout: setTimeout(() => this.#giveUp(), isLong ? SLOW_RENDER_MS : RENDER_MS),
      ended: withResolvers(),
    };
    return true;
  }

  pending(): Promise<void> | undefined {
    return this.#wait?.ended.promise;
  }

  close(): void {
    this.#lost = undefined;
    this.#endWait();
  }

  #endWait(): void {
    clearTimeout(this.#wait?.timeout);
    this.#wait?.ended.resolve();
    this.#wait = undefined;
  }

  #route(): Route {
    return routeOf(currentSteps(this.#root));
  }

  /** The screens that have loaded, and yet lack a space that the URL names. */
  #holders(): Holder[] {
    const lacksSpace = (screen: DomScreen) =>
      unclaimedBranchesOf(screen).length && screen.awake() && !screen.stackEntry!.loading;
    return spacesUnder(this.#root).flatMap((space) =>
      screensOf(space)
        .filter(lacksSpace)
        .map((screen) => ({ space, screen })),
    );
  }

  #giveUp(): void {
    const { isLong, route } = this.#wait!;
    const steps = currentSteps(this.#root);
    const hasMovedOn = isLong && !isSameRoute(routeOf(steps), route);
    this.#endWait();
    for (const { space, screen } of this.#holders()) {
      const [{ name }] = unclaimedBranchesOf(screen);
      const known = inPageOrder(namedSpacesIn(screen)).map(({ host }) => `"${host.name}"`);
      storeBranches(screen.stackedRequest, []);
      this.#lose(steps, () => namedSpacesIn(screen).some(({ host }) => host.name === name));
      if (!hasMovedOn && showFallbackAround(space)) continue;
      const cause = `No tab or space in ${screen} is named "${name}"`;
      warnOfIgnored(space, enterMark(name), `${cause}. Known: ${known.join(', ') || 'none'}`);
    }
    this.#follower.syncSoon();
  }

  async #lose(steps: Step[], hasCome: () => boolean): Promise<void> {
    const lost: LostLink = { steps, hasCome };
    this.#lost = lost;
    await this.#root.host.settled();
    lost.route = this.#route();
  }

  #recover(): void {
    const lost = this.#lost;
    const hasMovedOn = lost?.route && !isSameRoute(this.#route(), lost.route);
    if (!lost || !(hasMovedOn || lost.hasCome())) return;
    this.#lost = undefined;
    const url = fragmentOf(routeOf(lost.steps));
    if (!hasMovedOn) this.#follower.follow(lost.steps, { url, animate: false });
  }
}
