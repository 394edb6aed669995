import { report } from '../../src/errors.js';
import { triggeredBy } from '../../src/screens/trigger.js';
import { afterListeners, elementsInPath } from '../dom/listen.js';
import { isInert } from '../dom/tree.js';
import { ANY_LINK } from '../dom/workarounds/simulated-dom.js';
import { focusClicked } from '../dom/workarounds/webkit.js';
import type { Navigator } from './navigator.js';
import { afterSubmit, isSubmitButton, redirectEnter } from './submit.js';

/**
 * Each action has the attribute `data-screen-` and its name. The first that a button has counts.
 */
const ACTIONS = ['add', 'replace', 'restart', 'reset', 'answer', 'pop'] as const;

/** What a button asks for. */
interface Request {
  action: (typeof ACTIONS)[number];
  /** A screen's name, which a pop or a restart may leave empty, or else the answer. */
  value: string;
  params?: string;
}

/** The spaces around a nested one leave alone the clicks that it has handled. */
const handledClicks = new WeakSet<Event>();

export function actionOf(element: Element): Request['action'] | undefined {
  return ACTIONS.find((action) => element.hasAttribute(`data-screen-${action}`));
}

function requestOf(button: HTMLElement, navigator: Navigator): Request {
  const action = actionOf(button)!;
  const value = button.getAttribute(`data-screen-${action}`)!;
  // JSX writes a bare attribute as "true".
  const isBare = /pop|restart/.test(action) && value === 'true' && !navigator.knows(value);
  return { action, value: isBare ? '' : value, params: button.dataset.screenParams };
}

/** A nested space leaves a request that is not meant for it to the space around it. */
function isMeantFor(navigator: Navigator, { action, value }: Request): boolean {
  if (action === 'answer') return !!navigator.stack.current()?.request.question;
  return value ? navigator.knows(value) : action === 'restart' || navigator.canGoBack();
}

async function perform({ action, value, params }: Request, navigator: Navigator): Promise<unknown> {
  if (action === 'pop') return value ? navigator.popTo(value, { animate: true }) : navigator.back();
  const { stack } = navigator;
  const top = stack.current()!;
  // The user still sees the old screen, and has changed their mind about the one that is loading.
  const isUnseen = stack.isLoading() && !stack.showing().includes(top);
  if (isUnseen && (top.element.name !== value || top.element.multiple)) navigator.back();
  if (action === 'answer') {
    return navigator.canGoBack() && navigator.answer(stack.current()!, value);
  }
  if (action === 'restart') return navigator.restart(value || undefined, { params });
  return navigator[action](value, { params });
}

/**
 * Whether this is a click on a label, which the browser follows with one on a control inside the
 * same button.
 */
function isRelayedByLabel(path: Element[], button: Element): boolean {
  const control = path.find((element) => element instanceof HTMLLabelElement)?.control;
  return !!control && button.contains(control) && !path.includes(control);
}

/**
 * Acts on a click inside a `data-screen-*` element at the moment when a link would: after the
 * page's listeners, unless they prevent it.
 */
export function onButtonClick(event: MouseEvent, space: Element, navigator: Navigator): void {
  const path = elementsInPath(event);
  const inside = path.slice(0, path.indexOf(space));
  const button = inside.find((element): element is HTMLElement => !!actionOf(element));
  if (!button || handledClicks.has(event) || isRelayedByLabel(inside, button)) return;
  const submitter = inside.find(isSubmitButton);
  if (submitter && redirectEnter(event, submitter)) return;
  if (isInert(button)) {
    // Only a script can click an inert button, and that click must not load a page either.
    if (submitter) event.preventDefault();
    return;
  }
  if ((event.ctrlKey || event.metaKey || event.shiftKey) && button.matches('a[href]')) return;

  const request = requestOf(button, navigator);
  const isNested = path
    .slice(inside.length + 1)
    .some(({ localName }) => localName === 'screen-space');
  if (isNested && !isMeantFor(navigator, request)) return;
  handledClicks.add(event);

  const act = () => {
    // A listener may have changed the screen itself.
    if (!space.isConnected || isInert(button)) return;
    focusClicked(button);
    triggeredBy('button', () => perform(request, navigator)).catch(report);
  };
  afterListeners(event, () => {
    if (event.defaultPrevented) return;
    if (submitter && request.action !== 'pop') return afterSubmit(event, submitter, act);
    // Only a page load is prevented. A checkbox, a form's reset and a popover still work.
    if (submitter || inside.some((element) => element.matches(ANY_LINK))) event.preventDefault();
    act();
  });
}
