import { childrenOf, isInert } from '../../dom/tree.js';
import { boxContentIfStyled } from '../../flick-scroller/fit.js';
import type { ScrollerContext } from '../../flick-scroller/plugins.js';
import type { CompositedGlide } from './composited-glide.js';
import { ContentWatch } from './content-watch.js';
import { hasMoreElementsThan, MOST_ELEMENTS } from './limits.js';
import { changedNodes, ObstacleSearch, searchContent } from './obstacles.js';
import { PersistentBox } from './persistent-box.js';
import { promote, type Promotion } from './promote.js';

/**
 * The content is tidied, or made ready, after this long at rest. If that held up the frame that
 * ends a flight, the display would keep moving, and then jump back.
 */
const QUIET_MS = 300;

/** A scroller's content: what is known of it, and whether it is a layer. */
export class Content {
  /** Set while there is a box or a layer. */
  watch?: ContentWatch;
  readonly #scroller: ScrollerContext;
  readonly #glide: () => CompositedGlide | undefined;
  readonly #box: PersistentBox;
  /** A search that found no obstacle, until styles may have changed. */
  #search?: ObstacleSearch;
  #promotion?: Promotion;
  #preparation?: number;
  /** Whether many elements have been laid out already. */
  #isLong: boolean;

  constructor(scroller: ScrollerContext, glide: () => CompositedGlide | undefined) {
    this.#scroller = scroller;
    this.#glide = glide;
    this.#box = new PersistentBox(scroller.host);
    this.#isLong =
      scroller.host.hasUpdated && hasMoreElementsThan(scroller.host, MOST_ELEMENTS.toBox);
  }

  get isPromoted(): boolean {
    return !!this.#promotion && !!this.#search;
  }

  /** Returns the boxes to move in a glide of that length, unless it must go frame by frame. */
  promote(ms: number): Element[] | undefined {
    const { host } = this.#scroller;
    if (!this.#search) this.#demote();
    if (hasMoreElementsThan(host, MOST_ELEMENTS.toFly)) return;
    this.#search ??= searchContent(host);
    if (!this.#search || this.#search.drivesAnimations) return this.#updateWatch();
    this.#promotion ??= promote(host, this.#search, this.#box, ms);
    this.#updateWatch();
    return this.#promotion?.boxes;
  }

  /** Before children are first laid out, a box around them is free. */
  onNewChildren(): void {
    const { host } = this.#scroller;
    const wasLong = this.#isLong;
    this.#isLong = hasMoreElementsThan(host, MOST_ELEMENTS.toBox);
    if (wasLong || !this.#isLong || this.watch) return;
    boxContentIfStyled(host);
    this.#box.tryCreate();
    this.#updateWatch();
    this.prepareSoon();
  }

  prepareSoon(): void {
    clearTimeout(this.#preparation);
    this.#preparation = setTimeout(() => this.#prepare(), QUIET_MS);
  }

  close(): void {
    clearTimeout(this.#preparation);
    this.#box.drop();
    this.#demote();
  }

  /** Does what would otherwise hold up the next flick, and changes nothing that shows. */
  #prepare(): void {
    const { host } = this.#scroller;
    const { toBox, toPromote, toFly } = MOST_ELEMENTS;
    const isDue = hasMoreElementsThan(host, toBox) && !hasMoreElementsThan(host, toFly);
    if (!isDue && !this.watch) return;
    if (host.moving) return this.prepareSoon();
    const isWorthKeeping = this.#search && hasMoreElementsThan(host, toPromote);
    if (!isWorthKeeping) this.#demote();
    if (this.#search || !host.clientHeight || isInert(host)) return;
    this.#box.check([host, ...childrenOf(host).slice(0, toPromote)]);
    if (isDue && this.#box.isWanted) this.#search = searchContent(host);
    if (this.#search && !this.#search.isFragile) this.#box.tryCreate();
    this.#updateWatch();
  }

  #onRestyle(isByInput = false): void {
    // The same input may yet stop the flight, which must then end where the display has it.
    if (isByInput && this.#glide()?.flight) {
      requestAnimationFrame(() => this.watch && this.#onRestyle());
      return;
    }
    this.#search = undefined;
    // A search after every key would be wasted on a list that nobody flicks.
    if (!isByInput || this.#promotion) this.prepareSoon();
    // A flight lands first, and the next one searches again.
    this.#glide()?.catchUp();
    if (!this.#search) this.#demote();
  }

  #onMutations(records: MutationRecord[]): void {
    const { host } = this.#scroller;
    const flight = this.#glide()?.flight;
    const changed = [...changedNodes(records)];
    const hasNewChildren =
      records.some(({ target }) => target === host) ||
      changed.some(({ parentNode }) => parentNode === host);
    this.#box.check(changed);
    flight?.anchors.forgetRemoved(records);
    if (changed.includes(host) || (hasNewChildren && !this.#box.exists)) return this.#onRestyle();
    if (!this.#search) return;
    const search = new ObstacleSearch(host);
    const canMove = changed.every((each) => search.canMove(each));
    if (!canMove || search.captured.length) return this.#onRestyle();
    this.watch?.add(search.shadowRoots);
    // A flight goes on through a change that moves nothing, such as a picture's new source.
    if (flight?.wasResized || flight?.anchors.haveMoved) this.#glide()?.catchUp();
  }

  #demote(): void {
    this.#promotion?.demote();
    this.#promotion = undefined;
    this.#updateWatch();
  }

  #updateWatch(): undefined {
    if (!this.#box.exists && !this.#promotion) {
      this.watch?.close();
      this.watch = undefined;
      this.#search = undefined;
      return;
    }
    this.watch ??= new ContentWatch(this.#scroller, {
      onRestyle: (isByInput) => this.#onRestyle(isByInput),
      onMutations: (records) => this.#onMutations(records),
    });
    this.watch.add(this.#search?.shadowRoots ?? [], this.#promotion?.boxes);
  }
}
