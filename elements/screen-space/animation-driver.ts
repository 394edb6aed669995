import type { Dir } from '../../src/screens/dir.js';
import type { Scene, Timing, TransitionDriver } from '../../src/screens/driver.js';
import { transitionAnimations } from '../dom/transitions.js';
import { IS_SIMULATED } from '../dom/workarounds/simulated-dom.js';
import type { DomScreen } from '../game-screen/dom-screen.js';
import type { MovingScreen, Track } from './plugins.js';
import { timingIn } from './timing.js';
import { sampleScene, screenTrack } from './tracks.js';

/** This long into a transition, an entering screen has an edge in view. */
const ENTERED_MS = 50;
/**
 * Each call on the stack replaces every animation. So a scene with more screens than this waits
 * for a microtask, and a burst of calls animates only its last scene.
 */
const MAX_SCREENS_AT_ONCE = 8;

/**
 * Plays each scene as Web Animations of transform and opacity, which keep moving while script is
 * busy. Under a finger they are paused at the finger's pose.
 */
export class AnimationDriver implements TransitionDriver<DomScreen> {
  readonly #space: HTMLElement;
  readonly #moreTracks: (screens: MovingScreen[]) => Track[];
  #scene?: Scene<DomScreen>;
  /** The first animation is the clock of them all. */
  #animations: Animation[] = [];
  /** The timeline's time when the scene was set. */
  #playedAt: CSSNumberish | null = null;
  /** Whether the scene takes over from a transition that was under way. */
  #isContinuation = false;
  #done?: () => void;
  #enteredTimeout?: number;

  /** @param moreTracks It is asked for every scene, and given no screens for a scene at rest. */
  constructor(space: HTMLElement, moreTracks: (screens: MovingScreen[]) => Track[]) {
    this.#space = space;
    this.#moreTracks = moreTracks;
  }

  timing(dir: Dir): Timing {
    const timing = timingIn(this.#space, dir);
    // A hidden or simulated page runs no animations, and nobody should wait for them.
    return document.hidden || IS_SIMULATED ? { ...timing, duration: 0 } : timing;
  }

  elapsed(): number {
    return Number(this.#animations[0]?.currentTime ?? 0);
  }

  /** Skips to the end of the scene. */
  finish(): void {
    this.#done?.();
  }

  play(scene: Scene<DomScreen>, done: () => void): void {
    const now = IS_SIMULATED ? null : document.timeline.currentTime;
    const [clock] = this.#animations;
    const wasTransiting = this.#scene?.transiting;
    if (clock) this.#isContinuation = clock.startTime !== null || now !== this.#playedAt;
    if (!wasTransiting) this.#isContinuation = false;
    this.#cancel();
    this.#show(scene);
    this.#scene = scene;
    this.#playedAt = now;
    this.#done = scene.duration ? done : undefined;

    if (scene.screens.length > MAX_SCREENS_AT_ONCE) queueMicrotask(() => this.#animate(scene));
    else this.#animate(scene);

    if (scene.transiting) this.#enteredTimeout ??= this.#sendScrollOnceEntered();
    else if (wasTransiting) this.#sendScroll();
  }

  #animate(scene: Scene<DomScreen>): void {
    if (scene !== this.#scene) return;
    const { duration } = scene;
    const moving = scene.transiting ? sampleScene(scene) : [];
    const tracks = [...moving.map(screenTrack), ...this.#moreTracks(moving)];
    this.#animations = tracks.map(({ element, keyframes }) => {
      const animation = element.animate(keyframes, { duration: duration || 1, fill: 'both' });
      if (!duration) animation.pause();
      // Without a start time, the browser waits for the first frame, however long that takes.
      else if (this.#isContinuation) animation.startTime = this.#playedAt;
      transitionAnimations.add(animation);
      return animation;
    });
    if (duration) onEnd(this.#animations[0], this.#done!);
  }

  #cancel(): void {
    for (const animation of this.#animations.splice(0)) {
      onEnd(animation, null);
      animation.cancel();
      transitionAnimations.delete(animation);
    }
  }

  #show({ screens, active }: Scene<DomScreen>): void {
    const inSight = new Set(screens);
    for (const screen of this.#scene?.screens ?? []) {
      if (!inSight.has(screen)) screen.show(undefined, false);
    }
    for (const [level, screen] of screens.entries()) {
      if (screen !== active) screen.show(level, false);
    }
    // The active screen comes last, so that it can take the radio groups that the others give up.
    active?.show(screens.indexOf(active), true);
  }

  /** On a busy machine, the animations may start long after they were made. */
  #sendScrollOnceEntered(): number {
    return setTimeout(() => {
      const isTooEarly = this.#done && this.elapsed() < ENTERED_MS / 2;
      if (isTooEarly) this.#enteredTimeout = this.#sendScrollOnceEntered();
      else this.#sendScroll();
    }, ENTERED_MS);
  }

  /**
   * A virtual list renders the rows that are in view, and looks again only when a box around it
   * scrolls. Having measured while its screen was off to one side, it would stay empty.
   */
  #sendScroll(): void {
    clearTimeout(this.#enteredTimeout);
    this.#enteredTimeout = undefined;
    for (const { element } of this.#scene!.screens) element.dispatchEvent(new Event('scroll'));
  }
}

/** The page may finish or cancel any animation. */
function onEnd(animation: Animation, listener: (() => void) | null): void {
  animation.onfinish = listener;
  animation.oncancel = listener;
}
