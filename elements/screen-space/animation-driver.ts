import type { Dir } from '../../src/screens/dir.js';
import type { FullPose, Scene, Timing, TransitionDriver } from '../../src/screens/driver.js';
import type { DomScreen } from '../game-screen/dom-screen.js';
import { escapersIn, holdsFixed } from '../shared/positioning.js';
import { SharedElements } from './shared-elements.js';
import { timingIn } from './timing.js';

/** Keyframes are joined by straight lines. This far apart, the eye cannot tell them from the curve. */
const KEYFRAME_MS = 20;
const MAX_KEYFRAMES = 60;
/** By now a screen that began out of sight has an edge in it. */
const ENTERED_MS = 50;

function keyframesOf(poses: FullPose[]): Keyframe[] {
  const fades = poses.some(({ alpha, visible }) => alpha < 1 || !visible);
  const turns = poses.some(({ rotation }) => rotation.w < 1);
  return poses.map(({ x, y, scale, alpha, rotation, visible }) => ({
    transform: `translate(${x * 100}%,${y * 100}%) scale(${scale})${turns ? ` perspective(200vmax) ${rotation.toCSS()}` : ''}`,
    ...(fades && { opacity: visible ? alpha : 0 }),
  }));
}

/**
 * Hands each scene to the browser whole, as Web Animations of transform and opacity. They keep moving while script is
 * busy, and need no frame from it. Under a finger they are paused at the finger's pose.
 */
export class AnimationDriver implements TransitionDriver {
  readonly #space: HTMLElement;
  readonly #shared: SharedElements;
  /** The fixed elements of the scrolled screens in this transition. */
  readonly #fixed = new Map<Element, Element[]>();
  #screens: DomScreen[] = [];
  #animations: Animation[] = [];
  /** The timeline's time when the scene was set. */
  #playedAt: unknown;
  #done?: () => void;
  #nudge?: number;

  constructor(space: HTMLElement) {
    this.#space = space;
    this.#shared = new SharedElements(space);
  }

  timing(dir: Dir): Timing {
    const timing = timingIn(this.#space, dir);
    // A hidden page runs no animations, and nobody should wait for them.
    return document.hidden ? { ...timing, duration: 0 } : timing;
  }

  elapsed(): number {
    return Number(this.#animations[0]?.currentTime ?? 0);
  }

  /** Skips to the end of the scene. */
  finish(): void {
    this.#done?.();
  }

  play(scene: Scene, done: () => void): void {
    const { duration, transiting } = scene;
    const screens = scene.screens as DomScreen[];
    const now = document.timeline.currentTime;
    const wasTransiting = this.#animations.length > 0;
    // From rest, the browser starts once the first frame is ready, however long its layout takes. Else there is no pause.
    const carriesOn =
      wasTransiting && (this.#animations[0].startTime !== null || now !== this.#playedAt);
    for (const animation of this.#animations) {
      animation.onfinish = animation.oncancel = null;
      animation.cancel();
    }
    for (const screen of this.#screens)
      if (!screens.includes(screen)) screen.show(undefined, false);
    // The active one comes last, and takes over what the others have let go of.
    const active = scene.active as DomScreen | undefined;
    for (const [level, screen] of screens.entries())
      if (screen !== active) screen.show(level, false);
    active?.show(screens.indexOf(active), true);
    if (!transiting) this.#fixed.clear();
    this.#screens = screens;
    this.#playedAt = now;
    this.#done = duration ? done : undefined;
    this.#shared.setScreens(transiting ? screens.slice(-2).map(({ element }) => element) : []);

    this.#animations = (transiting ? this.#tracksOf(scene) : []).map(([element, keyframes]) => {
      const animation = element.animate(keyframes, { duration: duration || 1, fill: 'both' });
      if (!duration) animation.pause();
      else if (carriesOn) animation.startTime = now;
      return animation;
    });
    if (duration) this.#animations[0].onfinish = this.#animations[0].oncancel = done;

    if (transiting) this.#nudge ??= setTimeout(() => this.#tellMoved(), ENTERED_MS);
    else if (wasTransiting) this.#tellMoved();
  }

  #tracksOf({ screens, duration, posesAt }: Scene): [Element, Keyframe[]][] {
    const steps = Math.min(MAX_KEYFRAMES, Math.ceil(duration / KEYFRAME_MS) || 1);
    const samples = Array.from({ length: steps + 1 }, (_, step) =>
      posesAt((duration * step) / steps),
    );
    return [
      ...screens.map((screen, level): [Element, Keyframe[]] => [
        (screen as DomScreen).element,
        keyframesOf(samples.map((poses) => poses[level])),
      ]),
      ...screens.flatMap((screen) => this.#steadying((screen as DomScreen).element)),
      ...this.#shared.keyframes(samples.map((poses) => poses.at(-1)!.presence)),
    ];
  }

  /** While a screen has a transform, its fixed elements are placed in its content. This undoes its scrolling for them. */
  #steadying(screen: Element): [Element, Keyframe[]][] {
    if (!screen.hasAttribute('data-screen-overflow')) return [];
    const { scrollLeft, scrollTop } = screen;
    if (!(scrollLeft || scrollTop) || holdsFixed(getComputedStyle(screen))) return [];
    if (!this.#fixed.has(screen)) this.#fixed.set(screen, escapersIn(screen).fixed);
    const keyframe: Keyframe = { translate: `${scrollLeft}px ${scrollTop}px`, composite: 'add' };
    return this.#fixed.get(screen)!.map((element) => [element, [keyframe, keyframe]]);
  }

  /**
   * A virtual list renders the rows that are in view, and looks again only when a box around it scrolls. Having
   * measured while its screen was off to one side, it would stay empty.
   */
  #tellMoved(): void {
    clearTimeout(this.#nudge);
    this.#nudge = undefined;
    for (const { element } of this.#screens) element.dispatchEvent(new Event('scroll'));
  }
}
