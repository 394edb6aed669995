import { report } from '../../src/errors.js';
import { afterListeners, elementsOn } from '../dom/listen.js';
import { isInert } from '../dom/tree.js';
import { focusClicked } from '../dom/workarounds/webkit.js';
import type { Navigator } from './navigator.js';
import { afterSubmit, isSubmitButton, passOnEnter } from './submit.js';

const BUTTONS = '[data-screen-add], [data-screen-replace], [data-screen-pop]';

/** What a button asks for. A pop's name may be empty. */
interface Request {
  kind: 'add' | 'replace' | 'pop';
  name: string;
  params?: string;
}

/** The clicks that a space has taken, which those around it then leave alone. */
const taken = new WeakSet<Event>();

function requestOf({ dataset }: HTMLElement, navigator: Navigator): Request {
  const { screenAdd, screenReplace, screenPop, screenParams: params } = dataset;
  if (screenAdd !== undefined) return { kind: 'add', name: screenAdd, params };
  if (screenReplace !== undefined) return { kind: 'replace', name: screenReplace, params };
  // JSX writes a bare attribute as "true".
  return { kind: 'pop', name: screenPop === 'true' && !navigator.knows('true') ? '' : screenPop! };
}

async function carryOut({ kind, name, params }: Request, navigator: Navigator): Promise<unknown> {
  if (kind === 'pop') return name ? navigator.popTo(name, { animate: true }) : navigator.back();
  const { stack } = navigator;
  const top = stack.current()!;
  // The user still sees the old screen, and has changed their mind about the one that is loading.
  const isUnseen = stack.isLoading() && !stack.showing().includes(top);
  if (isUnseen && (top.element.name !== name || top.element.multiple)) navigator.back();
  return navigator[kind](name, { params });
}

/**
 * Whether this is a click on a label, which the browser follows with one on a control inside the
 * same button.
 */
function isRelayed(path: Element[], button: Element): boolean {
  const control = path.find((element) => element instanceof HTMLLabelElement)?.control;
  return !!control && button.contains(control) && !path.includes(control);
}

/**
 * Acts on a click inside a `data-screen-*` element when a link would: once the page's listeners
 * have let it pass. A nested space leaves to the space around it a name that it does not know, and
 * a pop at its own bottom.
 */
export function onButtonClick(event: MouseEvent, space: Element, navigator: Navigator): void {
  const path = elementsOn(event);
  const inside = path.slice(0, path.indexOf(space));
  const button = inside.find((element): element is HTMLElement => element.matches(BUTTONS));
  if (!button || taken.has(event) || isRelayed(inside, button)) return;
  const submitter = inside.find(isSubmitButton);
  if (submitter && passOnEnter(event, submitter)) return;
  if (isInert(button)) {
    // Only a script can click it, and that must not load a page either.
    if (submitter) event.preventDefault();
    return;
  }
  if ((event.ctrlKey || event.metaKey || event.shiftKey) && button.matches('a[href]')) return;

  const request = requestOf(button, navigator);
  const canAct = request.name ? navigator.knows(request.name) : navigator.canGoBack();
  const isNested = path
    .slice(inside.length + 1)
    .some(({ localName }) => localName === 'screen-space');
  if (!canAct && isNested) return;
  taken.add(event);

  const act = () => {
    // A listener may have changed the screen itself.
    if (!space.isConnected || isInert(button)) return;
    focusClicked(button);
    carryOut(request, navigator).catch(report);
  };
  afterListeners(event, () => {
    if (event.defaultPrevented) return;
    if (submitter && request.kind !== 'pop') return afterSubmit(event, submitter, act);
    // What would load a page is left out. A tick, a reset or a popover still happens.
    if (submitter || inside.some((element) => element.matches(':any-link'))) event.preventDefault();
    act();
  });
}
