import { chooseStop } from '../flick/snap.js';
import type { PointerSample } from '../flick/velocity.js';
import { clamp } from '../math/clamp.js';
import type { BaseScreen } from './base-screen.js';
import type { Container } from './hand-over.js';
import type { Sheet } from './sheet.js';
import type { Stack } from './stack.js';
import type { HeldScreen } from './swipe.js';

/** A released sheet heads for the stop nearest to where its speed would take it in this time. */
const THROW_MS = 100;

export interface SheetPress {
  stack: Pick<Stack<BaseScreen>, 'swipeDir' | 'startSwipe' | 'current'>;
  start: PointerSample;
  /** The sheet's screen, if the press has caught it sliding. */
  caught: HeldScreen<BaseScreen> | null;
}

/**
 * The top screen's sheet under a finger. Between its stops it changes size. Below the smallest it
 * slides out, and only then is it a swipe to the stack.
 */
export class HeldSheet implements Container {
  readonly #sheet: Sheet;
  readonly #press: SheetPress;
  /** The length of the whole space, in pixels. */
  readonly #length: number;
  readonly #mayClose: boolean;
  #swipe: HeldScreen<BaseScreen> | null;
  /** The share of the space that the sheet covers. */
  #extent: number;

  /** @param size The sheet's length in pixels, along its way out. */
  constructor(sheet: Sheet, size: number, press: SheetPress) {
    this.#sheet = sheet;
    this.#press = press;
    this.#length = (size || 1) / sheet.share;
    this.#swipe = press.caught;
    this.#mayClose = !!(press.caught ?? press.stack.swipeDir());
    this.#extent = sheet.share * (press.caught?.presence ?? 1);
    sheet.hold();
  }

  room(way: number): number {
    const end = way > 0 ? this.#sheet.largest : this.#leastExtent;
    return Math.abs(end - this.#extent) * this.#length;
  }

  moveBy(distance: number): void {
    if (!this.#isHeld) return;
    const sheet = this.#sheet;
    const extent = this.#extent + distance / this.#length;
    // A sheet that was caught keeps its size until it is all the way in, so that nothing jumps.
    const isPartlyIn = this.#extent < sheet.share;
    this.#extent = clamp(extent, this.#leastExtent, sheet.largest);
    sheet.resize(Math.max(this.#extent, isPartlyIn ? sheet.share : sheet.smallest));
    const presence = this.#extent / sheet.share;
    if (presence < 1) this.#startSwipe();
    if (presence !== this.#swipe?.presence) this.#swipe?.moveTo(presence);
  }

  release(velocity: number): void {
    if (!this.#isHeld) return this.cancel();
    const sheet = this.#sheet;
    const inPixels = (share: number) => share * this.#length;
    const places = sheet.stops.map(inPixels);
    if (this.#mayClose) places.push(0);
    const from = inPixels(this.#extent);
    const speed = this.room(Math.sign(velocity)) ? velocity : 0;
    const chosen = chooseStop(places, from, from + speed * THROW_MS, speed);
    const slideSpeed = speed / inPixels(sheet.share);

    if (!chosen) return this.#close(slideSpeed);
    const isSliding = this.#extent < sheet.share;
    // Above a keyboard, several stops may be equally large.
    const index = places[sheet.index] === chosen ? sheet.index : places.indexOf(chosen);
    sheet.glideTo(index, isSliding ? 0 : speed / this.#length);
    this.#swipe?.release(isSliding ? slideSpeed : 0, false);
  }

  cancel(): void {
    if (this.#isHeld) this.#sheet.glideTo(this.#sheet.index);
    this.#swipe?.onCancel();
  }

  get #isHeld(): boolean {
    return this.#sheet.motion === 'held';
  }

  get #leastExtent(): number {
    return this.#mayClose ? 0 : this.#sheet.smallest;
  }

  #startSwipe(): void {
    const { stack, start } = this.#press;
    this.#swipe ??= stack.startSwipe(start) as HeldScreen<BaseScreen> | null;
    // A hook that the swipe set off may have ended the drag.
    if (!this.#isHeld) this.#swipe?.onCancel();
  }

  #close(slideSpeed: number): void {
    const { stack } = this.#press;
    const screen = stack.current();
    this.#startSwipe();
    this.#sheet.freeze();
    this.#swipe?.release(slideSpeed, true);
    // The screen is still stacked if its guard has refused, or has yet to answer.
    if (screen?.stackEntry?.stacked) this.#sheet.glideTo(this.#sheet.index);
  }
}
