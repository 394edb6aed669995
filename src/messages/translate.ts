// Follows a key through its bundles, arguments and references to a text.
import { decompose, headOf, isTainted, unqualify } from './compound.js';
import { quote, reasonOf, textOf } from './describe.js';
import type { Dictionary } from './dictionary.js';
import { isNumeral } from './format/arguments.js';
import type { Scope } from './format/format.js';
import {
  checkLength,
  checkNesting,
  checkReferences,
  MAX_NESTING,
  MAX_TEXT_CHARS,
  Runaway,
} from './limits.js';
import { namespaceBundle } from './names.js';

type Args = readonly unknown[];

/** Never throws: a problem is reported, and gives `key` or `key(a, b)`. */
export function translate(
  dictionary: Dictionary,
  key: string,
  args: Args,
  isCompound: boolean,
): string {
  try {
    return new Translation().ofKey(dictionary, key, args, isCompound, 0);
  } catch (error) {
    dictionary.report(`Cannot translate ${quote(key)}: ${reasonOf(error)}`);
    return fallback(key, args);
  }
}

/** Whether a key of any kind leads to a message. The keys among its arguments need not. */
export function exists(dictionary: Dictionary, key: string, depth = 0): boolean {
  if (dictionary.text(key) !== undefined) return true;
  if (isTainted(key) || depth > MAX_NESTING || key.length > MAX_TEXT_CHARS) return false;
  const qualified = qualifiedIn(dictionary, key, true);
  if (qualified) {
    const other = dictionary.peek(qualified[0]);
    return !!other && exists(other, qualified[1], depth + 1);
  }
  const [head, first] = decompose(key);
  return first !== undefined && !!dictionary.find(head, [first.replace(/^~/, '')]);
}

/** As `unqualify`, but a key that the dictionary has, such as `%0 sold at: %1`, is no such key. */
function qualifiedIn(dictionary: Dictionary, key: string, isCompound: boolean) {
  const qualified = unqualify(key);
  if (!qualified || dictionary.knows(key)) return undefined;
  return isCompound && dictionary.knows(headOf(key)) ? undefined : qualified;
}

/** One call of `get` or `xlate`. */
class Translation {
  #references = 0;

  ofKey(
    dictionary: Dictionary,
    key: string,
    args: Args,
    isCompound: boolean,
    depth: number,
  ): string {
    if (isTainted(key)) return key.slice(1);
    checkNesting('it', depth);
    checkLength('it', key.length);
    const qualified = qualifiedIn(dictionary, key, isCompound);
    if (qualified) {
      const other = dictionary.open(qualified[0]);
      return other
        ? this.ofKey(other, qualified[1], args, isCompound, depth + 1)
        : fallback(key, args);
    }
    if (!isCompound) return this.#format(dictionary, key, args, 0);

    const [head, ...parts] = decompose(key);
    // A key may have a bar of its own, as keys that are English sentences do.
    if (parts.length && dictionary.text(key) !== undefined && !dictionary.knows(head)) {
      return this.#format(dictionary, key, args, 0);
    }
    let length = 0;
    const translated = parts.map((part) => {
      // `compose('m.gems', 3)` is common, and its number is no missing key.
      const isLiteral = (!part || isNumeral(part)) && dictionary.text(part) === undefined;
      const text = isLiteral ? part : this.ofKey(dictionary, part, [], true, depth + 1);
      length += text.length;
      checkLength('the result', length);
      return text;
    });
    return this.#format(dictionary, head, [...translated, ...args], 0);
  }

  /** @param depth How many references led here. */
  #format(dictionary: Dictionary, key: string, args: Args, depth: number): string {
    const message = dictionary.find(key, args);
    if (!message) {
      dictionary.reportMissing(key);
      return depth ? key : fallback(key, args);
    }
    const subject = () => `${quote(key)} of ${dictionary.describe()}`;
    const scope: Scope = {
      warn: (problem) => dictionary.report(`In ${subject()}, ${problem}`),
      refer: (other, values) => this.#refer(dictionary, message.bundle, other, values, depth + 1),
    };
    try {
      return message.format(args, scope);
    } catch (error) {
      if (error instanceof Runaway) throw error;
      const problem = `Cannot format ${subject()}`;
      dictionary.report(`${problem}: ${reasonOf(error)}`, problem);
      return depth ? key : fallback(key, args);
    }
  }

  /** Follows `$t(key)` or `$t(namespace:key)`, found in a file of the bundle `from`. */
  #refer(dictionary: Dictionary, from: string, key: string, args: Args, depth: number): string {
    this.#references++;
    checkReferences(this.#references, depth);
    const [, namespace, rest] = /^([\w./-]+):([^]*)/.exec(key) ?? [];
    if (!namespace || dictionary.find(key, args)) return this.#format(dictionary, key, args, depth);
    // A file may hold all its namespaces as its outermost keys.
    const nested = `${namespace}.${rest}`;
    if (dictionary.find(nested, args)) return this.#format(dictionary, nested, args, depth);
    const name = namespaceBundle(from, namespace);
    const other = name === undefined ? undefined : dictionary.open(name);
    return this.#format(other ?? dictionary, other ? rest : key, args, depth);
  }
}

function fallback(key: string, args: Args): string {
  return args.length ? `${key}(${args.map(textOf).join(', ')})` : key;
}
