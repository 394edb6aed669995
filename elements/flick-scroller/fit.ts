import { isRtl } from '../shared/tree.js';

/** Gives the shadow root's helpers the lengths that CSS cannot work out from the host's own style. */
export function fitHelpers(host: HTMLElement, contentBox: DOMRectReadOnly): void {
  const { display, flexDirection, columnGap, rowGap, paddingInlineEnd } = getComputedStyle(host);
  const [anchor, end] = ['anchor', 'end'].map((id) => host.shadowRoot!.getElementById(id)!.style);
  const isRow = flexDirection === 'row';
  // As flex items they would each add a gap.
  const gap = (display.includes('flex') && parseFloat(isRow ? columnGap : rowGap)) || 0;
  anchor.cssText = `margin-${isRow ? 'inline' : 'block'}-end:${-gap}px;--_width:${contentBox.width}px;--_height:${contentBox.height}px`;
  // Children that overflow the content box get no padding after them, so this stands in for it.
  const padded = display.includes('flex') && isRow && parseFloat(paddingInlineEnd);
  end.cssText = padded ? `display:block;margin-inline-start:${-gap}px;--_end:${paddingInlineEnd}` : '';
  if (!padded || host.scrollWidth === host.clientWidth) return;
  // WebKit does add the padding, which would make it twice.
  const { offsetLeft } = host.shadowRoot!.getElementById('end')!;
  const trailing = isRtl(host) ? offsetLeft + host.scrollWidth - host.clientWidth : host.scrollWidth - offsetLeft;
  if (trailing > padded + 1) end.cssText = '';
}

/** No other engine has this property. Node has no `CSS`. */
const IS_WEBKIT = globalThis.CSS?.supports('-webkit-hyphens', 'none');

/** WebKit does not let the dots stick as right-to-left content scrolls. */
export function holdDots(host: HTMLElement): void {
  const anchor = IS_WEBKIT && host.shadowRoot!.getElementById('anchor')?.style;
  if (!anchor) return;
  // First, since dots that are moved would keep up the scroll range of content that has gone.
  anchor.translate = '';
  const isHeld = host.scrollLeft < 0;
  anchor.right = isHeld ? 'auto' : '';
  if (isHeld) anchor.translate = `${host.scrollLeft}px`;
}

const givenTabStop = new WeakSet<Element>();

/** Lets Tab reach a scroller that holds nothing else to focus, unless the page has set `tabindex` itself. */
export function offerTabStop(host: HTMLElement): void {
  if (!givenTabStop.has(host) && host.hasAttribute('tabindex')) return;
  givenTabStop.add(host);
  const hasControl = host.querySelector('a[href], button, input, select, textarea, summary, [tabindex]') || host.hasAttribute('dots');
  if (hasControl) host.removeAttribute('tabindex');
  else host.tabIndex = 0;
}
