import { report } from '../../src/errors.js';
import { elementsOn } from '../shared/listen.js';
import { isInert } from '../shared/tree.js';
import type { Navigator } from './navigator.js';

/**
 * Acts on a click inside a `data-screen-*` element. A nested space leaves to the space around it a name that it does
 * not know, and a pop at its own bottom.
 */
export function onButtonClick(event: MouseEvent, space: Element, navigator: Navigator): void {
  const path = elementsOn(event);
  const button = path
    .slice(0, path.indexOf(space))
    .find((element) => element.matches('[data-screen-add], [data-screen-replace], [data-screen-pop]')) as HTMLElement;
  const opensElsewhere = (event.ctrlKey || event.metaKey || event.shiftKey) && button?.matches('a[href]');
  if (!button || event.defaultPrevented || opensElsewhere || isInert(button)) return;

  const { screenAdd, screenReplace, screenPop, screenParams: params } = button.dataset;
  // JSX writes a bare attribute as "true".
  const name = screenAdd ?? screenReplace ?? (screenPop === 'true' && !navigator.knows('true') ? '' : screenPop!);
  const isBack = screenAdd === undefined && screenReplace === undefined;
  const { core } = navigator;
  const canAct = name ? navigator.knows(name) : navigator.canGoBack();
  if (!canAct && path.slice(path.indexOf(space) + 1).some(({ localName }) => localName === 'screen-space')) return;
  event.preventDefault();
  // Safari does not focus a button that is clicked, and focus should come back to it.
  button.focus({ preventScroll: true });

  const act = async () => {
    if (isBack) return name ? navigator.popTo(name, { animate: true }) : navigator.back();
    // The user still sees the old screen, and has changed their mind about the one that is loading.
    const [top] = navigator.stack;
    if (core.isLoading() && !core.showing().includes(top) && (top.element.name !== name || top.element.multiple)) navigator.back();
    return screenAdd === undefined ? navigator.replace(name, { params }) : navigator.add(name, { params });
  };
  act().catch(report);
}
