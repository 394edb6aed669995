import { report } from '../../src/errors.js';
import { type AutoCloseable, closeAll } from '../../src/react/closeable.js';
import { toDir } from '../game-screen/directions.js';
import type { DomScreen } from '../game-screen/dom-screen.js';
import type { Plan } from '../screen-space/live-space.js';
import type { Navigator } from '../screen-space/navigator.js';
import { listen } from '../shared/listen.js';
import { warnOnce } from '../shared/warn.js';
import { decodeSegment, encodeSegment, MAX_SCREENS, routeIn, sharedLength } from './route.js';
import { Trail } from './trail.js';

let owner: Element | undefined;

const segmentOf = ({ element, stackedVisit }: DomScreen) =>
  encodeSegment(element.name, stackedVisit.params);

/** A segment as we would write it, since a typed or a browser-tidied URL may spell the same thing another way. */
function normalize(segment: string): string {
  try {
    return encodeSegment(...decodeSegment(segment));
  } catch {
    return segment;
  }
}

/**
 * Ties a space to the URL. The stack is the truth: Back and Forward are requests, which go through the same guards as
 * any call, and the URL then follows whatever became of them.
 */
export class HistoryLink {
  /** `undefined`, with a warning, if another space has the URL. */
  static claim(space: Element, navigator: Navigator): HistoryLink | undefined {
    if (!owner?.isConnected) return new HistoryLink((owner = space), navigator);
    warnOnce(space, 'history is ignored, since another <screen-space> on this page has it');
  }

  readonly #space: Element;
  readonly #navigator: Navigator;
  readonly #trail: Trail;
  readonly #cleanups: AutoCloseable[];
  /** Exists while the URL may differ from the stack. */
  #work?: { done: Promise<boolean>; resolve(worked: boolean): void };
  /** The stack that the URL was last steered to, so that a swipe's many changes cost nothing. */
  #steered?: string;

  private constructor(space: Element, navigator: Navigator) {
    this.#space = space;
    this.#navigator = navigator;
    this.#trail = new Trail(
      () => this.#steer(),
      (error) =>
        warnOnce(space, `the browser refuses to update the URL (${(error as Error).name})`),
    );
    this.#trail.arrive(true);
    this.#cleanups = [
      listen(window, { popstate: (event) => this.#onPopState(event) }),
      navigator.core.changed.connect(
        () => `${this.#route()}` === this.#steered || this.#steerSoon(),
      ),
    ];
    this.#steerSoon();
  }

  /** The first stack: the bottom of `plan` with the URL's screens on it, or `plan` itself if the URL names none. */
  planFrom(plan: Plan): Plan {
    const [[bottom]] = plan;
    this.#trail.marksBottom = !!(this.#space as { initial?: string }).initial?.match(/\S\s+\S/);
    const { route } = this.#trail.here;
    if (this.#refuses(route) || !(route.length || (location.hash && routeIn(location.href))))
      return plan;
    return [
      plan[0],
      ...this.#goodPart(route, 0, [typeof bottom === 'string' ? bottom : bottom.name]),
    ];
  }

  /** Resolves once the URL agrees with the stack: to true if there was anything to wait for. */
  caughtUp(): Promise<boolean> | undefined {
    return this.#work?.done;
  }

  close(): void {
    if (owner === this.#space) owner = undefined;
    closeAll(this.#cleanups);
    this.#trail.cancel();
    this.#endWork();
  }

  #above(): DomScreen[] {
    return this.#navigator.stack.reverse().slice(1);
  }

  #route(): string[] {
    return this.#above().map(segmentOf);
  }

  #onPopState(event: PopStateEvent): void {
    const before = `${this.#trail.here.route}`;
    const isUsers = this.#trail.arrive();
    const { route } = this.#trail.here;
    this.#startWork();
    // An anchor, or another's entry, changes no screen.
    if (isUsers && `${route}` !== before && !this.#refuses(route))
      this.#request(route, !event.hasUAVisualTransition);
    // A moment later, so that a guard that needs only a microtask has answered.
    setTimeout(() => this.#steer());
  }

  #request(route: string[], animate: boolean): void {
    const navigator = this.#navigator;
    const stack = navigator.stack.reverse();
    const shared = sharedLength(this.#route(), route.map(normalize));
    if (!stack[0]) return;
    const names = stack.slice(0, shared + 1).map(({ element }) => element.name);
    const additions = this.#goodPart(route, shared, names);
    const addAll = () => {
      for (const [name, options] of additions)
        navigator.add(name, { ...options, animate }).catch(report);
    };
    navigator.core.popTo(stack[shared], { animate }, addAll).catch(report);
  }

  #refuses(route: string[]): boolean {
    const tooLong = route.length > MAX_SCREENS;
    if (tooLong) warnOnce(this.#space, `a URL can hold at most ${MAX_SCREENS} screens`);
    return tooLong;
  }

  /** The screens of a route from `start` on, as far as they can be added to a stack that holds `names`. */
  #goodPart(route: string[], start: number, names: string[]): Plan {
    const plan: Plan = [];
    for (const [index, segment] of route.entries()) {
      if (index < start) continue;
      try {
        const [name, params] = decodeSegment(segment);
        if (!this.#navigator.named(name).element.multiple && names.includes(name))
          throw new Error('It is already in the stack');
        names.push(name);
        plan.push([name, { params, direction: toDir(this.#trail.here.directions[index]) }]);
      } catch (error) {
        warnOnce(
          this.#space,
          `the URL is ignored from "${segment}" on. ${(error as Error).message}`,
        );
        break;
      }
    }
    return plan;
  }

  #startWork(): void {
    if (this.#work) return;
    let resolve!: (worked: boolean) => void;
    this.#work = { done: new Promise((settle) => (resolve = settle)), resolve };
  }

  #endWork(): void {
    this.#work?.resolve(true);
    this.#work = undefined;
  }

  /** After a microtask, so that all the calls of one tick make one change. */
  #steerSoon(): void {
    this.#startWork();
    queueMicrotask(() => this.#steer());
  }

  #steer(): void {
    if (!this.#cleanups.length) return;
    const route = this.#route();
    this.#steered = `${route}`;
    // A space that has no screens yet must not wipe out a deep link.
    if (this.#navigator.core.current()) {
      this.#refuses(route);
      this.#trail.steer(
        route.slice(0, MAX_SCREENS),
        this.#above().map(({ stackedVisit }) => stackedVisit.dir.name),
      );
    } else {
      this.#steered = undefined;
    }
    if (!this.#trail.traversing) this.#endWork();
  }
}
