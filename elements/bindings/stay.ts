import { type Resolvers, withResolvers } from '../../src/signals/promises.js';
import { listen } from '../dom/listen.js';
import { Store } from './store.js';
import type { GameScreenElement, ScreenState } from './types.js';

let renderingCount = 0;

/** One try at rendering a stay's content. The wake is held until the try has an outcome. */
export class Rendering {
  readonly key: number;
  status: 'pending' | 'committed' | 'failed' = 'pending';
  readonly outcome: Resolvers<unknown> = withResolvers();
  /** What the content needs before it can show, besides being committed. */
  readonly needs: Promise<unknown>[] = [];
  readonly #onFailed: () => void;

  constructor(onFailed: () => void) {
    renderingCount++;
    this.key = renderingCount;
    this.#onFailed = onFailed;
  }

  commit(): void {
    if (this.status !== 'pending') return;
    this.status = 'committed';
    this.outcome.resolve(Promise.all(this.needs));
  }

  fail(error: unknown): void {
    if (this.status !== 'pending') return;
    this.status = 'failed';
    this.outcome.resolve(Promise.reject(error));
    this.#onFailed();
  }
}

/** A screen's time in the stack, from `screen-init` to `screen-dispose`. */
export class Stay {
  readonly element: GameScreenElement;
  readonly state: Store<ScreenState>;
  /** The content is first rendered at a wake, since a deep link wakes only the top two screens. */
  rendering?: Rendering;
  readonly #onRenderingChanged: () => void;
  readonly #unlisten: () => void;

  constructor(element: GameScreenElement, onRenderingChanged: () => void) {
    this.element = element;
    this.#onRenderingChanged = onRenderingChanged;
    this.state = new Store({
      element,
      params: element.params,
      focused: element.closest('screen-space')?.focused === element,
      playing: element.playing,
      setParams: (params) => element.setParams(params),
      answer: (value) => element.answer(value),
    });
    const update = (changes: Partial<ScreenState>) =>
      this.state.set({ ...this.state.get(), ...changes });
    this.#unlisten = listen(element, {
      'screen-wake': (event) => {
        if (this.rendering?.status !== 'committed') event.waitUntil(this.render());
      },
      'screen-focus': () => update({ focused: true }),
      'screen-blur': () => update({ focused: false }),
      'screen-params': () => update({ params: element.params }),
      'play-start': () => update({ playing: true }),
      'play-stop': () => update({ playing: false }),
    });
  }

  /** Has the content rendered, unless that is under way. Resolves once the content can show. */
  render(): Promise<unknown> {
    const rendering =
      this.rendering ??
      new Rendering(() => {
        // The next wake tries again.
        this.rendering = undefined;
        this.#onRenderingChanged();
      });
    this.rendering = rendering;
    this.#onRenderingChanged();
    return rendering.outcome.promise;
  }

  close(): void {
    this.#unlisten();
    // Content that will never come must not be waited for.
    this.rendering?.commit();
  }
}
