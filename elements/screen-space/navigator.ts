import { report } from '../../src/errors.js';
import { withResolvers } from '../../src/signals/promises.js';
import { Signal } from '../../src/signals/signal.js';
import type { Dir } from '../../src/screens/dir.js';
import type { Stack, TransitionOptions } from '../../src/screens/stack.js';
import { warnOnce } from '../dom/warn.js';
import { DIRECTION_NAMES, type DirectionName, toDir } from '../game-screen/directions.js';
import type { DomScreen } from '../game-screen/dom-screen.js';
import type { AddRequest, Question } from '../game-screen/request.js';
import type { GameScreenElement } from '../game-screen/game-screen.js';
import { areSameParams, type GivenParams, toParams } from '../game-screen/params.js';
import { type Ref, ScreenFinder } from './screen-finder.js';

/** A screen's name, or the element itself. */
export type ScreenRef = string | GameScreenElement;

export interface AddOptions extends TransitionOptions {
  /** Overrides the screen's own. */
  direction?: DirectionName | Dir;
  /** Becomes the screen's `params`, with each value as a string. Null ones are left out. */
  params?: GivenParams;
}

export type RestartOptions = Omit<AddOptions, 'direction'>;

/** A screen that is yet to be added. */
export interface StackItem extends AddOptions {
  screen: Ref;
  /** Is called with the request for the screen's stay, before any of the screen's hooks. */
  onPrepared?(request: AddRequest): void;
}

/**
 * Starts the screen that was admitted, which after a redirect is not the one that was asked for.
 */
export type Start = (admitted: StackItem) => Promise<boolean>;

/** The calls that may start a screen. `ask` is an `add`. */
export type StartingCall = 'add' | 'replace' | 'restart' | 'reset';

/** Decides whether a screen may start. */
export interface Gate {
  /** @param call Is left out for a screen that no call has asked for, as in the first stack. */
  admit(item: StackItem, start: Start, call?: StartingCall): Promise<boolean>;
  /** While a decision is due that may change the stack, gives a promise for the next decision. */
  waiting(): Promise<void> | undefined;
  /** Drops the calls that `waiting` tells of, unless the stack is empty. They resolve to false. */
  cancel(): void;
  /** Drops every call. */
  reset(): void;
  /** Whether a screen would be admitted as it is, and with no wait. */
  admitsAtOnce(screen: DomScreen): boolean;
}

interface Prepared {
  screen: DomScreen;
  dir: Dir;
}

/** What the space decides for each of its screens. */
type Policies = Pick<AddRequest, 'swipeable' | 'onActive'>;

/**
 * Turns names and elements into calls on the stack. Buttons, scripts, keys and history all come
 * through here.
 */
export class Navigator extends ScreenFinder {
  /** Without a gate, every screen may start. */
  gate?: Gate;
  /** Fires when the gate begins or ends a wait. */
  readonly waitsChanged = new Signal();
  /** Fires as a call begins, whatever becomes of it. */
  readonly requested = new Signal();
  readonly #policies: Policies;

  constructor(space: HTMLElement, stack: Stack<DomScreen>, policies: Policies) {
    super(space, stack);
    this.#policies = policies;
  }

  /** Asks whether a screen may start. If nobody needs time, `start` is called at once. */
  admit(item: StackItem, start: Start, call?: StartingCall): Promise<boolean> {
    return this.gate ? this.gate.admit(item, start, call) : start(item);
  }

  /** Puts an admitted screen in the first stack, without waking it. */
  initAdd(item: StackItem): void {
    const { screen, dir } = this.prepare(item);
    this.stack.initAdd(screen, dir);
  }

  addAdmitted(item: StackItem): Promise<boolean> {
    return this.#add(this.prepare(item), item);
  }

  replaceAdmitted(item: StackItem): Promise<boolean> {
    const top = this.stack.current();
    const { screen, dir } = this.prepare(item, top?.stackedRequest.dir);
    if (screen === top) renewRequest(screen, item.params ?? '', dir);
    return this.stack.replace(screen, dir, item);
  }

  add(ref: Ref, options?: AddOptions): Promise<boolean> {
    return this.#request('add', ref, options, (item) => this.addAdmitted(item));
  }

