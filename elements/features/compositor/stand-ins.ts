// While the browser's offsets are behind, members of the scroller stand in for the built-in ones.
import type { Axis } from '../../dom/axes.js';

export interface Scripting {
  /** Gives the offset, unless the browser's is true. */
  offset(axis: Axis): number | undefined;
  /** The same for the content's length. */
  length(axis: Axis): number | undefined;
  /** Lets a script scroll. */
  scroll(action: () => void, behavior?: ScrollBehavior): void;
}

const OFFSETS = [
  ['scrollLeft', 'x'],
  ['scrollTop', 'y'],
] as const;
const LENGTHS = [
  ['scrollWidth', 'x'],
  ['scrollHeight', 'y'],
] as const;
const METHODS = ['scroll', 'scrollTo', 'scrollBy'] as const;

/** Returns the way to take them off again. A member that the page has replaced is left alone. */
export function standIn(host: Element, scripting: Scripting): () => void {
  const builtIns: Element = Object.getPrototypeOf(host);
  const read = (name: keyof Element) => Reflect.get(builtIns, name, host) as number;
  const defined: string[] = [];
  const define = (name: string, member: PropertyDescriptor) => {
    if (Object.getOwnPropertyDescriptor(host, name)) return;
    Object.defineProperty(host, name, { ...member, configurable: true });
    defined.push(name);
  };

  for (const [name, axis] of OFFSETS) {
    define(name, {
      get: () => scripting.offset(axis) ?? read(name),
      set: (offset) => scripting.scroll(() => Reflect.set(builtIns, name, offset, host)),
    });
  }
  for (const [name, axis] of LENGTHS) {
    define(name, { get: () => scripting.length(axis) ?? read(name) });
  }
  for (const name of METHODS) {
    const value = (...args: [ScrollToOptions?]) => {
      let result;
      const call = () => {
        result = Reflect.apply(builtIns[name], host, args);
      };
      scripting.scroll(call, args[0]?.behavior);
      return result;
    };
    define(name, { value, writable: true });
  }
  return () => {
    for (const name of defined) Reflect.deleteProperty(host, name);
  };
}
