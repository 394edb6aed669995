import type { LitElement } from 'lit';
import { Features, type Plugin } from '../dom/features.js';

/** A `<flick-scroller>`, as its features see it. */
export interface ScrollerHost extends LitElement {
  axis: 'y' | 'x' | 'both';
  dots: boolean;
  readonly index: number;
  goTo(index: number): void;
}

/** What a feature is given, for as long as the scroller is in the page. */
export interface ScrollerContext {
  readonly host: ScrollerHost;
  countStops(): number;
  /** Asks for an `onResize` before the next paint. */
  measure(): void;
}

/** What it renders comes before the content. */
export interface ScrollerPlugin extends Plugin {
  /** The scroller has been laid out anew, and is about to measure its stops. */
  onResize?(contentBox: DOMRectReadOnly): void;
  /** Its offset or its content may have changed. */
  onChange?(): void;
}

export const scrollerFeatures = new Features<ScrollerContext, ScrollerPlugin>({
  dots: ({ host }) => host.dots,
});
