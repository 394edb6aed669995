export interface Resolvers<T> {
  promise: Promise<T>;
  resolve(value: T): void;
}

/** A promise that its holder resolves. `Promise.withResolvers` needs Node 22. */
export function withResolvers<T = void>(): Resolvers<T> {
  let resolve!: (value: T) => void;
  const promise = new Promise<T>((settle) => {
    resolve = settle;
  });
  return { promise, resolve };
}
