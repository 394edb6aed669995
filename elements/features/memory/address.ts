// How an element is found again in a new copy of its screen's template.
import { lastOf } from '../../../src/arrays.js';
import { fieldKindOf } from '../../dom/field-kinds.js';
import { childrenOf } from '../../dom/tree.js';

/** Each step from the screen down to an element. */
type Path = { id: string | null; index: number; inShadow: boolean }[];

export interface Address {
  path: Path;
  /**
   * A form control is known by these, best first, so that its value never goes to another that has
   * taken its place.
   */
  keys?: string[];
}

/** A form's `id` property is hidden by a field of that name. */
const idOf = (element: Element) => element.getAttribute('id');

function pathTo(element: Element, screen: Element): Path {
  const path: Path = [];
  while (element !== screen && element.parentNode) {
    const parent = element.parentNode;
    const inShadow = parent instanceof ShadowRoot;
    path.unshift({ id: idOf(element), index: childrenOf(parent).indexOf(element), inShadow });
    element = inShadow ? (parent as ShadowRoot).host : (parent as Element);
  }
  return path;
}

/**
 * The element at the end of a path. If that is gone, then with `orNearest` the one that is now
 * closest to its place.
 */
function follow(path: Path, screen: Element, orNearest: boolean): Element | undefined {
  let element = screen;
  for (const { id, index, inShadow } of path) {
    const children = childrenOf(inShadow ? element.shadowRoot : element);
    const child = (id && children.find((each) => idOf(each) === id)) || children[index];
    if (!child && !orNearest) return;
    if (!children.length) break;
    element = child ?? lastOf(children);
  }
  return element;
}

/**
 * Keys each control by its tag, its name, the ids around it, and its turn among those that share
 * all these. Since ids may be made anew for each copy, one whose name is unique has that as a
 * second key.
 */
function keysIn(screen: Element): Map<Element, string[]> {
  const controls: { element: Element; placed: string; named?: string }[] = [];
  const counts = new Map<string, number>();
  const count = (key: string) => {
    const turn = (counts.get(key) ?? 0) + 1;
    counts.set(key, turn);
    return turn;
  };
  const visit = (element: Element, outerIds: string[]) => {
    const id = idOf(element);
    const ids = id ? [...outerIds, id] : outerIds;
    if (fieldKindOf(element)) {
      const name = element.getAttribute('name');
      const choice =
        element.matches('[type=radio], [type=checkbox]') && element.getAttribute('value');
      const named = JSON.stringify([element.localName, name, choice]);
      const placed = named + JSON.stringify(ids);
      count(named);
      controls.push({ element, placed: placed + count(placed), named: name ? named : undefined });
    }
    for (const child of [element, element.shadowRoot].flatMap(childrenOf)) visit(child, ids);
  };
  visit(screen, []);
  const keys = new Map<Element, string[]>();
  for (const { element, placed, named } of controls) {
    const hasUniqueName = named && counts.get(named) === 1;
    keys.set(element, hasUniqueName ? [placed, named] : [placed]);
  }
  return keys;
}

function controlsByKeyIn(screen: Element): Map<string, Element> {
  const controls = new Map<string, Element>();
  for (const [control, keys] of keysIn(screen)) {
    for (const key of keys) controls.set(key, control);
  }
  return controls;
}

/** The addresses in a screen as it is now. */
export class Directory {
  readonly #screen: Element;
  #keys?: Map<Element, string[]>;
  #controls?: Map<string, Element>;

  constructor(screen: Element) {
    this.#screen = screen;
  }

  addressOf(element: Element): Address {
    const path = pathTo(element, this.#screen);
    if (!fieldKindOf(element)) return { path };
    this.#keys ??= keysIn(this.#screen);
    return { path, keys: this.#keys.get(element) };
  }

  find({ path, keys }: Address): Element | undefined {
    if (!keys) return follow(path, this.#screen, false);
    this.#controls ??= controlsByKeyIn(this.#screen);
    return keys.map((key) => this.#controls!.get(key)).find(Boolean);
  }

  /** The element, or else the one that is closest to where it was. */
  findNear(address: Address): Element | undefined {
    return this.find(address) ?? follow(address.path, this.#screen, true);
  }
}
