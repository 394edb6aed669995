// What only WebKit needs.
import { css } from 'lit';
import { type Axis, isInlineAxis } from '../axes.js';
import { isRtl } from '../tree.js';
import { supports } from './simulated-dom.js';

/** No other engine has this property. */
export const IS_WEBKIT = supports('-webkit-hyphens', 'none');

/**
 * Whether the page needs the `ios-touch` feature. That is so in WebKit on iOS and iPadOS, whichever
 * browser or web view shows it, and even if an iPad poses as a Mac. WebKit has this property only
 * when it is built for Apple's iOS family, and no other engine has it.
 */
export function needsIosTouch(): boolean {
  return supports('-webkit-touch-callout', 'none');
}

/**
 * In WebKit, a canvas that `content-visibility` has hidden stays blank, so a covered screen is made
 * transparent instead. The same serves Firefox before 125, which lacks the property.
 */
export const keepCoveredCanvases = css`
  @supports (-webkit-hyphens: none) or (not (content-visibility: hidden)) {
    :host([data-screen-state='awake']),
    :host([data-screen-state='asleep']) {
      content-visibility: visible !important;
      opacity: 0 !important;
    }
  }
`;

/** WebKit alone scrolls to what an alignment has pushed past the start. */
export function mayOverflowStart(box: Element, axis: Axis): boolean {
  if (!IS_WEBKIT) return false;
  const style = getComputedStyle(box);
  const isColumn = style.display.includes('flex') && style.flexDirection.startsWith('column');
  const isJustified = isInlineAxis(style, axis) !== isColumn;
  const alignments = isJustified
    ? style.justifyContent + style.justifyItems
    : style.alignContent + style.alignItems;
  return /end|center/.test(alignments);
}

/**
 * WebKit measures a box's scroll range anew only after a change of layout. So this changes the
 * width of an unseen child of the box.
 */
export function refreshScrollRange({ style }: HTMLElement): void {
  if (IS_WEBKIT) style.minWidth = style.minWidth ? '' : '1px';
}

/**
 * WebKit pads the end of an overflowing flex row by itself, so a stand-in for that padding would
 * double it.
 */
export function padsRowEndTwice(box: Element, standIn: HTMLElement, padding: number): boolean {
  const { scrollWidth, clientWidth } = box;
  if (scrollWidth === clientWidth) return false;
  const trailing = isRtl(box)
    ? standIn.offsetLeft + scrollWidth - clientWidth
    : scrollWidth - standIn.offsetLeft;
  return trailing > padding + 1;
}

/**
 * In WebKit, undoing every edit and making a new one may still leave an edit to redo. But WebKit
 * empties the page's whole history of edits when any frame closes.
 */
export function dropEditHistory(): void {
  if (IS_WEBKIT) document.head.appendChild(document.createElement('iframe')).remove();
}

/** WebKit assumes that a box just shown is at its start, and ignores a scroll to there. */
export function admitOffsets(box: Element): void {
  if (!IS_WEBKIT) return;
  const { scrollLeft, scrollTop } = box;
  box.scrollTo({ left: Math.sign(scrollLeft), top: Math.sign(scrollTop), behavior: 'instant' });
}

/**
 * WebKit scrolls to the focus or the caret only some time after a key. If the focus is then still
 * outside its space, a page that can scroll moves toward it.
 */
export function scrollsPageLate(): boolean {
  if (!IS_WEBKIT) return false;
  const { scrollWidth, scrollHeight } = document.documentElement;
  return scrollWidth > innerWidth || scrollHeight > innerHeight;
}

/** Safari does not focus a button that is clicked, so focus could not come back to it. */
export function focusClicked(button: HTMLElement): void {
  button.focus({ preventScroll: true });
}
