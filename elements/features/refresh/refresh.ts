import type { PointerSample } from '../../../src/flick/velocity.js';
import type { Contender } from '../../dom/gestures/contender.js';
import { jumpTo } from '../../dom/scrolling.js';
import { settledAnswersTo } from '../../dom/wait-until.js';
import type { ScrollerContext, ScrollerPlugin } from '../../flick-scroller/plugins.js';
import { endlessScrollingOf } from '../../flick-scroller/stops.js';
import { FlickRefreshEvent } from './events.js';
import { Indicator } from './indicator.js';
import { contendForPull } from './pull-drag.js';
import { distanceFromStart, startOf } from './start.js';

/** A framework may render the new rows this long after the promise that fetched them. */
const LATE_ROWS_MS = 500;

export class Refresh implements ScrollerPlugin {
  readonly #scroller: ScrollerContext;
  readonly #indicator: Indicator;
  /** The refresh that holds the indicator. */
  #held?: FlickRefreshEvent;
  /** Until this time, a list at its start stays there when rows come. */
  #expectsRowsUntil = 0;
  #isAtStart = false;
  #hasNewRows = false;

  constructor(scroller: ScrollerContext) {
    this.#scroller = scroller;
    this.#indicator = new Indicator(scroller.host);
  }

  update(): void {
    if (!this.#scroller.host.refresh) this.close();
  }

  render(): unknown {
    return this.#indicator.render();
  }

  onPress(start: PointerSample, own: Contender | undefined): Contender | undefined {
    const { host } = this.#scroller;
    // Endless content has no start.
    if (!host.refresh || this.#held || endlessScrollingOf(host)) return;
    return contendForPull(host, start, own, {
      onPull: (progress) => {
        if (host.refresh) this.#indicator.pull(progress);
      },
      onRelease: (isComplete) => {
        if (isComplete && host.refresh && host.isConnected) this.#refresh();
        else this.#indicator.leave();
      },
    });
  }

  beforeMeasure(hasNewChildren: boolean): void {
    if (hasNewChildren) this.#hasNewRows = this.#isAtStart && this.#expectsRows();
  }

  /** Shows new first rows. Snapping and scroll anchoring would both keep to the old first row. */
  onChange(): void {
    const { host, motion, paging } = this.#scroller;
    const hasNewRows = this.#hasNewRows;
    this.#hasNewRows = false;
    if (!this.#expectsRows()) return;
    const start = startOf(host);
    if (hasNewRows && !motion.dragging) {
      // A rebound is aimed at the old first row too.
      if (host.snap !== 'none') host.goTo(0, { animate: motion.moving });
      else if (distanceFromStart(host, start)) jumpTo(host, { [start.axis]: 0 });
    }
    const firstRest = host.snap === 'none' ? 0 : paging.stops.all[0].offset * start.way;
    this.#isAtStart = distanceFromStart(host, start) <= firstRest + 1;
  }

  close(): void {
    this.#held = undefined;
    this.#expectsRowsUntil = 0;
    this.#indicator.close();
  }

  #expectsRows(): boolean {
    return !!this.#held || performance.now() < this.#expectsRowsUntil;
  }

  async #refresh(): Promise<void> {
    const event = new FlickRefreshEvent();
    this.#held = event;
    this.#isAtStart = true;
    this.#indicator.hold();
    this.#scroller.host.dispatchEvent(event);
    await settledAnswersTo(event);
    if (this.#held !== event) return;
    this.#held = undefined;
    this.#expectsRowsUntil = performance.now() + LATE_ROWS_MS;
    this.#indicator.leave();
  }
}
