import { report } from '../../src/errors.js';
import { isCopyOf, SourceChanges } from './copies.js';
import { type HandlersByProp, Listeners } from './listeners.js';
import type { SpaceLink } from './space-link.js';
import { type Rendering, Stay } from './stay.js';
import { Store } from './store.js';
import type { GameScreenElement } from './types.js';

/** What a `Screen` must render for one stay. */
export interface Content {
  stay: Stay;
  rendering: Rendering;
  /** Whether it goes into a copy, and not into the element that the framework made. */
  isInCopy: boolean;
}

/** Follows the stays of a `Screen`'s element, and of its copies. */
export class ScreenLink {
  readonly contents = new Store<Content[]>([]);
  readonly #space: SpaceLink;
  readonly #stays = new Map<GameScreenElement, Stay>();
  readonly #listeners = new Listeners();
  readonly #changes = new SourceChanges();
  #source?: GameScreenElement;

  constructor(space: SpaceLink) {
    this.#space = space;
  }

  get #copies(): GameScreenElement[] {
    return [...this.#stays.keys()].filter((element) => element !== this.#source);
  }

  /** To be called each time that the framework has written these props to the element. */
  update(source: GameScreenElement, propNames: string[], handlers: HandlersByProp): void {
    this.#listeners.update(handlers);
    if (!this.#source) this.#attach(source);
    if (source.multiple) this.#changes.passOn(source, propNames, this.#copies);
  }

  /** The copies go with their source, and so leave the stack. */
  close(): void {
    this.#space.initListeners.delete(this.#onInit);
    for (const stay of this.#stays.values()) stay.close();
    for (const copy of this.#copies) copy.remove();
    this.#stays.clear();
  }

  #attach(source: GameScreenElement): void {
    this.#source = source;
    this.#listeners.add(source);
    this.#space.initListeners.add(this.#onInit);
    // React puts a hidden `<Activity>` in the page, where its space starts, and tells of it later.
    for (const screen of source.closest('screen-space')?.screens ?? []) {
      const stay = this.#onInit(screen);
      if (screen.awake) stay?.render().catch(report);
    }
  }

  readonly #onInit = (screen: GameScreenElement): Stay | undefined => {
    const source = this.#source!;
    if (screen !== source && !isCopyOf(source, screen)) return;
    const stay = new Stay(screen, () => this.#publish());
    const end = () => {
      stay.close();
      if (screen !== source) this.#listeners.forget(screen);
      if (this.#stays.delete(screen)) this.#publish();
    };
    this.#stays.set(screen, stay);
    if (screen !== source) this.#listeners.add(screen);
    screen.addEventListener('screen-dispose', end, { once: true });
    return stay;
  };

  #publish(): void {
    const contentOf = (stay: Stay) => {
      const { rendering, element } = stay;
      return rendering ? { stay, rendering, isInCopy: element !== this.#source } : [];
    };
    this.contents.set([...this.#stays.values()].flatMap(contentOf));
  }
}
