// The tree as it is rendered: through slots and open shadow roots.
import { isFullscreen } from './workarounds/fullscreen.js';
import { isModalDialog, isOpenPopover } from './workarounds/selectors.js';
import { IS_SIMULATED } from './workarounds/simulated-dom.js';

/** An element itself and then its ancestors in the rendered tree, innermost first. */
export function ancestorsOf(element: Element | null | undefined): Element[] {
  const ancestors = [];
  while (element) {
    ancestors.push(element);
    element =
      element.assignedSlot ?? element.parentElement ?? (element.parentNode as ShadowRoot)?.host;
  }
  return ancestors;
}

/** Use this in place of `children`, which a form's field of that name would hide. */
export function childrenOf(parent: ParentNode | null): Element[] {
  const children = [];
  for (let child = parent?.firstElementChild; child; child = child.nextElementSibling) {
    children.push(child);
  }
  return children;
}

/** Use this in place of `elements`, which a control of that name would hide. */
export function controlsOf(form: HTMLFormElement): HTMLInputElement[] {
  return [...Reflect.get(HTMLFormElement.prototype, 'elements', form)] as HTMLInputElement[];
}

export function renderedChildren(element: Element): Element[] {
  const assigned = element instanceof HTMLSlotElement ? element.assignedElements() : [];
  return assigned.length ? assigned : childrenOf(element.shadowRoot ?? element);
}

/** As `renderedChildren`, with the text nodes too. */
export function renderedNodes(element: Element): Node[] {
  const assigned = element instanceof HTMLSlotElement ? element.assignedNodes() : [];
  return assigned.length ? assigned : [...(element.shadowRoot ?? element).childNodes];
}

/** Whether a node is text that shows. */
export function isText(node: Node): node is Text {
  return node instanceof Text && !!node.data.trim();
}

/** An element and all that it holds, rendered or not, in open shadow roots too. */
export function subtreeOf(element: Element, found: Element[] = []): Element[] {
  found.push(element);
  for (const parent of [element, element.shadowRoot]) {
    for (let child = parent?.firstElementChild; child; child = child.nextElementSibling) {
      subtreeOf(child, found);
    }
  }
  return found;
}

/** Whether an element has a box, which it lacks under `display: none`. */
export function isRendered(element: Element): boolean {
  return IS_SIMULATED ? element.isConnected : element.getClientRects().length > 0;
}

/** Whether an element shows above the whole page, free of its ancestors' clipping and scrolling. */
export function isInTopLayer(element: Element): boolean {
  return isModalDialog(element) || isOpenPopover(element) || isFullscreen(element);
}

export function isInert(element: Element): boolean {
  return ancestorsOf(element).some((each) => (each as HTMLElement).inert);
}

/** Whether one element is the other, or is rendered in it. */
export function isWithin(element: Element | undefined, around: Element): boolean {
  return ancestorsOf(element).includes(around);
}

export function isRtl(element: Element): boolean {
  return getComputedStyle(element).direction === 'rtl';
}

/** The focused element, however deep in shadow roots. */
export function focusedElement(): HTMLElement | undefined {
  let element = document.activeElement;
  while (element?.shadowRoot?.activeElement) element = element.shadowRoot.activeElement;
  return element && element !== document.body ? (element as HTMLElement) : undefined;
}

/**
 * Whether typing or dragging edits an element's value, as opposed to a button's or a checkbox's.
 */
export function isField(element: Element): boolean {
  return element instanceof HTMLInputElement
    ? !/^(button|submit|reset|image|checkbox|radio|file|color)$/.test(element.type)
    : element.matches('textarea, select') || (element as HTMLElement).isContentEditable;
}
