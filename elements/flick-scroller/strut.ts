// Content that is moved back would shrink the scroll range, and the browser would scroll to follow
// it. The strut, an invisible box as large as the content, prevents that.
import { rangeOf } from '../dom/scrolling.js';
import { partOf } from './fit.js';

export function strutOf(host: Element): HTMLElement {
  return partOf(host, 'strut');
}

export function holdRange(host: Element): void {
  const [left] = rangeOf(host, 'x');
  const [top] = rangeOf(host, 'y');
  strutOf(host).style.cssText =
    `display:block;top:${top}px;left:${left}px;width:${host.scrollWidth}px;height:${host.scrollHeight}px`;
}

export function releaseRange(host: Element): void {
  strutOf(host).style.cssText = '';
}
