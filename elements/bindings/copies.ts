// The copies that a space makes of a `multiple` screen.
import type { GameScreenElement } from './types.js';

export function isCopyOf(source: GameScreenElement, screen: GameScreenElement): boolean {
  const isAlike = source.multiple && screen.multiple && screen.name === source.name;
  // A space puts each new copy right after its source.
  const isPlaced = source.name
    ? screen.parentNode === source.parentNode
    : screen.previousSibling === source;
  return screen !== source && isAlike && isPlaced;
}

/** Passes on to the copies what a render has changed in their source, and leaves the rest alone. */
export class SourceChanges {
  #props = new Map<string, unknown>();
  #styles = new Map<string, unknown>();

  /** @param names The props that the framework has just written to the source. */
  passOn(source: GameScreenElement, names: string[], copies: GameScreenElement[]): void {
    const shared = [...names, ...this.#props.keys()].filter((name) => !/^(id|style)$/.test(name));
    const read = (name: string) =>
      name in source ? Reflect.get(source, name) : source.getAttribute(name);
    const props = new Map(shared.map((name) => [name, read(name)]));
    // A copy has inline styles of the space's too, so the styles go one by one.
    const styleNames = [...Array.from(source.style), ...this.#styles.keys()];
    const styles = new Map(styleNames.map((name) => [name, source.style.getPropertyValue(name)]));

    for (const copy of copies) {
      for (const [name, value] of props) {
        if (value !== this.#props.get(name)) write(copy, name, value);
      }
      for (const [name, value] of styles) {
        if (value !== this.#styles.get(name)) copy.style.setProperty(name, value);
      }
    }
    this.#props = props;
    this.#styles = styles;
  }
}

function write(element: Element, name: string, value: unknown): void {
  if (name in element) Reflect.set(element, name, value);
  else if (value === null) element.removeAttribute(name);
  else element.setAttribute(name, value as string);
}
