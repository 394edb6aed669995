import type { LitElement } from 'lit';
import type { PointerSample } from '../../src/flick/velocity.js';
import { Signal } from '../../src/signals/signal.js';
import { attribute, Features, type Plugin } from '../dom/features.js';
import type { Contender } from '../dom/gestures/contender.js';
import { needsIosTouch } from '../dom/workarounds/webkit.js';
import type { ScrollMotion } from './motion.js';
import type { NativeScroll } from './native-scroll.js';
import type { Paging } from './paging.js';
import type { Snap } from './stops.js';

/** A `<flick-scroller>`, as its features see it. */
export interface ScrollerHost extends LitElement {
  axis: 'y' | 'x' | 'both';
  snap: Snap;
  dots: boolean;
  loop: boolean;
  refresh: boolean;
  readonly index: number;
  readonly moving: boolean;
  goTo(index: number, options?: { animate?: boolean }): void;
  stop(): void;
}

/** What a feature is given, for as long as the scroller is in the page. */
export interface ScrollerContext {
  readonly host: ScrollerHost;
  /** Measures the content now, and brings the offset and the events up to date. */
  measure(): void;
  /** Asks for an `onResize` and a measurement before the next paint. */
  measureSoon(): void;
  readonly paging: Paging;
  readonly motion: ScrollMotion;
  readonly native: NativeScroll;
}

/** What a plug-in renders comes before the content. */
export interface ScrollerPlugin extends Plugin {
  /** The scroller has been laid out anew. A measurement follows. */
  onResize?(contentBox: DOMRectReadOnly): void;
  /** The stops are about to be measured, perhaps because children have come or gone. */
  beforeMeasure?(hasNewChildren: boolean): void;
  /** The offset, the movement or the content may have changed. */
  onChange?(): void;
  /** May replace the contender that the scroller has for a press so far. */
  onPress?(start: PointerSample, contender: Contender | undefined): Contender | undefined;
}

/** Fires at the end of each scroller's constructor, before the page's script can reach it. */
export const scrollerCreated = new Signal<HTMLElement>();

export const scrollerFeatures = new Features<ScrollerContext, ScrollerPlugin>({
  dots: attribute('dots'),
  'ios-touch': needsIosTouch,
  loop: attribute('loop'),
  refresh: attribute('refresh'),
});
