import { subtreeOf } from '../dom/tree.js';

/**
 * Silences a closed screen. Content from a template needs none of this: the browser pauses what
 * leaves the page.
 */
export class Media {
  readonly #screen: Element;
  /** What began by itself, and so should again when the screen next opens. */
  #autoplaying: HTMLMediaElement[] = [];

  constructor(screen: Element) {
    this.#screen = screen;
  }

  pause(): void {
    const playing = subtreeOf(this.#screen).filter(
      (each): each is HTMLMediaElement => each instanceof HTMLMediaElement && !each.paused,
    );
    for (const player of playing) player.pause();
    this.#autoplaying = playing.filter(({ autoplay }) => autoplay);
  }

  resume(): void {
    for (const player of this.#autoplaying.splice(0)) {
      // As with the attribute itself, a browser that refuses does so in silence.
      if (player.isConnected) player.play().catch(() => {});
    }
  }
}
