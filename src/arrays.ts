// In place of the built-ins that Chromium 85 lacks: `at`, `findLast`, `toReversed` and `hasOwn`.

export function lastOf<T>(items: readonly T[]): T | undefined {
  return items[items.length - 1];
}

/** -1 if there is none. */
export function findLastIndex<T>(items: readonly T[], test: (item: T) => unknown): number {
  let index = items.length - 1;
  while (index >= 0 && !test(items[index])) index--;
  return index;
}

export function findLast<T>(items: readonly T[], test: (item: T) => unknown): T | undefined {
  return items[findLastIndex(items, test)];
}

export function reversed<T>(items: readonly T[]): T[] {
  return [...items].reverse();
}

export function hasOwn(object: object, key: PropertyKey): boolean {
  return Object.prototype.hasOwnProperty.call(object, key);
}
