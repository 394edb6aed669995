/** Those that have joined. */
const joined = new Set<Radios>();

/**
 * Keeps a screen's choice among radios that have no form inside it. Those share one group with
 * their namesakes on every other screen, such as another copy of this one, and only one of a group
 * can be checked. So the active screen has the tick, and the others have their choices put by until
 * it is their turn.
 */
export class Radios {
  /**
   * Runs an action that may check radios on a screen that is not active, and gives the active ones
   * their ticks back.
   */
  static guard<T>(action: () => T): T {
    const active = [...joined].filter((radios) => !radios.#putBy);
    for (const radios of active) radios.putBy();
    const result = action();
    for (const radios of joined) radios.#note();
    for (const radios of active) radios.takeBack();
    return result;
  }

  readonly #screen: Element;
  /** The choice in each group, by name, while the screen is not active. */
  #putBy?: Map<string, HTMLInputElement> = new Map();

  constructor(screen: Element) {
    this.#screen = screen;
  }

  /**
   * Takes part until `leave`. Screens that are written out whole may well mean to share a group,
   * and never join.
   */
  join(): void {
    joined.add(this);
  }

  leave(): void {
    joined.delete(this);
    this.#putBy = new Map();
  }

  /** The choices that are put by, of which another screen may have the tick. */
  choices(): Set<Element> {
    this.#note();
    return new Set(this.#putBy?.values());
  }

  putBy(): void {
    this.#putBy ??= new Map();
    this.#note();
  }

  takeBack(): void {
    this.#note();
    for (const radio of this.#putBy?.values() ?? []) radio.checked = true;
    this.#putBy = undefined;
  }

  #note(): void {
    if (!this.#putBy || !joined.has(this)) return;
    for (const radio of this.#screen.querySelectorAll<HTMLInputElement>(
      'input[type=radio][name]:checked',
    )) {
      if (!this.#screen.contains(radio.form)) this.#putBy.set(radio.name, radio);
    }
  }
}
