import { attempt, report } from '../../src/errors.js';
import { type AutoCloseable, closeAll } from '../../src/react/closeable.js';
import { ScreenSpace } from '../../src/screens/screen-space.js';
import { joinControls, noteScreenChange } from '../controls/keys.js';
import { frameManager } from '../frames/frame-manager.js';
import { type DomScreen, domScreenOf } from '../game-screen/dom-screen.js';
import { abortDrag } from '../gestures/arbiter.js';
import { HistoryLink } from '../history/history-link.js';
import { listen } from '../shared/listen.js';
import { focusedElement, isField, lineOf } from '../shared/tree.js';
import { warnOnce } from '../shared/warn.js';
import { AnimationDriver } from './animation-driver.js';
import { Background } from './background.js';
import type { BusyIndicator } from './busy.js';
import { ScreenChangeEvent } from './events.js';
import { type AddOptions, Navigator, type ScreenRef } from './navigator.js';
import { claimPage } from './page.js';
import { keepOffsetsThroughPrinting } from './print.js';
import type { ScreenSpaceElement } from './screen-space.js';

/** A stack to build, bottom first. */
export type Plan = [ScreenRef, AddOptions?][];

/** The screen that a space is nested in. */
export function outerScreenOf(space: Element): DomScreen | undefined {
  return lineOf(space).map(domScreenOf).find(Boolean);
}

/** All that a `<screen-space>` holds while it is in the page. */
export class LiveSpace {
  readonly navigator: Navigator;
  readonly outer?: DomScreen;
  history?: HistoryLink;
  readonly #host: ScreenSpaceElement;
  readonly #cleanups: AutoCloseable[];
  readonly #background: Background;
  #isPage = false;
  #top?: DomScreen;
  #restedOn?: DomScreen;

  constructor(host: ScreenSpaceElement, busy: BusyIndicator) {
    this.#host = host;
    this.outer = outerScreenOf(host);
    const driver = new AnimationDriver(host);
    // A nested space has frames only while the screen around it does.
    const core = new ScreenSpace(this.outer ?? frameManager, { driver });
    this.navigator = new Navigator(host, core, (screen) => ({
      swipeable: () => (screen.swipe ?? host.swipe) !== 'none',
      wantsFocus: () => this.#wantsFocus(),
    }));

    const releasePage = this.outer ? undefined : claimPage(host);
    this.#isPage = !!releasePage;
    this.#background = new Background(host);
    const measure = () => {
      const { clientWidth: width, clientHeight: height } = host;
      if (!width || matchMedia('print').matches) return;
      core.setSize(width, height);
      // On paper, a screen is at least this tall.
      host.shadowRoot!.querySelector('slot')!.style.setProperty('--_height', `${height}px`);
      this.#background.refresh();
    };
    const resizes = new ResizeObserver(measure);
    resizes.observe(host);
    measure();
    this.#cleanups = [
      this.#background,
      () => releasePage?.(),
      () => resizes.disconnect(),
      () => (busy.loading = false),
      listen(window, {
        visibilitychange: () => document.hidden && (abortDrag(host), driver.finish()),
      }),
      keepOffsetsThroughPrinting(host),
      joinControls(host, this.navigator),
      core.changed.connect(() => {
        busy.loading = core.isLoading();
        this.#onChange();
      }),
    ];
  }

  /** Builds the first stack, with no animation: from the URL, else as `remembered`, else as `initial` says. */
  open(remembered?: Plan): void {
    const { navigator } = this;
    const host = this.#host;
    this.linkHistory();
    if (!remembered?.length && !navigator.declared.length) return;
    const known = (ref: ScreenRef) => {
      try {
        return typeof ref === 'string'
          ? navigator.named(ref)
          : host.contains(ref) || (!ref.parentNode && domScreenOf(ref)!.booked.attach);
      } catch (error) {
        warnOnce(host, (error as Error).message);
      }
    };
    const names = navigator.declared.map(({ element }) => element.name);
    names.filter((name, index) => name && names.indexOf(name) < index).forEach(known);

    let plan = remembered?.filter(([ref]) => known(ref)) ?? [];
    if (!plan.length)
      plan = (host.initial?.match(/\S+/g) ?? []).filter(known).map((name) => [name]);
    if (!plan.length) plan = navigator.declared.slice(0, 1).map(({ element }) => [element]);
    if (plan[0]) plan = this.history?.planFrom(plan) ?? plan;
    for (const [index, [ref, options]] of plan.entries()) {
      // A screen's init may have added one already, which ends the time for initAdd.
      const isQuiet =
        index < plan.length - 1 && !navigator.core.showing().length && !navigator.core.isLoading();
      attempt(() =>
        isQuiet
          ? navigator.initAdd(ref, options)
          : navigator.add(ref, { ...options, animate: false }).catch(report),
      );
    }
  }

  /** Takes up or lets go of the URL, as the `history` attribute says. */
  linkHistory(): void {
    if (this.#host.history) {
      this.history ??= HistoryLink.claim(this.#host, this.navigator);
    } else {
      this.history?.close();
      this.history = undefined;
    }
  }

  /** Disposes of every screen, and returns the stack that there was. */
  close(): Plan {
    const { navigator } = this;
    const plan = navigator.stack
      .reverse()
      .map(({ element, stackedVisit: { params, dir } }): Plan[0] => [
        element,
        { params, direction: dir },
      ]);
    abortDrag(this.#host);
    this.history?.close();
    closeAll(this.#cleanups);
    navigator.core.close();
    return plan;
  }

  #wantsFocus(): boolean {
    noteScreenChange(this.#restedOn && this.#host);
    const focused = focusedElement();
    if (!this.#restedOn) return this.#isPage && !focused && (window === top || document.hasFocus());
    // Someone who is typing elsewhere on the page is left to it.
    return !focused || !isField(focused) || lineOf(focused).includes(this.#host);
  }

  #onChange(): void {
    const { core } = this.navigator;
    const [from, to] = [this.#restedOn, (core.current() ?? undefined) as DomScreen | undefined];
    if (to !== this.#top) noteScreenChange(this.#top && this.#host);
    this.#top = to;
    if (from === to || core.isTransiting() || core.isLoading()) return;
    this.#restedOn = to;
    this.#host.dispatchEvent(new ScreenChangeEvent(from?.element ?? null, to?.element ?? null));
  }
}
