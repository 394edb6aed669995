import type { Clock, FrameSource } from '../frame/frame-loop.js';
import type { AutoCloseable } from '../signals/closeable.js';
import type { Signal } from '../signals/signal.js';
import { Value, type ValueView } from '../signals/value.js';
import type { Dir } from './dir.js';
import { FrameRelay } from './frame-relay.js';

export interface Size {
  readonly width: number;
  readonly height: number;
}

/** What a screen knows of its entry in a stack. */
export interface EntryState {
  readonly stacked: boolean;
  /** @internal */
  readonly arrived: boolean;
  readonly awake: boolean;
  readonly transiting: boolean;
  readonly loading?: Promise<unknown>;
  /** @internal */
  readonly failed?: 'onTop' | 'below';
}

/** What a stack needs of a screen, however that is shown. */
export abstract class BaseScreen implements FrameSource {
  /** @internal */
  readonly frameRelay = new FrameRelay();
  /** The frame manager's signal of this name, while the screen shows and no overlay covers it. */
  readonly update: Signal<Clock> = this.frameRelay.update;
  /** The same, and once for a screen that is first shown, or is resized, under an overlay. */
  readonly paint: Signal<Clock> = this.frameRelay.paint;

  /** The screen's entry, from `init` to `dispose`. @internal */
  stackEntry?: EntryState;
  /** @internal */
  readonly spaceSize = new Value<Size>({ width: 0, height: 0 });
  /** @internal */
  readonly untilSleep: AutoCloseable[] = [];

  abstract init(): void;
  abstract wake(): void | Promise<unknown>;
  abstract gainedFocus(): void;
  abstract lostFocus(): void;
  abstract sleep(): void;
  abstract dispose(): void;
  abstract canLeave(): boolean | Promise<boolean>;
  abstract canUntrans(dir: Dir): boolean;
  abstract isOverlay(): boolean;

  /** What must load before the screen can wake, if anything. @internal */
  loadingForWake?(): Promise<unknown> | undefined;
  /** It has become the active screen, which takes input. It may still be moving. @internal */
  gainedInput?(): void;
  /** @internal */
  lostInput?(): void;
  /** Whether a finger may undo the call that closed it. By default it may. @internal */
  canReturn?(): boolean;
  /** If so, it is still painted whenever it shows, even under an overlay. @internal */
  updatesOnlyWithFocus?(): boolean;
  /** Whether it must not sleep under other screens. @internal */
  staysAwake?(): boolean;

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
}
