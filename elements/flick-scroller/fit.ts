// Fits the scroller's shadow root to the styles that the page has given it.
import { overrideAttribute } from '../dom/overrides.js';
import { padsRowEndTwice } from '../dom/workarounds/webkit.js';

/**
 * What a page may give `::part(content)` that only a box can show. The slot's are the same unless
 * it has.
 */
const BOX_STYLES =
  `display padding margin border outline background box-shadow width min-width max-width height min-height
  max-height position overflow opacity filter mask-image transform columns`.split(/\s+/);
/** The same for the layout that the part takes from its host. */
const LAYOUT_STYLES = [
  'flex-flow',
  'grid-auto-flow',
  'row-gap',
  'column-gap',
  'place-items',
  'place-content',
];

function isStyledByPage(host: HTMLElement, content: HTMLElement): boolean {
  const style = getComputedStyle(content);
  const differsFrom = (other: Element, names: string[]) => {
    const otherStyle = getComputedStyle(other);
    return names.some((name) => style.getPropertyValue(name) !== otherStyle.getPropertyValue(name));
  };
  return differsFrom(content.firstElementChild!, BOX_STYLES) || differsFrom(host, LAYOUT_STYLES);
}

/**
 * Makes a box of the `content` part, for good, if the page styles it or the dots' anchor would take
 * a child's grid cell.
 */
export function boxContentIfNeeded(host: HTMLElement): void {
  const content = host.shadowRoot!.getElementById('content')!;
  const isBoxAlready = !!content.className;
  if (isBoxAlready) return;
  const sharesGrid = host.hasAttribute('dots') && getComputedStyle(host).display.includes('grid');
  content.classList.toggle('boxed', sharesGrid || isStyledByPage(host, content));
}

/** The gap that one more flex item would add, which is 0 in any other layout. */
export function flexGapOf({
  display,
  flexDirection,
  columnGap,
  rowGap,
}: CSSStyleDeclaration): number {
  if (!display.includes('flex')) return 0;
  return parseFloat(flexDirection.startsWith('row') ? columnGap : rowGap) || 0;
}

/**
 * In a row, children that overflow a boxed `content` get no padding after them. This stands in for
 * it.
 */
export function padRowEnd(host: HTMLElement): void {
  const end = host.shadowRoot!.getElementById('end')!;
  const style = getComputedStyle(host);
  const isRow = style.display.includes('flex') && style.flexDirection === 'row';
  const isBoxed = end.parentElement!.classList.contains('boxed');
  const padding = isBoxed && isRow ? parseFloat(style.paddingInlineEnd) : 0;
  if (padding) {
    end.style.cssText = `display:block;margin-inline-start:${-flexGapOf(style)}px;--_end:${style.paddingInlineEnd}`;
  }
  if (!padding || padsRowEndTwice(host, end, padding)) end.style.cssText = '';
}

/** For each scroller that has a `tabindex` from us, the way to take that back. */
const givenTabStops = new WeakMap<Element, () => void>();

/**
 * Lets Tab reach a scroller that holds nothing else to focus, unless the page has set `tabindex`
 * itself.
 */
export function offerTabStop(host: HTMLElement): void {
  const hasControl =
    host.querySelector('a[href], button, input, select, textarea, summary, [tabindex]') ||
    host.hasAttribute('dots');
  if (!hasControl && host.hasAttribute('tabindex')) return;
  givenTabStops.get(host)?.();
  if (!hasControl) givenTabStops.set(host, overrideAttribute(host, 'tabindex', '0'));
}
