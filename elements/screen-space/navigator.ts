import { report } from '../../src/errors.js';
import { withResolvers } from '../../src/signals/promises.js';
import type { Dir } from '../../src/screens/dir.js';
import type { Stack, TransitionOptions } from '../../src/screens/stack.js';
import { warnOnce } from '../dom/warn.js';
import { DIRECTION_NAMES, type DirectionName, toDir } from '../game-screen/directions.js';
import { type AddRequest, type DomScreen, domScreenOf } from '../game-screen/dom-screen.js';
import type { GameScreenElement } from '../game-screen/game-screen.js';
import type { ScreenHost } from '../game-screen/host.js';
import { areSameParams, type GivenParams, toParams } from './params.js';
import { copyOf, screensUnder } from './screen-tree.js';

/** A screen's name, or the element itself. */
export type ScreenRef = string | GameScreenElement;

export interface AddOptions extends TransitionOptions {
  /** Overrides the screen's own. */
  direction?: DirectionName | Dir;
  /** Becomes the screen's `params`, with each value as a string. */
  params?: GivenParams;
}

export type RestartOptions = Omit<AddOptions, 'direction'>;

type Ref = string | ScreenHost;

/** One screen of a stack that is yet to be built. */
export interface StackItem extends AddOptions {
  screen: Ref;
}

interface Prepared {
  screen: DomScreen;
  dir: Dir;
}

/** The space's say in how one of its screens behaves. */
type Policies = (element: ScreenHost) => Pick<AddRequest, 'swipeable' | 'wantsFocus'>;

/**
 * Turns names and elements into calls on the stack. Buttons, scripts, keys and history all come
 * through here.
 */
export class Navigator {
  readonly stack: Stack<DomScreen>;
  readonly #space: HTMLElement;
  readonly #policies: Policies;

  constructor(space: HTMLElement, stack: Stack<DomScreen>, policies: Policies) {
    this.stack = stack;
    this.#space = space;
    this.#policies = policies;
  }

  /** Those in the stack, top first. */
  get screens(): DomScreen[] {
    return [...this.stack];
  }

  /** The screens that the page wrote, as opposed to those that a call attached. */
  get declared(): DomScreen[] {
    return screensUnder(this.#space).filter((screen) => !isAttachedByCall(screen));
  }

  knows(name: string): boolean {
    return [...this.screens, ...this.declared].some(({ element }) => element.name === name);
  }

  /** The screen that the page wrote under a name. */
  named(name: string): DomScreen {
    const { declared } = this;
    const found = declared.filter(({ element }) => element.name === name);
    if (found.length === 1) return found[0];
    if (found.length) {
      throw new Error(`${found.length} screens are named "${name}": give each its own name`);
    }
    throw new Error(`No screen is named "${name}". Known: ${declared.join(', ') || 'none'}`);
  }

  initAdd(ref: Ref, options: AddOptions = {}): void {
    const { screen, dir } = this.#prepare(ref, options);
    this.stack.initAdd(screen, dir);
  }

  add(ref: Ref, options: AddOptions = {}): Promise<boolean> {
    return this.#add(this.#prepare(ref, options), options);
  }

  /** Resolves to the screen's answer, once it has closed. */
  async ask(ref: Ref, options: AddOptions = {}): Promise<unknown> {
    const prepared = this.#prepare(ref, options);
    const request = prepared.screen.stackedRequest;
    // First, since a hook may answer at once, but not for a screen that the stack is to refuse.
    const isBuried = this.screens.indexOf(prepared.screen) > 0;
    if (!isBuried) request.question ??= { closed: withResolvers() };
    if (await this.#add(prepared, options)) await request.question!.closed.promise;
    return request.question!.answer;
  }

  /** The answer counts only if the screen does close. */
  async answer(screen: DomScreen, value: unknown): Promise<boolean> {
    const { question } = screen.request;
    // It is leaving already, as after a double click.
    if (!screen.stackEntry!.stacked) return false;
    if (question) question.answer = value;
    const closed = await this.stack.pop(screen);
    if (question && !closed) question.answer = undefined;
    return closed;
  }

  replace(ref: Ref, options: AddOptions = {}): Promise<boolean> {
    const top = this.stack.current();
    const { screen, dir } = this.#prepare(ref, options, top?.stackedRequest.dir);
    if (screen === top) renewRequest(screen, options.params ?? '', dir);
    return this.stack.replace(screen, dir, options);
  }

  restart(ref?: Ref, options: RestartOptions = {}): Promise<boolean> {
    const screen = ref == null ? this.screens[0] : this.#findStacked(ref);
    if (this.screens.includes(screen)) renewRequest(screen, options.params);
    return this.stack.restart(screen, options);
  }

  /** A screen that is in the stack already starts afresh only for other params. */
  reset(ref: Ref, options: AddOptions = {}): Promise<boolean> {
    const { screen, dir } = this.#prepare(ref, options);
    const afresh = options.params != null && hasOtherParams(screen, options);
    if (afresh) renewRequest(screen, options.params, dir);
    return this.stack.reset(screen, dir, options, afresh);
  }

  pop(ref?: Ref, options?: TransitionOptions): Promise<boolean> {
    const screen = ref == null ? undefined : this.#findStacked(ref);
    return this.stack.pop(screen, { animate: options?.animate });
  }

  popTo(ref: Ref, options?: TransitionOptions): Promise<boolean> {
    return this.stack.popTo(this.#findStacked(ref), options);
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
    if (this.canGoBack()) this.stack.pop().catch(report);
  }

  /**
   * Drops the screens that have been taken out of the space. Tells whether that was all of them.
   */
  prune(): boolean {
    const isGone = (screen: DomScreen) =>
      screen.stackEntry?.stacked && !this.#space.contains(screen.element);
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

  #add({ screen, dir }: Prepared, options: AddOptions): Promise<boolean> {
    if (screen === this.stack.current() && hasOtherParams(screen, options)) {
      warnOnce(
        this.#space,
        `${screen} is on top already, so adding it with other params does nothing: use replace, or multiple`,
      );
    }
    return this.stack.add(screen, dir, options);
  }

  #find(ref: Ref): DomScreen {
    const screen = typeof ref === 'string' ? this.named(ref) : domScreenOf(ref);
    if (!screen) throw new TypeError(`Expected a screen's name or a <game-screen>, not ${ref}`);
    return screen;
  }

  /** For a name that several copies share, the highest. */
  #findStacked(ref: Ref): DomScreen {
    return this.screens.find(({ element }) => element.name === ref) ?? this.#find(ref);
  }

  /** A name may also stand for a screen that a call attached, as long as that is in the stack. */
  #findToAdd(ref: Ref): DomScreen {
    const isMeant = ({ element, nextRequest }: DomScreen) =>
      element.name === ref && nextRequest.attach && !element.multiple;
    return this.screens.find(isMeant) ?? this.#find(ref);
  }

