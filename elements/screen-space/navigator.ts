import { report } from '../../src/errors.js';
import type { Dir } from '../../src/screens/dir.js';
import type { ScreenSpace, TransitionOptions } from '../../src/screens/screen-space.js';
import {
  DIRECTION_NAMES,
  type DirectionName,
  DIRECTIONS,
  toDir,
} from '../game-screen/directions.js';
import { type DomScreen, domScreenOf, type Visit } from '../game-screen/dom-screen.js';
import type { GameScreenElement } from '../game-screen/game-screen.js';
import { warnOnce } from '../shared/warn.js';

/** A screen's name, or the element itself. */
export type ScreenRef = string | GameScreenElement;

export interface AddOptions extends TransitionOptions {
  /** Overrides the screen's own. */
  direction?: DirectionName | Dir;
  /** Becomes the screen's `params`, with each value as a string. */
  params?:
    Readonly<Record<string, string | number | boolean | undefined>> | URLSearchParams | string;
}

/** The screens in the page that belong to a space, which may be inside wrappers but not inside another screen. */
function screensUnder(parent: Element, found: DomScreen[] = []): DomScreen[] {
  for (let child = parent.firstElementChild; child; child = child.nextElementSibling) {
    const screen = domScreenOf(child);
    if (screen) found.push(screen);
    else if (child.localName !== 'screen-space') screensUnder(child, found);
  }
  return found;
}

function paramsOf(params: AddOptions['params']): Visit['params'] {
  const isPlain = params && typeof params === 'object' && !(params instanceof URLSearchParams);
  const given = isPlain
    ? (Object.entries(params).filter(([, value]) => value !== undefined) as string[][])
    : params;
  return Object.freeze(Object.fromEntries(new URLSearchParams(given ?? '')));
}

function areSame(one: Visit['params'], other: Visit['params']): boolean {
  return Object.keys({ ...one, ...other }).every((key) => one[key] === other[key]);
}

/** The space's say in how one of its screens behaves. */
type Policies = (element: GameScreenElement) => Pick<Visit, 'swipeable' | 'wantsFocus'>;

/** Turns names and elements into calls on the core. Buttons, scripts, keys and history all come through here. */
export class Navigator {
  readonly core: ScreenSpace;
  readonly #space: HTMLElement;
  readonly #policies: Policies;

  constructor(space: HTMLElement, core: ScreenSpace, policies: Policies) {
    this.core = core;
    this.#space = space;
    this.#policies = policies;
  }

  /** Top first. */
  get stack(): DomScreen[] {
    return [...this.core] as DomScreen[];
  }

  /** The screens that the page wrote, as opposed to those that a call attached. */
  get declared(): DomScreen[] {
    return screensUnder(this.#space).filter(
      ({ visit, stackEntry }) => !(stackEntry && visit.attach),
    );
  }

  knows(name: string): boolean {
    return [...this.stack, ...this.declared].some(({ element }) => element.name === name);
  }

  /** The screen that the page wrote under a name. */
  named(name: string): DomScreen {
    const { declared } = this;
    const found = declared.filter(({ element }) => element.name === name);
    if (found.length > 1)
      throw new Error(`${found.length} screens are named "${name}": give each its own name`);
    if (!found[0])
      throw new Error(`No screen is named "${name}". Known: ${declared.join(', ') || 'none'}`);
    return found[0];
  }

  initAdd(ref: ScreenRef, options: AddOptions = {}): void {
    this.core.initAdd(...this.#book(ref, options));
  }

  add(ref: ScreenRef, options: AddOptions = {}): Promise<boolean> {
    const [screen, dir] = this.#book(ref, options);
    if (
      screen === this.stack[0] &&
      !areSame(paramsOf(options.params), screen.stackedVisit.params)
    ) {
      warnOnce(
        this.#space,
        `${screen} is on top already, so adding it with other params does nothing: use replace, or multiple`,
      );
    }
    return this.core.add(screen, dir, options);
  }

  replace(ref: ScreenRef, options: AddOptions = {}): Promise<boolean> {
    const [top] = this.stack;
    const [screen, dir] = this.#book(ref, options, top?.stackedVisit.dir);
    if (screen === top)
      screen.booked = { ...screen.stackedVisit, params: paramsOf(options.params), dir };
    return this.core.replace(screen, dir, options);
  }

  pop(ref?: ScreenRef, options?: TransitionOptions): Promise<boolean> {
    return this.core.pop(ref == null ? undefined : this.#stacked(ref), {
      animate: options?.animate,
    });
  }

