import { attempt } from '../../../src/errors.js';
import type { OverlaySurface, Sprite } from '../../../src/frame/media-overlay.js';
import type { Rect } from '../../../src/math/rect.js';

/** A canvas over the whole viewport, which the pointer and assistive technology pass through. */
export class CanvasSurface implements OverlaySurface<CanvasRenderingContext2D> {
  readonly #canvas = document.createElement('canvas');
  readonly #context = this.#canvas.getContext('2d')!;

  constructor() {
    const canvas = this.#canvas;
    canvas.style.cssText =
      'all:initial;position:fixed;top:0;left:0;width:100%;height:100%;z-index:2147483647;pointer-events:none';
    canvas.setAttribute('aria-hidden', 'true');
    // As a popover it is above dialogs and a full-screen game too.
    canvas.popover = 'manual';
    document.documentElement.append(canvas);
    canvas.showPopover?.();
  }

  prepare(): boolean {
    const canvas = this.#canvas;
    const box = canvas.getBoundingClientRect();
    const width = Math.round(box.width * devicePixelRatio);
    const height = Math.round(box.height * devicePixelRatio);
    if (canvas.width === width && canvas.height === height) return false;
    Object.assign(canvas, { width, height });
    return true;
  }

  repaint(region: Rect, sprites: Sprite<CanvasRenderingContext2D>[]): void {
    const context = this.#context;
    context.save();
    this.#clip(region);
    context.clearRect(0, 0, this.#canvas.width, this.#canvas.height);
    for (const sprite of sprites) {
      context.save();
      this.#clip(sprite.bounds);
      context.scale(devicePixelRatio, devicePixelRatio);
      attempt(() => sprite.paint(context, sprite.bounds.toDOMRect()));
      context.restore();
    }
    context.restore();
  }

  close(): void {
    this.#canvas.remove();
  }

  /** Clips to whole device pixels, since a soft edge would leave a trail. */
  #clip({ min, max }: Rect): void {
    const context = this.#context;
    const left = Math.floor(min.x * devicePixelRatio);
    const top = Math.floor(min.y * devicePixelRatio);
    const right = Math.ceil(max.x * devicePixelRatio);
    const bottom = Math.ceil(max.y * devicePixelRatio);
    context.beginPath();
    context.rect(left, top, right - left, bottom - top);
    context.clip();
    context.beginPath();
  }
}
