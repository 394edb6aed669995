import { hasOwn } from '../../arrays.js';
import { MessageManager } from '../index.js';

export const utf8 = (text) => new TextEncoder().encode(text);

/** One byte for each character. */
export const latin1 = (text) => Uint8Array.from(text, (char) => char.charCodeAt(0));

/**
 * A manager over files in memory, with the names it read and the errors it reported. A function
 * stands for its result.
 */
export function managerOf(files, options = {}) {
  const reads = [];
  const errors = [];
  const manager = new MessageManager({
    locale: 'en-US',
    read(name) {
      reads.push(name);
      const file = hasOwn(files, name) ? files[name] : undefined;
      return typeof file === 'function' ? file() : file;
    },
    onError: (error) => errors.push(error.message),
    ...options,
  });
  return { manager, reads, errors };
}

/** Loads the bundle `shop` from the files. */
export async function shopOf(files, options = {}) {
  const made = managerOf(files, options);
  await made.manager.load('shop');
  return { ...made, shop: made.manager.getBundle('shop') };
}

export const entriesOf = (bundle) =>
  Object.fromEntries(bundle.getAllKeys('').map((key) => [key, bundle.get(key)]));

/** A file that arrives, or fails, when the test says so. */
export function heldFile() {
  const held = {};
  const promise = new Promise((resolve, reject) =>
    Object.assign(held, { arrive: resolve, fail: reject }),
  );
  return { ...held, read: () => promise };
}
