import type { SpaceContext } from '../../screen-space/plugins.js';
import { currentSteps, spacesUnder } from '../../screen-space/routes/current-steps.js';
import { decodeBottomMark } from '../../screen-space/routes/route.js';
import { type Step, stepsWithEntries } from '../../screen-space/routes/steps.js';
import type { Link, LinkFollower } from '../../screen-space/routes/url-format.js';
import { warnOnce } from '../../dom/warn.js';
import type { Address } from './address.js';
import { LateMatch } from './late-match.js';
import { holdersOf, paramsFor, stepsAfresh, stepsWith } from './link-steps.js';
import type { Match, SiteMap } from './site-map.js';

/** Gives the steps that show a match. */
type Plan = (map: SiteMap, match: Match) => Step[];

/** Opens the screens that paths stand for. */
export class PathOpener {
  readonly #space: SpaceContext;
  readonly #follower: LinkFollower;
  #late?: LateMatch;

  constructor(space: SpaceContext, follower: LinkFollower) {
    this.#space = space;
    this.#follower = follower;
  }

  /** A promise while the latest URL may yet lead to another screen. */
  get resolving(): Promise<void> | undefined {
    return this.#late?.resolving?.promise;
  }

  /** Whether no screen has been opened yet for the URL that the page started on. */
  get isUndecided(): boolean {
    return !!this.resolving && !this.#late!.shown;
  }

  /** For the URL that the page starts on. `shown` is the match that the first stack is for. */
  openAfresh(url: string, address: Address, shown: Match | undefined): void {
    this.#watch({ url, animate: false, entry: 'present' }, address, shown, stepsAfresh);
  }

  openLink(url: string, address: Address, map: SiteMap, match: Match, replace: boolean): void {
    const plan = this.#planFor(replace);
    const entry = !replace && this.#changesTab(match) ? 'new' : undefined;
    this.close();
    this.#follower.follow(plan(map, match), { url, animate: true, entry });
    if (match.place.pattern?.takesRest) this.#watch({ url, animate: false }, address, match, plan);
  }

  close(): void {
    this.#late?.close();
    this.#late = undefined;
  }

  #planFor(replace: boolean): Plan {
    const current = currentSteps(this.#space);
    const [bottom] = current;
    const replacesBottom = replace && !stepsWithEntries(current).length && !bottom.branches.length;
    // A guard may have put a sign-in in the place of the initial screen.
    if (replacesBottom && decodeBottomMark(bottom.segment).name) return stepsAfresh;
    const from = replacesBottom ? [] : this.#follower.startOfLink(replace);
    return (_, { place, params }) => stepsWith(from, place, params);
  }

  #changesTab({ place }: Match): boolean {
    const shown = spacesUnder(this.#space).map(({ host }) => host.name);
    const levels = [...holdersOf(place), place].map(({ level }) => level);
    return levels.some(
      ({ name, rivals }) => !shown.includes(name) && rivals.some((it) => shown.includes(it)),
    );
  }

  #watch(link: Link, address: Address, shown: Match | undefined, plan: Plan): void {
    this.close();
    this.#late = new LateMatch(this.#space, address, shown, {
      open: (map, match) => {
        map.warnOfUnknownParents(match.place);
        this.#trimHolders(match);
        this.#follower.follow(plan(map, match), link);
      },
      onResolved: (match) => {
        if (!match) {
          warnOnce(
            this.#space.host,
            `no screen has the path of ${link.url}, and there is no fallback`,
          );
        }
        this.#follower.syncSoon();
      },
    });
  }

  /** A screen that was opened for the whole URL turns out to hold the one that the URL means. */
  #trimHolders({ place, params }: Match): void {
    const stays = spacesUnder(this.#space).flatMap(({ navigator }) => navigator.screens);
    for (const holder of holdersOf(place)) {
      const element = stays.find((stay) => stay.element.name === holder.name)?.element;
      element?.setParams(paramsFor(holder, params));
    }
  }
}
