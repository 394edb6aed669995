import type { SpaceLink } from './space-link.js';
import type { ScreenSpaceElement } from './types.js';

/**
 * Stands for a space's element, even before the framework has made it. Until then it reads as an
 * empty space, and a call waits for a microtask, by when the render is in the page.
 * @param onRead Is called when any property but a method is read.
 */
export function standInFor(link: SpaceLink, onRead?: () => void): ScreenSpaceElement {
  const space = () => link.element ?? document.createElement('screen-space');
  return new Proxy({} as ScreenSpaceElement, {
    get(_, name) {
      const value: unknown = Reflect.get(space(), name);
      if (typeof value === 'function') {
        return (...args: unknown[]): unknown => {
          const call = () => value.apply(space(), args);
          return link.element ? call() : Promise.resolve().then(call);
        };
      }
      onRead?.();
      return value;
    },
    set: (_, name, value) => Reflect.set(space(), name, value),
    has: (_, name) => name in space(),
  });
}
