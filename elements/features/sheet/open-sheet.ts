import type { Curve } from '../../../src/flick/curve.js';
import { systemTimer } from '../../../src/frame/timers.js';
import { type Playback, Sheet } from '../../../src/screens/sheet.js';
import { type AutoCloseable, closeAll } from '../../../src/signals/closeable.js';
import { type Resolvers, withResolvers } from '../../../src/signals/promises.js';
import { abortDrag } from '../../dom/gestures/arbiter.js';
import { keyboardChanged } from '../../dom/keyboard.js';
import { listen } from '../../dom/listen.js';
import { prefersReducedMotion } from '../../dom/settings.js';
import { isRtl, isWithin, ancestorsOf } from '../../dom/tree.js';
import { resolveDir } from '../../game-screen/directions.js';
import type { ScreenContext } from '../../game-screen/plugins.js';
import { timingIn } from '../../screen-space/timing.js';
import { SheetChangeEvent } from './events.js';
import { focusInSight, reveal, revealHiddenFocus } from './focus.js';
import { labelHandle, listenToHandle } from './handle.js';
import { Panel } from './panel.js';
import { Slide } from './slide.js';
import { readIndex, readStops } from './stops.js';
import { TypingRoom } from './typing.js';

/** A screen's sheet, during one stay. It keeps the size, the picture and the properties in step. */
export class OpenSheet {
  readonly size = new Sheet(systemTimer, () => this.#duration());
  readonly panel: Panel;
  readonly #context: ScreenContext;
  readonly #space: Element;
  readonly #slide: Slide;
  readonly #typing: TypingRoom;
  readonly #cleanups: AutoCloseable[];
  #fits = false;
  /** The index that the page knows of. */
  #announced: number;
  #shownShare = 0;
  /** The focused control that was in sight as the sheet began to shrink. */
  #focusToKeep?: Element;
  /** This is made only when someone waits for a glide. */
  #arrival?: Resolvers<void>;

  constructor(context: ScreenContext) {
    const { host } = context;
    const { size } = this;
    this.#context = context;
    this.#space = ancestorsOf(host).find((each) => each.localName === 'screen-space') ?? host;
    const dirOf = () => resolveDir(context.dir, isRtl(this.#space));
    this.panel = new Panel(context, dirOf, () => size.motion !== 'still');
    this.#slide = new Slide(this.panel, size);
    size.animator = (curve, done) => this.#animateGlide(curve, done);
    this.#typing = new TypingRoom(host, this.#space, size);
    this.#readStops();
    size.jumpTo(readIndex(host, size.stops) ?? 0);
    this.#announced = size.index;
    this.#cleanups = [
      size.resized.connect(() => this.#onResize()),
      size.arrived.connect(() => this.#onArrival()),
      size.targeted.connect(() => this.#showIndex()),
      listen(document, { visibilitychange: () => this.#finishGlide() }),
      listen(host, { focusin: () => this.#onFocus() }),
      // By the microtask, the keyboard feature has noted whether a keyboard made the change.
      context.screen.sizeValue().connect(() => queueMicrotask(() => this.#followRoom())),
      keyboardChanged.connect((space) => {
        if (isWithin(host, space)) this.#followRoom();
      }),
      listenToHandle(this.panel, size),
      this.#slide,
      this.panel,
    ];
    this.#showSize();
    this.#showIndex();
    this.panel.measure();
  }

  /** The length of the part that is in the space, in pixels. */
  get length(): number {
    const { share, largest } = this.size;
    return this.panel.length * (this.#slide.isSliding ? share / largest : 1);
  }

  /** Takes in the element's properties. */
  update(): void {
    const { host } = this.#context;
    const { size } = this;
    const asked = host.sheetIndex;
    const hasNewStops = this.#readStops();
    if (!hasNewStops && asked === size.index) return;
    const index = asked === size.index ? undefined : readIndex(host, size.stops);
    if (size.motion === 'held') abortDrag(this.#space);
    if (!hasNewStops) return size.glideTo(index ?? size.index);
    size.jumpTo(index ?? size.index);
    this.#showSize();
    this.panel.measure();
  }

  /** Resolves once the sheet is no longer on its way to a stop. */
  pending(): Promise<void> | undefined {
    const { host } = this.#context;
    if (host.isUpdatePending) return host.updateComplete.then();
    if (this.size.motion !== 'gliding') return;
    this.#arrival ??= withResolvers();
    return this.#arrival.promise;
  }

  /** Gives a moving sheet its true size, from now until it arrives. */
  stopSliding(): void {
    const { size } = this;
    if (!this.#slide.isSliding) return;
    this.#slide.giveUp();
    this.#showSize();
    if (size.motion === 'gliding') size.glideTo(size.index);
  }

  close(): void {
    if (this.size.motion === 'held') abortDrag(this.#space);
    closeAll(this.#cleanups);
    this.size.freeze();
    this.#arrival?.resolve();
    this.#context.host.sheetIndex = 0;
  }

  /** Gives the sheet its stops, and tells whether they have changed. */
  #readStops(): boolean {
    const { size } = this;
    const given = readStops(this.#context.host);
    const fits = !given.length;
    let stops = fits ? [1] : given;
    if (this.panel.side.axis === 'y') stops = this.#typing.stretch(stops);
    const isSame =
      stops.length === size.stops.length && stops.every((stop, i) => stop === size.stops[i]);
    if (isSame && fits === this.#fits) return false;
    this.#fits = fits;
    size.stops = stops;
    size.index = Math.min(size.index, stops.length - 1);
    return true;
  }

  /** Called when the space, or the part of it above the keyboard, changes size. */
  #followRoom(): void {
    if (!this.#cleanups.length) return;
    this.update();
    this.panel.measureSoon();
    this.#makeRoomToType();
  }

  #onFocus(): void {
    if (this.#slide.isSliding) {
      this.stopSliding();
      // The browser does not scroll to a control in the part that lay beyond the space.
      revealHiddenFocus(this.#context.host, this.#space);
    }
    this.#makeRoomToType();
  }

  #makeRoomToType(): void {
    if (this.panel.side.axis === 'y') this.#typing.update();
  }

  #duration(): number {
    const { host, screen, dir } = this.#context;
    const isSeen = !document.hidden && host.matches('[data-screen-state=showing]');
    const isWaking = !screen.stackEntry?.arrived && !screen.transiting();
    if (!isSeen || isWaking || prefersReducedMotion()) return 0;
    return timingIn(this.#space, dir).duration;
  }

  /** A hidden page has no frames, so a glide would never end there. */
  #finishGlide(): void {
    if (this.size.motion === 'gliding') this.size.jumpTo(this.size.index);
  }

  #noteFocus(nextShare: number): void {
    const { host } = this.#context;
    if (nextShare < this.#shownShare) this.#focusToKeep ??= focusInSight(host, this.#space);
    else this.#focusToKeep = undefined;
  }

  /** A transition has the screen's transform to itself. */
  #chooseWay(): void {
    if (this.#context.screen.transiting()) this.#slide.giveUp();
    else this.#slide.choose();
  }

  #animateGlide(curve: Curve, done: () => void): Playback | undefined {
    this.#noteFocus(curve.to);
    // Keeping the focus in sight takes a scroll in each frame.
    if (this.#focusToKeep) this.#slide.giveUp();
    else this.#chooseWay();
    if (this.#slide.isSliding) return this.#slide.play(curve, done);
    this.#showSize();
  }

  #onResize(): void {
    this.#noteFocus(this.size.share);
    if (this.size.motion === 'held') this.#chooseWay();
    this.#showSize();
    // During a drag, the offsets are the finger's.
    if (this.size.motion !== 'held') reveal(this.#focusToKeep);
  }

  #showSize(): void {
    this.#shownShare = this.size.share;
    if (this.#slide.isSliding) this.#slide.show();
    else this.panel.resize(this.#fits ? undefined : this.size.share);
  }

  #showIndex(): void {
    this.#context.host.sheetIndex = this.size.index;
    labelHandle(this.panel, this.size);
  }

  #onArrival(): void {
    const { index } = this.size;
    this.#slide.close();
    this.#showSize();
    this.panel.measureSoon();
    reveal(this.#focusToKeep);
    this.#focusToKeep = undefined;
    this.#arrival?.resolve();
    this.#arrival = undefined;
    if (index === this.#announced) return;
    this.#announced = index;
    this.#context.host.dispatchEvent(new SheetChangeEvent(index));
  }
}
