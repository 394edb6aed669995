import { afterListeners, elementsInPath, listen } from '../../dom/listen.js';

type Link = HTMLAnchorElement | HTMLAreaElement;

function isPlainClick({ altKey, ctrlKey, metaKey, shiftKey, button }: MouseEvent): boolean {
  return !altKey && !ctrlKey && !metaKey && !shiftKey && !button;
}

function isLink(element: Element): element is Link {
  const isAnchor = element instanceof HTMLAnchorElement || element instanceof HTMLAreaElement;
  return isAnchor && element.hasAttribute('href');
}

function staysInTab(link: Link): boolean {
  const target = link.target || document.querySelector<HTMLBaseElement>('base[target]')?.target;
  return (!target || target === '_self') && !link.hasAttribute('download');
}

/**
 * Calls back for each click with which the browser is about to follow a link in this tab, and keeps
 * that from the browser if the callback has answered it. Returns the way to stop.
 */
export function onLinkClick(answer: (href: string, click: Event) => boolean): () => void {
  const click = (event: MouseEvent) => {
    const link = elementsInPath(event).find(isLink);
    if (!link || !isPlainClick(event)) return;
    afterListeners(event, () => {
      if (event.defaultPrevented || !staysInTab(link)) return;
      if (answer(link.href, event)) event.preventDefault();
    });
  };
  return listen(window, { click }, { capture: true });
}