  /** Resolves to the screen's answer, once it has closed. */
  async ask(ref: Ref, options?: AddOptions): Promise<unknown> {
    let question: Question | undefined;
    const isAdded = await this.#request('add', ref, options, (item) => {
      const prepared = this.prepare(item);
      // The question is set first, since a hook may answer at once. The stack refuses a buried
      // screen, so that gets none.
      const isBuried = this.screens.indexOf(prepared.screen) > 0;
      if (!isBuried && item.screen === ref) {
        const request = prepared.screen.stackedRequest;
        request.question ??= { closed: withResolvers() };
        question = request.question;
      }
      return this.#add(prepared, item);
    });
    if (isAdded) await question?.closed.promise;
    return question?.answer;
  }

  /** The answer counts only if the screen does close. */
  async answer(screen: DomScreen, value: unknown): Promise<boolean> {
    const { question } = screen.request;
    // The screen is leaving already, as after a double click.
    if (!screen.stackEntry!.stacked) return false;
    this.requested.emit();
    if (question) question.answer = value;
    const closed = await this.stack.pop(screen);
    if (question && !closed) question.answer = undefined;
    return closed;
  }

  replace(ref: Ref, options?: AddOptions): Promise<boolean> {
    return this.#request('replace', ref, options, (item) => this.replaceAdmitted(item));
  }

  restart(ref?: Ref, options: RestartOptions = {}): Promise<boolean> {
    const screen = ref == null ? this.screens[0] : this.findStacked(ref);
    // The stack throws the error for this mistake.
    if (!this.screens.includes(screen)) return this.stack.restart(screen, options);
    const params = options.params ?? screen.stackedRequest.params;
    return this.#request('restart', screen.element, { ...options, params }, (item) => {
      renewRequest(screen, item.params);
      return this.stack.restart(screen, item);
    });
  }

  /** A screen that is in the stack already starts afresh only for other params. */
  reset(ref: Ref, options?: AddOptions): Promise<boolean> {
    return this.#request('reset', ref, options, (item) => {
      const { screen, dir } = this.prepare(item);
      const afresh = asksForOtherParams(screen, item);
      if (afresh) renewRequest(screen, item.params, dir);
      return this.stack.reset(screen, dir, item, afresh);
    });
  }

  pop(ref?: Ref, options?: TransitionOptions): Promise<boolean> {
    const screen = ref == null ? undefined : this.findStacked(ref);
    this.requested.emit();
    return this.stack.pop(screen, { animate: options?.animate });
  }

  popTo(ref: Ref, options?: TransitionOptions): Promise<boolean> {
    const screen = this.findStacked(ref);
    this.requested.emit();
    // Even a call that closes nothing says which screen is to be on top.
    this.gate?.cancel();
    return this.stack.popTo(screen, options);
  }

  /**
   * Whether there is a screen to go back to, if only the one that a loading screen is to replace.
   */
  canGoBack(): boolean {
    const { stack } = this;
    return stack.screenCount() > 1 || (stack.isLoading() && stack.showing().length > 0);
  }

  /** A user's pop, which unlike a script's never takes the last screen. */
  back(): void {
    this.requested.emit();
    if (this.canGoBack()) this.stack.pop().catch(report);
  }

  /**
   * Drops the screens that have been taken out of the space. Tells whether that was all of them.
   */
  prune(): boolean {
    const isGone = (screen: DomScreen) =>
      screen.stackEntry?.stacked && !this.space.contains(screen.element);
    const { screens } = this;
    if (screens.length && screens.every(isGone)) {
      this.stack.close();
      return true;
    }
    // From the bottom, so that none wakes only to be dropped next.
    for (const screen of screens.reverse()) {
      if (isGone(screen)) this.stack.pop(screen, { force: true });
    }
    return false;
  }

  /** The params are read here, since an iterator gives them only once. */
  #request(
    call: StartingCall,
    screen: Ref,
    options: AddOptions | undefined,
    start: Start,
  ): Promise<boolean> {
    this.requested.emit();
    const params = options?.params == null ? undefined : toParams(options.params);
    return this.admit({ ...options, screen, params }, start, call);
  }

  #add({ screen, dir }: Prepared, options: AddOptions): Promise<boolean> {
    if (screen === this.stack.current() && hasOtherParams(screen, options)) {
      warnOnce(
        this.space,
        `${screen} is on top already, so adding it with other params does nothing: use replace, or multiple`,
      );
    }
    return this.stack.add(screen, dir, options);
  }

  /**
   * Prepares a screen to be added. A screen that is in the stack already is left unchanged, for the
   * stack to accept or refuse.
   */
  prepare(item: StackItem, inherited?: Dir): Prepared {
    const asked = checkDirection(item.direction);
    const found = this.findToAdd(item.screen);
    const dir = asked ?? found.defaultDir(inherited);
    if (this.screens.includes(found)) return { screen: found, dir };

    const { screen, attach } = this.placementOf(found, typeof item.screen === 'string');
    screen.nextRequest = {
      params: toParams(item.params),
      dir,
      attach,
      answer: (value) => this.answer(screen, value),
      mayReturn: () => this.gate?.admitsAtOnce(screen) ?? true,
      ...this.#policies,
    };
    item.onPrepared?.(screen.nextRequest);
    return { screen, dir };
  }
}

function hasOtherParams({ stackedRequest }: DomScreen, { params }: AddOptions): boolean {
  return !areSameParams(toParams(params), stackedRequest.params);
}

/** A call without params leaves the screen's own as they are. */
export function asksForOtherParams(screen: DomScreen, options: AddOptions): boolean {
  return options.params != null && hasOtherParams(screen, options);
}

/** Prepares a screen in the stack to start afresh. An argument that is left out keeps its value. */
function renewRequest(screen: DomScreen, params?: GivenParams, dir?: Dir): void {
  const old = screen.stackedRequest;
  screen.nextRequest = {
    ...old,
    params: toParams(params ?? old.params),
    dir: dir ?? old.dir,
    question: undefined,
  };
}

export function checkDirection(direction: AddOptions['direction']): Dir | undefined {
  const dir = toDir(direction);
  if (dir || direction == null) return dir;
  throw new RangeError(
    `direction must be a Dir or one of ${DIRECTION_NAMES.join(', ')}, not "${direction}"`,
  );
}
