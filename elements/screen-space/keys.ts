// The keyboard of all spaces on a page. One listener decides, so that one press never goes to two
// of them.
import { listen } from '../dom/listen.js';
import { focusedElement, isInert, isRendered, lineOf } from '../dom/tree.js';
import { isModalDialog, isOpenPopover } from '../dom/workarounds/selectors.js';
import { dismiss } from '../game-screen/top-layer.js';
import type { SpaceContext } from './plugins.js';

const BACK_KEYS = ['Escape', 'BrowserBack', 'GoBack', 'XF86Back'];
/** Remotes name their Back by number alone: Fire TV's, Escape's, webOS's and Tizen's. */
const BACK_KEY_CODES = [4, 27, 461, 10009];

const spaces = new Map<Element, SpaceContext>();
/** The keys that went down on the screen that is showing now. */
const freshKeys = new Set<string | number>();
/** A Back is answered once, or it would close the prompt that it has just brought up. */
const answered = new WeakSet<Event>();
/** Stands in for focus while that is nowhere, as during a transition. */
let lastUsed: SpaceContext | undefined;
let unlisten: (() => void) | undefined;

/** Gives a space its keys, until the result is called. */
export function takeKeys(space: SpaceContext): () => void {
  spaces.set(space.host, space);
  unlisten ??= listen(window, { keydown: beforePage }, { capture: true });
  return () => {
    spaces.delete(space.host);
    if (lastUsed === space) lastUsed = undefined;
    if (spaces.size) return;
    unlisten?.();
    unlisten = undefined;
    removeEventListener('keydown', afterPage);
  };
}

/** From now on, keys that are already down count for nothing. */
export function forgetHeldKeys(): void {
  freshKeys.clear();
}

export function markLastUsed(space: SpaceContext): void {
  lastUsed = space;
}

export function isBackKey({ key, keyCode }: KeyboardEvent): boolean {
  return BACK_KEYS.includes(key) || BACK_KEY_CODES.includes(keyCode);
}

function isClosedByBack(element: Element): boolean {
  return isModalDialog(element) || (isOpenPopover(element) && !element.matches('[popover=manual]'));
}

/** The dialog or the popover that Back would close. */
export function findClosable([innermost]: SpaceContext[]): Element | undefined {
  return [...(innermost?.host.querySelectorAll('dialog, [popover]') ?? [])].find(isClosedByBack);
}

/**
 * Answers Back: closes a dialog or a popover, else the top screen of the innermost space that
 * allows it. Tells whether the key was used.
 * @param depth In this many of the spaces, from the innermost, Back closes any screen. In the rest,
 *   only an overlay.
 */
export function goBack(event: KeyboardEvent, inFocus: SpaceContext[], depth: number): boolean {
  if (answered.has(event)) return false;
  answered.add(event);
  const open = findClosable(inFocus);
  // The browser does that itself, for the key that it knows.
  if (open && event.isTrusted && event.key === 'Escape') return false;
  if (open && !event.repeat) {
    dismiss(open);
    return true;
  }
  // The focus may be beside the innermost stack that shows, as on a bar of tabs.
  const inner = inFocus[0]?.plugins.all.flatMap((plugin) => plugin.firstForBack?.() ?? []) ?? [];
  for (const space of [...inner, ...inFocus]) {
    const level = Math.max(0, inFocus.indexOf(space));
    if (space.keepsBack()) return true;
    const { navigator } = space;
    if (!navigator.canGoBack()) continue;
    if (level >= depth && !navigator.stack.current()!.isOverlay()) continue;
    if (!event.repeat) navigator.back();
    return true;
  }
  return false;
}

/** The spaces that an element is in, innermost first. A space is in itself. */
export function spacesAround(element: Element | undefined): SpaceContext[] {
  return lineOf(element).flatMap((each) => spaces.get(each) ?? []);
}

/** The spaces that a key is meant for, innermost first. */
export function spacesInFocus(): SpaceContext[] {
  const usable = [...spaces.values()].filter(({ host }) => isRendered(host) && !isInert(host));
  const wantsKeys = ({ host, navigator }: SpaceContext) =>
    host.controls || navigator.stack.current()?.isGameplay();
  const standIn = usable.find((space) => space === lastUsed) ?? usable.find(wantsKeys);
  return spacesAround(focusedElement() ?? standIn?.host);
}

/** Some remotes give their keys no `code`. */
function idOf({ code, keyCode }: KeyboardEvent): string | number {
  return code || keyCode;
}

function beforePage(event: KeyboardEvent): void {
  if (!event.repeat) freshKeys.add(idOf(event));
  if (!freshKeys.has(idOf(event)) && spacesInFocus().length) {
    event.preventDefault();
    event.stopImmediatePropagation();
    return;
  }
  // Added anew, it comes after the page's own listeners on the window, which may prevent the
  // default.
  removeEventListener('keydown', afterPage);
  addEventListener('keydown', afterPage);
}

/** Gives the spaces a key that the page's listeners have had. */
export function afterPage(event: KeyboardEvent): void {
  const isModified = event.altKey || event.ctrlKey || event.metaKey || event.shiftKey;
  if (event.defaultPrevented || isModified || event.isComposing) return;
  // A key on which the page has just changed the screen, by opening a pause menu perhaps, is used
  // up.
  if (!freshKeys.has(idOf(event))) return;
  if (use(event)) event.preventDefault();
}

function use(event: KeyboardEvent): boolean {
  const inFocus = spacesInFocus();
  for (const plugin of inFocus.flatMap(({ plugins }) => plugins.all)) {
    if (plugin.onKey?.(event, inFocus)) return true;
  }
  return isBackKey(event) && goBack(event, inFocus, 0);
}
