// The keyboard of all spaces on a page. One listener decides, so that one press never goes to two of them.
import { dismiss } from '../game-screen/top-layer.js';
import type { Navigator } from '../screen-space/navigator.js';
import type { ScreenSpaceElement } from '../screen-space/screen-space.js';
import { listen } from '../shared/listen.js';
import { focusedElement, isInert, isRendered, lineOf } from '../shared/tree.js';
import { keepsArrow, press } from './fields.js';
import { pollGamepads } from './gamepad.js';
import { moveFocus } from './spatial.js';

const ARROWS = {
  ArrowLeft: ['x', -1],
  ArrowRight: ['x', 1],
  ArrowUp: ['y', -1],
  ArrowDown: ['y', 1],
} as const;
const BACK_KEYS = ['Escape', 'BrowserBack', 'GoBack', 'XF86Back'];
/** The remotes of webOS and Tizen name their Back by number alone. */
const BACK_KEY_CODES = [461, 10009];

const spaces = new Map<ScreenSpaceElement, Navigator>();
/** The keys that went down on the screen that is showing now. */
const fresh = new Set<string>();
/** Stands in for focus while that is nowhere, as during a transition. */
let lastUsed: ScreenSpaceElement | undefined;
let unlisten: (() => void) | undefined;

/** Gives a space its keys, until the result is called. */
export function joinControls(space: ScreenSpaceElement, navigator: Navigator): () => void {
  spaces.set(space, navigator);
  unlisten ??= listen(
    window,
    { keydown: onKeyFirst, gamepadconnected: watchGamepads, gamepaddisconnected: watchGamepads },
    { capture: true },
  );
  watchGamepads();
  return () => {
    spaces.delete(space);
    watchGamepads();
    if (lastUsed === space) lastUsed = undefined;
    if (spaces.size) return;
    unlisten?.();
    unlisten = undefined;
    removeEventListener('keydown', onKeyLast);
  };
}

export function watchGamepads(): void {
  pollGamepads([...spaces.keys()].some((space) => space.controls));
}

/** From now on, keys that are already down count for nothing. `usedSpace` is unset for a space's first screen. */
export function noteScreenChange(usedSpace?: ScreenSpaceElement): void {
  fresh.clear();
  lastUsed = usedSpace ?? lastUsed;
}

/** The spaces that a key is meant for, innermost first. */
function spacesInFocus(): ScreenSpaceElement[] {
  const usable = [...spaces.keys()].filter((space) => isRendered(space) && !isInert(space));
  const anchor =
    focusedElement() ??
    usable.find((space) => space === lastUsed) ??
    usable.find((space) => space.controls);
  return (lineOf(anchor) as ScreenSpaceElement[]).filter((element) => spaces.has(element));
}

function onKeyFirst(event: KeyboardEvent): void {
  if (!event.repeat) fresh.add(event.code);
  else if (!fresh.has(event.code) && spacesInFocus().length) {
    event.preventDefault();
    return event.stopImmediatePropagation();
  }
  // Added anew, it comes after the page's own listeners on the window, which may prevent the default.
  removeEventListener('keydown', onKeyLast);
  addEventListener('keydown', onKeyLast);
}

function onKeyLast(event: KeyboardEvent): void {
  const isModified =
    event.altKey || event.ctrlKey || event.metaKey || event.shiftKey || event.isComposing;
  // A key on which the page has just changed the screen, by opening a pause menu perhaps, is used up.
  if (!event.defaultPrevented && !isModified && fresh.has(event.code) && act(event))
    event.preventDefault();
}

function act({ key, keyCode, repeat, isTrusted }: KeyboardEvent): boolean {
  const chain = spacesInFocus();
  const outermost = chain.findLastIndex((space) => space.controls);
  const control = focusedElement();

  if (BACK_KEYS.includes(key) || BACK_KEY_CODES.includes(keyCode)) {
    // An open dialog or popover is closed first: by the browser, if the key is one that it knows.
    const open = chain[0]?.querySelector(':is(dialog:modal, :popover-open:not([popover=manual]))');
    if (open && isTrusted && key === 'Escape') return false;
    const goesBack = (space: ScreenSpaceElement, depth: number) =>
      spaces.get(space)!.canGoBack() && (depth <= outermost || space.current!.overlay);
    const space = chain.find(goesBack);
    if (repeat) return !!space;
    if (open) dismiss(open);
    else if (space) spaces.get(space)!.back();
    return !!(open ?? space);
  }

  const screen = chain[outermost]?.focused ?? chain[outermost]?.current;
  if (!screen) return false;
  if (key === 'Enter') return !!control && !repeat && press(control, isTrusted);
  if (!Object.hasOwn(ARROWS, key)) return false;
  const [axis, way] = ARROWS[key as keyof typeof ARROWS];
  if (control && keepsArrow(control, axis, way, isTrusted)) return false;
  moveFocus(screen, axis, way);
  return true;
}
