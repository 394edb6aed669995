import { IS_WEBKIT } from '../shared/engine.js';
import { runsBackward } from '../shared/scrolling.js';
import { isRtl } from '../shared/tree.js';

/** What a page may give `::part(content)` that only a box can show. The slot's are the same unless it has. */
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

/** Makes a box of the `content` part, for good, if the page styles it or the dots' anchor would take a child's grid cell. */
export function boxContentIfNeeded(host: HTMLElement): boolean {
  const content = host.shadowRoot!.getElementById('content')!;
  if (!content.className) {
    const sharesGrid = host.hasAttribute('dots') && getComputedStyle(host).display.includes('grid');
    content.classList.toggle('boxed', sharesGrid || isStyledByPage(host, content));
  }
  return content.classList.contains('boxed');
}

/** Gives the shadow root's helpers the lengths that CSS cannot work out from the host's own style. */
export function fitHelpers(host: HTMLElement, contentBox: DOMRectReadOnly): void {
  const isBoxed = boxContentIfNeeded(host);
  const { display, flexDirection, columnGap, rowGap, paddingInlineEnd } = getComputedStyle(host);
  const [anchor, end] = ['anchor', 'end'].map((id) => host.shadowRoot!.getElementById(id)!.style);
  const isRow = flexDirection.startsWith('row');
  // As flex items they would each add a gap.
  const gap = (display.includes('flex') && parseFloat(isRow ? columnGap : rowGap)) || 0;
  if (host.hasAttribute('dots')) fitAnchor(host, anchor, contentBox);
  const towardChildren = flexDirection.endsWith('reverse') ? 'start' : 'end';
  anchor.setProperty(`margin-${isRow ? 'inline' : 'block'}-${towardChildren}`, `${-gap}px`);
  // Children that overflow the content box get no padding after them, so this stands in for it.
  const padded =
    isBoxed && display.includes('flex') && flexDirection === 'row' && parseFloat(paddingInlineEnd);
  end.cssText = padded
    ? `display:block;margin-inline-start:${-gap}px;--_end:${paddingInlineEnd}`
    : '';
  if (!padded || host.scrollWidth === host.clientWidth) return;
  // WebKit does add the padding, which would make it twice.
  const { offsetLeft } = host.shadowRoot!.getElementById('end')!;
  const trailing = isRtl(host)
    ? offsetLeft + host.scrollWidth - host.clientWidth
    : host.scrollWidth - offsetLeft;
  if (trailing > padded + 1) end.cssText = '';
}

/** Lays the dots over the view, from whichever corner the content begins in. */
function fitAnchor(
  host: HTMLElement,
  anchor: CSSStyleDeclaration,
  { width, height }: DOMRectReadOnly,
): void {
  const [left, right] = runsBackward(host, 'x') ? ['auto', '0'] : ['0', 'auto'];
  const [top, bottom] = runsBackward(host, 'y') ? ['auto', '0'] : ['0', 'auto'];
  const inset = `${top} ${right} ${bottom} ${left}`;
  anchor.cssText = `inset:${inset};--_inset:${inset};--_width:${width}px;--_height:${height}px`;
}

/** WebKit does not let the dots stick as right-to-left content scrolls. */
export function holdDots(host: HTMLElement): void {
  const anchor = IS_WEBKIT && host.shadowRoot!.getElementById('anchor')?.style;
  if (!anchor) return;
  // First, since dots that are moved would keep up the scroll range of content that has gone.
  anchor.translate = '';
  const isHeld = host.scrollLeft < 0;
  anchor.position = isHeld ? 'relative' : '';
  if (isHeld) anchor.translate = `${host.scrollLeft}px`;
}

const givenTabStop = new WeakSet<Element>();

/** Lets Tab reach a scroller that holds nothing else to focus, unless the page has set `tabindex` itself. */
export function offerTabStop(host: HTMLElement): void {
  if (!givenTabStop.has(host) && host.hasAttribute('tabindex')) return;
  givenTabStop.add(host);
  const hasControl =
    host.querySelector('a[href], button, input, select, textarea, summary, [tabindex]') ||
    host.hasAttribute('dots');
  if (hasControl) host.removeAttribute('tabindex');
  else host.tabIndex = 0;
}
