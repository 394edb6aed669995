import { boxContentIfStyled } from '../../flick-scroller/fit.js';
import type { ScrollerContext } from '../../flick-scroller/plugins.js';
import type { CompositedGlide } from './composited-glide.js';
import { ContentWatch } from './content-watch.js';
import { hasMoreElementsThan, MOST_ELEMENTS } from './limits.js';
import { changedNodes, ObstacleSearch, searchContent } from './obstacles.js';
import { PersistentBox } from './persistent-box.js';
import { promote, type Promotion } from './promote.js';

/** A long list is made ready once the page has left it alone for this long. */
const QUIET_MS = 300;

/** A scroller's content: what is known of it, and whether it is a layer. */
export class Content {
  readonly #scroller: ScrollerContext;
  readonly #glide: () => CompositedGlide | undefined;
  readonly #box: PersistentBox;
  /** Set while there is a box or a layer. */
  #watch?: ContentWatch;
  /** A search that found no obstacle, until styles may have changed. */
  #search?: ObstacleSearch;
  #promotion?: Promotion;
  #size?: DOMRectReadOnly;
  #preparation?: number;
  #demotion = 0;

  constructor(scroller: ScrollerContext, glide: () => CompositedGlide | undefined) {
    this.#scroller = scroller;
    this.#glide = glide;
    this.#box = new PersistentBox(scroller.host);
  }

  get isPromoted(): boolean {
    return !!this.#promotion && !!this.#search;
  }

  /** Returns the boxes to move in a glide of that length, unless it must go frame by frame. */
  promote(ms: number): Element[] | undefined {
    const { host } = this.#scroller;
    cancelAnimationFrame(this.#demotion);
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
    if (this.#watch || !this.#box.isWanted) return;
    boxContentIfStyled(host);
    this.#box.tryCreate();
    this.#updateWatch();
    this.#prepareSoon();
  }

  onResize(size: DOMRectReadOnly): void {
    const old = this.#size;
    this.#size = size;
    if (old?.width === size.width && old.height === size.height) return;
    if (old) this.#box.check();
    this.#onRestyle();
  }

  /**
   * Demoting repaints the content. If that held up the frame that ends a flight, the display would
   * keep moving, and then jump back. So it waits for two frames at rest.
   */
  onGlideEnd(): void {
    if (!this.#search) return this.#demote();
    if (hasMoreElementsThan(this.#scroller.host, MOST_ELEMENTS.toPromote)) return;
    const after = (frames: number) => {
      if (!frames) return this.#demote();
      const left = this.#scroller.motion.moving ? frames : frames - 1;
      this.#demotion = requestAnimationFrame(() => after(left));
    };
    cancelAnimationFrame(this.#demotion);
    after(2);
  }

  flush(): void {
    this.#watch?.flush();
  }

  close(): void {
    clearTimeout(this.#preparation);
    this.#box.drop();
    this.#demote();
  }

  /** Does what would otherwise hold up the next flick, and changes nothing that shows. */
  #prepare(): void {
    const { host } = this.#scroller;
    if (host.moving) return this.#prepareSoon();
    if (this.#promotion || !this.#size?.height) return;
    this.#box.check();
    const isQuick = this.#box.exists && !hasMoreElementsThan(host, MOST_ELEMENTS.toBox);
    if (!isQuick && this.#box.isWanted) this.#search ??= searchContent(host);
    if (this.#search && !this.#search.isFragile) this.#box.tryCreate();
    this.#updateWatch();
  }

  #prepareSoon(): void {
    clearTimeout(this.#preparation);
    this.#preparation = setTimeout(() => this.#prepare(), QUIET_MS);
  }

  #onRestyle(): void {
    this.#search = undefined;
    this.#prepareSoon();
    if (!this.#promotion) return;
    // A flight lands first, and the next one searches again.
    if (!this.#glide()?.isFlying) this.#demote();
    this.#scroller.motion.onContentChange();
  }

  #onMutations(records: MutationRecord[]): void {
    const { host } = this.#scroller;
    const changed = changedNodes(records);
    const hasNewChildren =
      records.some(({ target }) => target === host) ||
      [...changed].some(({ parentNode }) => parentNode === host);
    const hadBox = this.#box.exists;
    this.#box.checkChanges(records);
    const keepsBoxes = this.#box.exists || !(hadBox || hasNewChildren);
    const search = new ObstacleSearch(host);
    const canMove = () => [...changed].every((node) => search.canMove(node));
    this.#glide()?.forgetAnchors(records);
    const isSafe = this.#search && keepsBoxes && !changed.has(host) && canMove();
    if (!isSafe || search.captured.length) return this.#onRestyle();
    this.#watch?.addRoots(search.shadowRoots);
    this.#glide()?.checkLayout();
  }

  #demote(): void {
    cancelAnimationFrame(this.#demotion);
    this.#promotion?.demote();
    this.#promotion = undefined;
    this.#updateWatch();
  }

  #updateWatch(): undefined {
    if (!this.#box.exists && !this.#promotion) {
      this.#watch?.close();
      this.#watch = this.#search = undefined;
      return;
    }
    this.#watch ??= new ContentWatch(this.#scroller, {
      onRestyle: () => this.#onRestyle(),
      onMutations: (records) => this.#onMutations(records),
      onResize: () => this.#scroller.motion.catchUp(),
    });
    this.#watch.addRoots(this.#search?.shadowRoots ?? []);
    this.#watch.addBoxes(this.#promotion?.boxes ?? []);
  }
}
