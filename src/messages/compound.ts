// The wire format: `key|arg|arg`, `~tainted text` and `%bundle:key`.
import { quote, textOf } from './describe.js';
import { MAX_NESTING } from './limits.js';

export function taint(text: unknown): string {
  return `~${textOf(text)}`;
}

export function isTainted(key: string): boolean {
  return key[0] === '~';
}

export function compose(key: string, args: readonly unknown[]): string {
  const escape = (arg: unknown) =>
    textOf(arg ?? '').replace(/[\\|]/g, (char) => (char === '|' ? '\\!' : '\\\\'));
  return [key, ...args.map(escape)].join('|');
}

/**
 * The key and the unescaped arguments of a compound key. Its first `|` or tab decides which one
 * separates them.
 */
export function decompose(compound: string): string[] {
  const separator = /[|\t]/.exec(compound);
  if (!separator) return [compound];
  const unescape = (arg: string) =>
    arg.replace(/\\(.)/gs, (_, char: string) => (char === '!' ? '|' : char));
  return compound.split(separator[0]).map((part, index) => (index ? unescape(part) : part));
}

export function qualify(bundle: string, key: string): string {
  if (/[%:|\t]/.test(bundle)) {
    throw new RangeError(`The bundle name ${quote(bundle)} must not contain %, :, | or a tab`);
  }
  return `%${bundle}:${key}`;
}

/** The bundle name and the rest of a qualified key, or `undefined` for any other key. */
export function unqualify(key: string): [bundle: string, key: string] | undefined {
  const match = key[0] === '%' && /^%([^:|\t]*):/.exec(key);
  return match ? [match[1], key.slice(match[0].length)] : undefined;
}

/** Adds the name of every bundle that a compound key refers to, in its arguments too. */
export function collectBundles(compound: string, names: Set<string>, depth = 0): Set<string> {
  if (isTainted(compound) || depth > MAX_NESTING) return names;
  const qualified = unqualify(compound);
  if (qualified) return collectBundles(qualified[1], names.add(qualified[0]), depth + 1);
  for (const arg of decompose(compound).slice(1)) collectBundles(arg, names, depth + 1);
  return names;
}
