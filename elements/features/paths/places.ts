// The screens that a URL can lead to, as the page has written them, in templates too.
import { warnOnce } from '../../dom/warn.js';
import { domScreenOf } from '../../game-screen/dom-screen.js';
import { spaces } from '../../screen-space/keys.js';
import { namedSpacesIn } from '../../screen-space/nesting.js';
import type { SpaceContext } from '../../screen-space/plugins.js';
import { Pattern } from './pattern.js';

/** The root space, or one with a name in a screen. */
export interface Level {
  name: string;
  /** The screen that it is in. The root has none. */
  holder?: Place;
  /** The name of its initial bottom screen. */
  bottom?: string;
  /** The names of the spaces that it shows in place of: the tabs of its group, or itself alone. */
  rivals: string[];
}

export interface Place {
  /** It is the same for a screen in each reading of the page. */
  id: string;
  name: string;
  element: Element;
  level: Level;
  pattern?: Pattern;
  parent?: string;
  isMultiple: boolean;
}

/** An element in a template has only its attributes. */
function settingOf(element: Element, name: string): string | undefined {
  const value = Reflect.get(element, name) ?? element.getAttribute(name);
  return typeof value === 'string' ? value : undefined;
}

/** A faulty path counts as none. */
export function patternOf(screen: Element): Pattern | undefined {
  const path = settingOf(screen, 'path');
  if (path === undefined) return;
  const pattern = new Pattern(path);
  if (!pattern.fault) return pattern;
  warnOnce(
    screen,
    `the path "${path}" of "${settingOf(screen, 'name')}" is ignored: ${pattern.fault}`,
  );
}

function screensIn(space: Element): Element[] {
  const declared = spaces.get(space)?.navigator.declared.map(({ element }) => element);
  const isOwn = (screen: Element) => screen.parentElement!.closest('screen-space') === space;
  return declared ?? [...space.querySelectorAll('game-screen')].filter(isOwn);
}

/** @param screen The screen whose own spaces are wanted, or null within its template. */
function spacesIn(root: ParentNode, screen: Element | null): Element[] {
  const found = [...root.querySelectorAll('screen-space[name], template')];
  const own = found.filter((element) => element.closest('game-screen') === screen);
  return own.flatMap((it) => (it instanceof HTMLTemplateElement ? spacesIn(it.content, null) : it));
}

/** Those of a `multiple` screen's copies come first, since only a copy has content. */
function nestedSpacesOf(space: Element, screen: Element, name: string): Element[] {
  const stays = spaces.get(space)?.navigator.screens.map(({ element }) => element) ?? [];
  const copies = stays.filter((stay) => stay.name === name && stay !== screen);
  return [...copies, screen].flatMap((each) => [
    ...namedSpacesIn(domScreenOf(each) ?? null).map(({ host }) => host),
    ...spacesIn(each, each),
  ]);
}

function rivalsOf(space: Element): string[] {
  const group =
    space.parentElement?.localName === 'screen-tabs' ? space.parentElement.children : [space];
  return [...group].flatMap((each) => settingOf(each, 'name') ?? []);
}

/** Reads the page as it is now. */
export function placesIn({ host }: SpaceContext): Place[] {
  const places = new Map<string, Place>();
  const read = (space: Element, holder?: Place) => {
    const screens = screensIn(space);
    const names = screens.map((screen) => settingOf(screen, 'name') ?? '');
    const initial = settingOf(space, 'initial')
      ?.split(/\s+/)
      .find((name) => names.includes(name));
    const level = {
      name: settingOf(space, 'name') ?? '',
      holder,
      bottom: initial || names[0],
      rivals: rivalsOf(space),
    };
    for (const [index, element] of screens.entries()) {
      const name = names[index];
      const id = [holder?.id, ...[level.name, name].map(encodeURIComponent)].join('/');
      if (places.has(id)) continue;
      const isMultiple = Reflect.get(element, 'multiple') ?? element.hasAttribute('multiple');
      const parent = settingOf(element, 'parent') || undefined;
      const place = { id, name, element, level, pattern: patternOf(element), parent, isMultiple };
      places.set(id, place);
      for (const nested of nestedSpacesOf(space, element, name)) read(nested, place);
    }
  };
  read(host);
  return [...places.values()];
}
