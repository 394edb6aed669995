import type { SpaceLink } from './space-link.js';
import type { ScreenSpaceElement } from './types.js';

/**
 * Stands for a space's element, even before the framework has made it. Until then it reads as an
 * empty space, and its methods find the element when they are called.
 * @param onRead Is called when any property but a method is read.
 */
export function standInFor(link: SpaceLink, onRead?: () => void): ScreenSpaceElement {
  const space = () => link.element ?? document.createElement('screen-space');
  return new Proxy({} as ScreenSpaceElement, {
    get(_, name) {
      const value: unknown = Reflect.get(space(), name);
      if (typeof value === 'function') {
        return (...args: unknown[]): unknown => value.apply(space(), args);
      }
      onRead?.();
      return value;
    },
    set: (_, name, value) => Reflect.set(space(), name, value),
    has: (_, name) => name in space(),
  });
}
