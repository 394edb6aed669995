import { checkNumber } from '../errors.js';
import type { FrameManager } from '../frame/frame-manager.js';
import type { Size } from './base-screen.js';
import { LayerDriver } from './layer-driver.js';
import { Dir } from './public-dir.js';
import type { Screen } from './screen.js';
import { Stack } from './stack.js';

export interface ScreenSpaceOptions extends Partial<Size> {
  /** Of a whole transition. Default: 350 ms. */
  duration?: number;
  /** Takes the share of the time, and gives the share of the way. */
  easing?: (share: number) => number;
}

/**
 * A stack of screens laid out in 2D, for a game that draws them itself from their layers. Each call
 * changes the stack as soon as the guards agree, and the picture follows. Bad input throws. The
 * promises resolve to true when done and to false when refused or undone; they reject when a screen
 * fails to load.
 */
export class ScreenSpace extends Stack<Screen> {
  static readonly UP = Dir.UP;
  static readonly DOWN = Dir.DOWN;
  static readonly LEFT = Dir.LEFT;
  static readonly RIGHT = Dir.RIGHT;
  static readonly IN = Dir.IN;
  static readonly OUT = Dir.OUT;
  static readonly FLIP = Dir.FLIP;

  constructor(frames: FrameManager, options: ScreenSpaceOptions = {}) {
    if (!frames?.paint) throw new TypeError(`A ScreenSpace needs a FrameManager, not ${frames}`);
    const { width = 0, height = 0, duration, easing } = options;
    super(frames, new LayerDriver(frames, duration, easing));
    this.setSize(width, height);
  }

  /** The size of the view, in the units of layers and pointer events. */
  override setSize(width: number, height: number): void {
    super.setSize(checkNumber('width', width), checkNumber('height', height));
  }

  override initAdd(screen: Screen, dir?: Dir): void {
    if (this.reconciler.started) throw new Error(`Cannot initAdd ${screen} after the first add`);
    super.initAdd(screen, dir);
  }

  /** @internal */
  protected override checkTypes(screen: Screen, dir: Dir): void {
    if (!screen?.frameRelay) throw new TypeError(`Expected a Screen, not ${screen}`);
    if (!dir?.enter) throw new TypeError(`Expected a Dir, not ${dir}`);
  }

  /** 0 is the top. */
  screen(index: number): Screen {
    const screens = [...this];
    checkNumber('index', index, `below the count of ${screens.length} screens`, index in screens);
    return screens[index];
  }
}
