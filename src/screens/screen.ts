import type { Clock, FrameSource } from '../frame/frame-manager.js';
import { Quaternion } from '../math/quaternion.js';
import type { AutoCloseable, Closeable } from '../react/closeable.js';
import type { Signal } from '../react/signal.js';
import { Value, type ValueView } from '../react/value.js';
import type { Dir } from './dir.js';
import type { Entry } from './entry.js';
import { FrameRelay } from './frame-relay.js';

export interface Size {
  readonly width: number;
  readonly height: number;
}

/** Where to draw a screen: moved by `x` and `y` pixels, then scaled and turned about its center. */
export interface Layer {
  x: number;
  y: number;
  scale: number;
  alpha: number;
  readonly rotation: Quaternion;
  visible: boolean;
}

/**
 * One screen of a `ScreenSpace`. The space calls its hooks in the order
 * `init (wake (gainedFocus lostFocus)* sleep)* dispose`. An override need not call `super`.
 */
export class Screen implements FrameSource {
  readonly layer: Layer = {
    x: 0,
    y: 0,
    scale: 1,
    alpha: 1,
    rotation: new Quaternion(),
    visible: false,
  };
  /** @internal */
  readonly frameRelay = new FrameRelay();
  /** The frame manager's signal of this name, while the screen shows and no overlay covers it. */
  readonly update: Signal<Clock> = this.frameRelay.update;
  /** The same, and once for a screen that is first shown, or is resized, under an overlay. */
  readonly paint: Signal<Clock> = this.frameRelay.paint;

  /** Its place in a space, from `init` to `dispose`. @internal */
  stackEntry?: Entry;
  /** @internal */
  readonly spaceSize = new Value<Size>({ width: 0, height: 0 });
  /** @internal */
  readonly untilSleep: AutoCloseable[] = [];

  /** It has joined a space. */
  init(): void {}

  /** It may soon be seen. A returned promise holds the transition, and undoes it by rejecting. */
  wake(): void | Promise<unknown> {}

  /** It is at rest on top. */
  gainedFocus(): void {}

  /** It has begun to move, or is about to go. */
  lostFocus(): void {}

  /** It cannot be seen without another `wake`. */
  sleep(): void {}

  /** It has left the space. It may be added again. */
  dispose(): void {}

  /** Asked once before it is closed, by any route. `false`, or a promise of `false`, refuses; so does an error. */
  canLeave(): boolean | Promise<boolean> {
    return true;
  }

  /** Whether a back swipe may start. By default, unless the game has scrolled `layer` along that axis. */
  canUntrans(dir: Dir): boolean {
    return this.transiting() || !(dir.x * this.layer.x || dir.y * this.layer.y);
  }

  /** Whether the screen below shows through, and stays where it is. */
  isOverlay(): boolean {
    return false;
  }

  awake(): boolean {
    return !!this.stackEntry?.awake;
  }

  transiting(): boolean {
    return !!this.stackEntry?.transiting;
  }

  /** The size of the space, unless overridden. */
  size(): Size {
    return this.spaceSize.get();
  }

  sizeValue(): ValueView<Size> {
    return this.spaceSize;
  }

  closeOnSleep(closeable: AutoCloseable): void {
    if (typeof closeable !== 'function' && !closeable?.close) {
      throw new TypeError(
        `closeOnSleep takes a function or an object with close(), not ${closeable}`,
      );
    }
    this.untilSleep.push(closeable);
  }

  toString(): string {
    return this.constructor.name;
  }
}

/** A screen whose UI exists only while it is awake. An override of `wake` must call `super`. */
export abstract class UIScreen<UI = unknown> extends Screen {
  /** What `createUI` returned, while awake. */
  ui?: UI;

  /** Builds the UI. If the result has a `close` method, that is called on sleep. */
  abstract createUI(): UI;

  override wake(): void | Promise<unknown> {
    const ui = (this.ui = this.createUI());
    this.closeOnSleep(() => {
      this.ui = undefined;
      (ui as Partial<Closeable> | undefined)?.close?.();
    });
  }
}
