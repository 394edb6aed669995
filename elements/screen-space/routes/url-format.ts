// Where the history feature and the paths feature meet.
import type { SpaceContext } from '../plugins.js';
import type { Route } from './route.js';
import type { Step } from './steps.js';

/** What a history entry stands for. */
export interface WrittenEntry {
  route: Route;
  /** With paths: the path and the query that it was written for. */
  url?: string;
}

/** One kind of URL: the route in the fragment, or the top screen's path. */
export interface UrlFormat {
  /** The same for all the URLs of one app, and so a key for what it stores. */
  readonly scope: string;
  /** Whether the URL that is being opened has no screen yet, and so must stay. */
  readonly isResolving?: boolean;
  /** The route that the present URL names, or `undefined` if it adds nothing to what is known. */
  routeInUrl(known: WrittenEntry): Route | undefined;
  /** Takes in the URL that the page starts on. Tells whether that overrides an `initial` stack. */
  onStart(entry: WrittenEntry): boolean;
  /** Gives an entry's `url`. */
  pathOf?(steps: Step[]): string | undefined;
  /** Whether the present URL must be written again, though its entry has the right route. */
  isMisspelled(): boolean;
  /** @param current The entry that the browser is on. */
  hrefFor(entry: WrittenEntry, current: WrittenEntry): string;
  /** The address that names no screen. */
  emptyHref(): string;
  /** A URL that leads to the top of these steps. */
  linkTo(steps: Step[]): string;
  /** Follows a URL as a link does. Throws if it is not one of the app's. */
  go(url: string, replace: boolean): void;
  close?(): void;
}

export interface Link {
  /** The whole destination. */
  url: string;
  animate: boolean;
  /**
   * With `new`, Back returns to where the link was. With `present`, the page was opened with this
   * URL. By default each screen gets an entry, and Back returns to the screen below.
   */
  entry?: 'new' | 'present';
}

/** What the history feature does for a format. */
export interface LinkFollower {
  /** The steps that a link builds on. With `replace`, those lack the top screen. */
  startOfLink(replace: boolean): Step[];
  follow(steps: Step[], link: Link): void;
  /** Follows a `#/` link, which leaves as it is whatever it does not name. */
  followFragment(route: Route, replace: boolean): void;
  /** Has the URL compared with the stack again. */
  syncSoon(): void;
}

/** The paths feature fills this in. It gives nothing for a `base` that cannot be used. */
export const pathFormat: {
  create?(space: SpaceContext, follower: LinkFollower): UrlFormat | undefined;
} = {};
