import type { LitElement } from 'lit';
import type { Curve } from '../../src/flick/curve.js';
import type { Axis } from '../dom/axes.js';
import { Features, type Plugin } from '../dom/features.js';

/** A `<flick-scroller>`, as its features see it. */
export interface ScrollerHost extends LitElement {
  axis: 'y' | 'x' | 'both';
  snap: string;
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
  /** Whether the page listens to the scroller's own `scroll` event. */
  isListenedTo(): boolean;
  readonly motion: {
    readonly moving: boolean;
    readonly dragging: boolean;
    stop(): void;
    /** Ends the flight, brings the offsets up to date, and offers what is left of the glide. */
    catchUp(): void;
    /** Takes in a change to the boxes that overscroll moves. */
    refresh(): void;
  };
}

/** The rest of a glide along one axis. A position is the negative of an offset. */
export interface Leg {
  axis: Axis;
  curve: Curve;
  /** The positions at the ends of the scroll range. */
  min: number;
  max: number;
}

/** A glide that a feature is showing, while the scroller's offsets stand still. */
export interface Flight {
  /** For how many milliseconds the content has moved. */
  flown(): number;
  /**
   * Puts the content back where the offsets say, and gives the milliseconds to go on by.
   *
   * @param isTakenOver Whether something else moves the scroller from here.
   */
  land(isTakenOver: boolean): number;
}

/** What it renders comes before the content. */
export interface ScrollerPlugin extends Plugin {
  /** The scroller has been laid out anew, and is about to measure its stops. */
  onResize?(contentBox: DOMRectReadOnly): void;
  /** Its offset or its content may have changed. */
  onChange?(): void;
  /** Its children have come or gone, and have yet to be measured. */
  onChildren?(): void;
  /** Offers it the rest of a glide, which otherwise scrolls frame by frame. */
  carry?(legs: Leg[]): Flight | undefined;
}

export const scrollerFeatures = new Features<ScrollerContext, ScrollerPlugin>({
  dots: ({ host }) => host.dots,
});
