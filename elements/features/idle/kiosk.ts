import { attempt } from '../../../src/errors.js';
import { type AutoCloseable, closeAll } from '../../../src/signals/closeable.js';
import { elementsOn, listen } from '../../dom/listen.js';
import { subtreeOf } from '../../dom/tree.js';
import type { AddRequest } from '../../game-screen/request.js';
import type { SpaceContext } from '../../screen-space/plugins.js';
import { Activity } from './activity.js';
import { Fields } from './fields.js';
import { onGamepadUse } from './gamepad-use.js';
import { IdleTimer } from './idle-timer.js';
import { Offsets } from './offsets.js';
import { startOver } from './start-over.js';

/**
 * Follows one visit after another. A visit begins with input, or with a change of screen, such as
 * a card reader's script makes. It ends with the reset.
 */
export class Kiosk {
  readonly timer: IdleTimer;
  readonly #space: SpaceContext;
  readonly #offsets = new Offsets();
  readonly #cleanups: AutoCloseable[];
  #fields = new Fields();
  #phase: 'vacant' | 'visited' | 'resetting' = 'vacant';
  /** That of the top screen, as the space started. */
  #firstRequest?: AddRequest;

  constructor(space: SpaceContext) {
    const { host, navigator } = space;
    const activity = new Activity((event) => this.#onInput(event));
    this.#space = space;
    this.timer = new IdleTimer({
      target: host,
      isHeld: () => activity.isHeld,
      reset: () => this.#reset(),
    });
    const scroll = ({ target }: Event) => this.#offsets.note(target as Element);
    this.#cleanups = [
      activity,
      onGamepadUse(() => this.#onInput()),
      listen(host, { scroll }, { capture: true, passive: true }),
      navigator.stack.changed.connect(() => this.#onChange()),
      () => this.timer.stop(),
    ];
    this.#onChange();
  }

  close(): void {
    closeAll(this.#cleanups);
  }

  #onInput(event?: Event): void {
    // A touch may end after `close`.
    if (this.#phase === 'resetting' || !this.#cleanups.length) return;
    this.#beginVisit();
    this.timer.noteInput();
    if (event && /down|beforeinput|click/.test(event.type)) {
      this.#fields.noteLate(elementsOn(event));
    }
  }

  #onChange(): void {
    const { stack } = this.#space.navigator;
    if (this.#phase !== 'vacant' || !stack.showing().length) return;
    const request = stack.current()?.stackedRequest;
    this.#firstRequest ??= request;
    if (request !== this.#firstRequest) this.#beginVisit();
  }

  #beginVisit(): void {
    if (this.#phase !== 'vacant') return;
    this.#phase = 'visited';
    this.#fields.noteStart(subtreeOf(this.#space.host));
    this.timer.start();
  }

  #reset(): void {
    this.#phase = 'resetting';
    attempt(() => startOver(this.#space, this.#fields, this.#offsets));
    this.#fields = new Fields();
    this.#firstRequest = undefined;
    this.#phase = 'vacant';
    this.#onChange();
  }
}
