import type { Dir } from '../../src/screens/dir.js';
import type { Scene, Timing, TransitionDriver } from '../../src/screens/driver.js';
import { transitionAnimations } from '../dom/transitions.js';
import type { DomScreen } from '../game-screen/dom-screen.js';
import type { MovingScreen, Track } from './plugins.js';
import { timingIn } from './timing.js';
import { sample, screenTrack } from './tracks.js';

/** By now a screen that began out of sight has an edge in it. */
const ENTERED_MS = 50;

/**
 * Hands each scene to the browser whole, as Web Animations of transform and opacity. They keep
 * moving while script is busy, and need no frame from it. Under a finger they are paused at the
 * finger's pose.
 */
export class AnimationDriver implements TransitionDriver<DomScreen> {
  readonly #space: HTMLElement;
  readonly #moreTracks: (screens: MovingScreen[]) => Track[];
  #screens: DomScreen[] = [];
  /** The first one is the clock of them all. */
  #animations: Animation[] = [];
  /** The timeline's time when the scene was set. */
  #playedAt: unknown;
  #done?: () => void;
  #enteredTimeout?: number;

  /** @param moreTracks Asked for every scene, with no screens for one at rest. */
  constructor(space: HTMLElement, moreTracks: (screens: MovingScreen[]) => Track[]) {
    this.#space = space;
    this.#moreTracks = moreTracks;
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

  play(scene: Scene<DomScreen>, done: () => void): void {
    const { duration, transiting } = scene;
    const now = document.timeline.currentTime;
    const [clock] = this.#animations;
    // From rest, the browser starts once the first frame is ready, however long its layout takes.
    // Else there is no pause.
    const carriesOn = clock && (clock.startTime !== null || now !== this.#playedAt);
    this.#cancel();
    this.#show(scene);
    this.#playedAt = now;
    this.#done = duration ? done : undefined;

    this.#animations = this.#tracksOf(scene).map(({ element, keyframes }) => {
      const animation = element.animate(keyframes, { duration: duration || 1, fill: 'both' });
      if (!duration) animation.pause();
      else if (carriesOn) animation.startTime = now;
      transitionAnimations.add(animation);
      return animation;
    });
    if (duration) onEnd(this.#animations[0], done);

    if (transiting) this.#enteredTimeout ??= this.#tellOnceEntered();
    else if (clock) this.#tellMoved();
  }

  #cancel(): void {
    for (const animation of this.#animations) {
      onEnd(animation, null);
      animation.cancel();
      transitionAnimations.delete(animation);
    }
  }

  #show({ screens, active }: Scene<DomScreen>): void {
    for (const screen of this.#screens) {
      if (!screens.includes(screen)) screen.show(undefined, false);
    }
    for (const [level, screen] of screens.entries()) {
      if (screen !== active) screen.show(level, false);
    }
    // The active one comes last, and takes over what the others have let go of.
    active?.show(screens.indexOf(active), true);
    this.#screens = screens;
  }

  #tracksOf(scene: Scene<DomScreen>): Track[] {
    const moving = scene.transiting ? sample(scene) : [];
    return [...moving.map(screenTrack), ...this.#moreTracks(moving)];
  }

  /** On a busy machine, the animations may start long after they were made. */
  #tellOnceEntered(): number {
    return setTimeout(() => {
      const isTooEarly = this.#done && this.elapsed() < ENTERED_MS / 2;
      if (isTooEarly) this.#enteredTimeout = this.#tellOnceEntered();
      else this.#tellMoved();
    }, ENTERED_MS);
  }

  /**
   * A virtual list renders the rows that are in view, and looks again only when a box around it
   * scrolls. Having measured while its screen was off to one side, it would stay empty.
   */
  #tellMoved(): void {
    clearTimeout(this.#enteredTimeout);
    this.#enteredTimeout = undefined;
    for (const { element } of this.#screens) element.dispatchEvent(new Event('scroll'));
  }
}

/** The page may finish or cancel any animation. */
function onEnd(animation: Animation, listener: (() => void) | null): void {
  animation.onfinish = listener;
  animation.oncancel = listener;
}
