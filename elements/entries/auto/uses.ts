// Finds which of the missing chunks a part of the page uses.
import { hostsIn, queryDeep } from './deep-query.js';
import { FlickScrollerElement } from '../../flick-scroller/flick-scroller.js';
import { scrollerFeatures } from '../../flick-scroller/plugins.js';
import { GameScreenElement } from '../../game-screen/game-screen.js';
import { screenFeatures } from '../../game-screen/plugins.js';
import { spaceFeatures } from '../../screen-space/plugins.js';
import { ScreenSpaceElement } from '../../screen-space/screen-space.js';
import { CHUNKS } from './chunks.js';
import { isMissing } from './loads.js';

const TAGS = [
  { name: 'screen-space', type: ScreenSpaceElement, uses: spaceFeatures.uses },
  { name: 'game-screen', type: GameScreenElement, uses: screenFeatures.uses },
  { name: 'flick-scroller', type: FlickScrollerElement, uses: scrollerFeatures.uses },
];

/** The uses that any element can make, each as the chunk's name and a selector. */
const SELECTORS = [
  ...Object.entries(CHUNKS).map(([name, { usedBy }]) => [name, usedBy]),
  ...TAGS.flatMap(({ uses }) => Object.entries(uses)),
].filter((row): row is [string, string] => typeof row[1] === 'string');

/** No other element uses a chunk or leads to one, unless it has a shadow root. */
const CANDIDATES = [
  ...TAGS.map(({ name }) => name),
  ...SELECTORS.map(([, selector]) => selector),
  'template',
  ':not(:defined)',
].join();

/** The few elements at or under `root` that are worth a look. A subclass of a tag is a host. */
export function candidatesIn(root: Element): Element[] {
  const hosts = hostsIn(root);
  return [...new Set([root, ...hosts, ...queryDeep(root, CANDIDATES, hosts)])];
}

/** The missing chunks that the element itself uses. */
export function usedBy(element: Element): string[] {
  // An element in a template has only its name, and a subclass has only its type.
  const tag = TAGS.find(({ name, type }) => element.localName === name || element instanceof type);
  if (!tag && !element.matches(CANDIDATES)) return [];
  const byTag = Object.entries(tag?.uses ?? {}).filter(
    ([name, use]) => isMissing(name) && typeof use !== 'string' && use(element as HTMLElement),
  );
  const bySelector = SELECTORS.filter(
    ([name, selector]) => isMissing(name) && (selector === tag?.name || element.matches(selector)),
  );
  return [...byTag, ...bySelector].map(([name]) => name);
}

/** The missing chunks that the element or anything in it uses, in templates too. */
export function usedIn(root: Element): string[] {
  return candidatesIn(root).flatMap(usedByOrInTemplate);
}

export function usedByOrInTemplate(element: Element): string[] {
  if (!(element instanceof HTMLTemplateElement)) return usedBy(element);
  return [...element.content.querySelectorAll(CANDIDATES)].flatMap(usedByOrInTemplate);
}
