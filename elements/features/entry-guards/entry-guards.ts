import { report } from '../../../src/errors.js';
import { currentTrigger, triggeredBy } from '../../../src/screens/trigger.js';
import { type Resolvers, withResolvers } from '../../../src/signals/promises.js';
import { dispatchToGuards } from '../../dom/listen.js';
import { answersTo } from '../../dom/wait-until.js';
import type { DomScreen } from '../../game-screen/dom-screen.js';
import type { AddRequest } from '../../game-screen/request.js';
import {
  asksForOtherParams,
  type Gate,
  type StackItem,
  type Start,
  type StartingCall,
} from '../../screen-space/navigator.js';
import type { SpaceContext, SpacePlugin, Waiter } from '../../screen-space/plugins.js';
import { decide } from './decision.js';
import { ScreenOpenEvent } from './open-event.js';
import { urlAfter } from './url.js';

/** A call, from when it is made until its decision. */
interface Wait {
  /** Whether the call is behind another of the same tick, so that nobody has been asked yet. */
  isQueued: boolean;
  /** The request of the screen that was on top. */
  topWhenAsked?: AddRequest;
  ended: Resolvers<void>;
}

/**
 * Asks the page about each call that would start a screen. Other calls go on while a listener
 * decides, so that the listener can itself `ask` for a password. Its answer then counts only if the
 * user has not moved on.
 */
export class EntryGuards implements Gate, SpacePlugin {
  readonly #space: SpaceContext;
  /** Oldest first. */
  #waits: Wait[] = [];
  /** The last call of this tick that has had to wait. Later calls queue behind it. */
  #lastOfTick?: Wait;

  constructor(space: SpaceContext) {
    this.#space = space;
    space.navigator.gate = this;
  }

  /** The page is not asked about a screen in the stack, unless the call starts that afresh. */
  admit(item: StackItem, start: Start, call?: StartingCall): Promise<boolean> {
    if (!call) return this.#ask(item, start);
    const { navigator } = this.#space;
    if (call === 'restart') {
      const stacked = navigator.findStacked(item.screen);
      const restart: Start = async (admitted) => {
        if (admitted.screen === item.screen) return start(admitted);
        // After a redirect, the other screen takes the place of the one that was to restart.
        return (await navigator.stack.popTo(stacked)) && navigator.replaceAdmitted(admitted);
      };
      return this.#ask(item, restart, call);
    }
    const screen = navigator.findToAdd(item.screen);
    const isNew = !navigator.screens.includes(screen);
    if (call === 'reset') {
      if (isNew || asksForOtherParams(screen, item)) return this.#ask(item, start, call);
      // Like a `popTo`, the call says which screen is to be on top.
      this.cancel();
    }
    const replacesItself = call === 'replace' && screen === navigator.stack.current();
    return isNew || replacesItself ? this.#ask(item, start, call) : start(item);
  }

  waiting(): Promise<void> | undefined {
    return this.#due[0]?.ended.promise;
  }

  cancel(): void {
    // An empty space keeps waiting, since it has nothing else to show.
    if (this.#top) this.#drop(this.#due);
  }

  /** Decides for a swipe, which can neither wait for an answer nor follow a redirect. */
  admitsAtOnce({ element, request: { params } }: DomScreen): boolean {
    const url = urlAfter(this.#space, { screen: element, params });
    const event = new ScreenOpenEvent(element.name, params, url);
    const isAllowed = dispatchToGuards(this.#space.host, event);
    const pending = answersTo(event)?.catch(report);
    return isAllowed && !event.redirection && !pending;
  }

  reset(): void {
    this.#drop(this.#waits);
  }

  pending(waiter: Waiter): Promise<void> | undefined {
    // A listener may itself make a call and wait for that.
    if (waiter === 'settled') return this.waiting();
  }

  close(): void {
    this.reset();
  }

  get #top(): AddRequest | undefined {
    return this.#space.navigator.stack.current()?.stackedRequest;
  }

  /** The waits whose answer would count now. */
  get #due(): Wait[] {
    return this.#waits.filter(
      ({ isQueued, topWhenAsked }) => isQueued || topWhenAsked === this.#top,
    );
  }

  /** Resolves to whether the screen that was asked for has been added. */
  async #ask(item: StackItem, start: Start, call?: StartingCall): Promise<boolean> {
    const trigger = currentTrigger;
    const perform: Start = async (admitted) =>
      (await start(admitted)) && admitted.screen === item.screen;
    const ahead = this.#waits.find((other) => other === this.#lastOfTick);
    const wait: Wait = { isQueued: !!ahead, ended: withResolvers() };
    this.#waits.push(wait);
    // This is queued before any listener runs, so that a listener's own call does not queue behind
    // the wait for that listener.
    queueMicrotask(() => {
      this.#lastOfTick = undefined;
    });
    try {
      if (ahead) {
        this.#lastOfTick = wait;
        await ahead.ended.promise;
        if (!this.#waits.includes(wait)) return false;
      }
      wait.isQueued = false;
      wait.topWhenAsked = this.#top;
      let decision = decide(this.#space, item, perform, call);
      if (decision instanceof Promise) {
        if (!ahead) this.#lastOfTick = wait;
        this.#space.navigator.waitsChanged.emit();
        decision = await decision;
        if (this.#isOutdated(wait)) return false;
      }
      return triggeredBy(trigger, decision);
    } finally {
      this.#drop([wait]);
    }
  }

  #drop(waits: Wait[]): void {
    if (!waits.length) return;
    this.#waits = this.#waits.filter((wait) => !waits.includes(wait));
    for (const wait of waits) wait.ended.resolve();
    this.#space.navigator.waitsChanged.emit();
  }

  /** Whether another screen is on top by now, or a later call is waiting to put one there. */
  #isOutdated(wait: Wait): boolean {
    const index = this.#waits.indexOf(wait);
    if (index < 0 || wait.topWhenAsked !== this.#top) return true;
    return this.#waits.slice(index + 1).some(({ isQueued }) => !isQueued);
  }
}