  popTo(ref: ScreenRef, options?: TransitionOptions): Promise<boolean> {
    return this.core.popTo(this.#stacked(ref), options);
  }

  /** Whether there is a screen to go back to, if only the one that a loading screen is to replace. */
  canGoBack(): boolean {
    return this.core.screenCount() > 1 || (this.core.isLoading() && this.core.showing().length > 0);
  }

  /** A user's pop, which unlike a script's never takes the last screen. */
  back(): void {
    if (this.canGoBack()) this.core.pop().catch(report);
  }

  /** Drops the screens that have been taken out of the space. Tells whether that was all of them. */
  prune(): boolean {
    const isGone = (screen: DomScreen) =>
      screen.stackEntry?.stacked && !this.#space.contains(screen.element);
    const { stack } = this;
    const allGone = stack.length > 0 && stack.every(isGone);
    if (allGone) this.core.close();
    // From the bottom, so that none wakes only to be dropped next.
    else
      for (const screen of stack.reverse())
        if (isGone(screen)) this.core.pop(screen, { force: true });
    return allGone;
  }

  #resolve(ref: ScreenRef): DomScreen {
    const screen = typeof ref === 'string' ? this.named(ref) : domScreenOf(ref);
    if (!screen) throw new TypeError(`Expected a screen's name or a <game-screen>, not ${ref}`);
    return screen;
  }

  /** For a name that several copies share, the highest. */
  #stacked(ref: ScreenRef): DomScreen {
    return this.stack.find(({ element }) => element.name === ref) ?? this.#resolve(ref);
  }

  /** Readies a screen for a call that adds it. One that is already in the stack is left as it is, for the core to judge. */
  #book(ref: ScreenRef, { direction, params }: AddOptions, inherited?: Dir): [DomScreen, Dir] {
    if (direction != null && !toDir(direction)) {
      throw new RangeError(
        `direction must be a Dir or one of ${DIRECTION_NAMES.join(', ')}, not "${direction}"`,
      );
    }
    // A name may also stand for a screen that a call attached, as long as that is in the stack.
    const { stack } = this;
    const attached = stack.find(
      ({ element, booked }) => element.name === ref && booked.attach && !element.multiple,
    );
    let screen = attached ?? this.#resolve(ref);
    const source = screen.element;
    const dir = toDir(direction) ?? inherited ?? toDir(source.direction) ?? DIRECTIONS.forward;
    if (stack.includes(screen)) return [screen, dir];

    const space = this.#space;
    let attach: Visit['attach'];
    if (
      !source.parentNode ||
      (screen.stackEntry && screen.visit.attach && space.contains(source))
    ) {
      if (source.name && this.knows(source.name) && !source.multiple) {
        throw new Error(`Another screen is named "${source.name}": give each its own name`);
      }
      attach = () => space.append(source);
    } else if (ref === source && !screensUnder(space).includes(screen)) {
      throw new Error(`${screen} is outside this <screen-space>`);
    } else if (source.multiple) {
      const copy = copyOf(source);
      screen = domScreenOf(copy)!;
      attach = () => (source.parentNode ? source.after(copy) : space.append(copy));
    }
    screen.booked = { params: paramsOf(params), dir, attach, ...this.#policies(screen.element) };
    return [screen, dir];
  }
}

function copyOf(source: GameScreenElement): GameScreenElement {
  const { name, direction, swipe, overlay } = source;
  const copy = Object.assign(source.cloneNode() as GameScreenElement, {
    name,
    direction,
    swipe,
    overlay,
    multiple: true,
  });
  copy.removeAttribute('id');
  copy.append(...[...source.childNodes].map((child) => child.cloneNode(true)));
  return copy;
}