  /**
   * Readies a screen for a call that adds it. One that is already in the stack is left as it is,
   * for the stack to judge.
   */
  #prepare(ref: Ref, options: AddOptions, inherited?: Dir): Prepared {
    const asked = checkDirection(options.direction);
    const found = this.#findToAdd(ref);
    const dir = asked ?? found.defaultDir(inherited);
    if (this.screens.includes(found)) return { screen: found, dir };

    const { screen, attach } = this.#placementOf(found, typeof ref === 'string');
    screen.nextRequest = {
      params: toParams(options.params),
      dir,
      attach,
      answer: (value) => this.answer(screen, value),
      ...this.#policies(screen.element),
    };
    return { screen, dir };
  }

  /**
   * The screen to add for one that was asked for, and how it comes into the page if it is not
   * there.
   */
  #placementOf(screen: DomScreen, wasNamed: boolean): { screen: DomScreen; attach?(): void } {
    const space = this.#space;
    const { element } = screen;
    // One that a call attached, and that is still leaving, is about to be removed.
    const isLoose = !element.parentNode || (isAttachedByCall(screen) && space.contains(element));
    if (isLoose) {
      if (element.name && this.knows(element.name) && !element.multiple) {
        throw new Error(`Another screen is named "${element.name}": give each its own name`);
      }
      return { screen, attach: () => space.append(element) };
    }
    if (!wasNamed && !screensUnder(space).includes(screen)) {
      throw new Error(`${screen} is outside this <screen-space>`);
    }
    if (!element.multiple) return { screen };

    const copy = copyOf(element);
    const attach = () => {
      if (element.parentNode) element.after(copy.element);
      else space.append(copy.element);
    };
    return { screen: copy, attach };
  }
}

function isAttachedByCall({ stackEntry, request }: DomScreen): boolean {
  return !!(stackEntry && request.attach);
}

function hasOtherParams({ stackedRequest }: DomScreen, { params }: AddOptions): boolean {
  return !areSameParams(toParams(params), stackedRequest.params);
}

/** Readies a screen that is in the stack to start afresh. What is left out stays as it is. */
function renewRequest(screen: DomScreen, params?: GivenParams, dir?: Dir): void {
  const old = screen.stackedRequest;
  screen.nextRequest = {
    ...old,
    params: toParams(params ?? old.params),
    dir: dir ?? old.dir,
    question: undefined,
  };
}

function checkDirection(direction: AddOptions['direction']): Dir | undefined {
  const dir = toDir(direction);
  if (dir || direction == null) return dir;
  throw new RangeError(
    `direction must be a Dir or one of ${DIRECTION_NAMES.join(', ')}, not "${direction}"`,
  );
}
