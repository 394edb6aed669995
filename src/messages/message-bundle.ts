import { compose, decompose, isTainted, qualify, taint, unqualify } from './compound.js';
import { quote, reasonOf, textOf } from './describe.js';
import { isNumeral, isWhole } from './format/arguments.js';
import { pluralRule } from './format/intl.js';
import { compile, type Format } from './format/pattern.js';
import { checkNesting } from './limits.js';

import { localeTag } from './names.js';
import type { Table } from './properties.js';
import { tableOf, type Messages } from './table.js';

/**
 * Problems remembered as reported. A server can send ever new keys, so the memory starts afresh at
 * this size.
 */
const MAX_REMEMBERED_PROBLEMS = 10_000;

/**
 * Counts every `init`. A bundle does not know its children, so they watch this to drop what they
 * looked up in it.
 */
let generation = 0;

/** What a bundle needs of its `MessageManager`. */
interface Manager {
  readonly onError: (error: Error) => void;
  getLocale(): string;
  getBundle(path: string): MessageBundle;
}

/** The formats found for a key: by `getSuffix` of the arguments, then by plural category. */
type Forms = Record<string, Record<string, Format | undefined> | undefined>;

/**
 * Translates keys into the messages of one bundle and its parents, and composes the compound keys
 * that travel between a server and its players. Usually comes from `MessageManager.getBundle`.
 */
export class MessageBundle {
  #manager?: Manager;
  #path = '';
  #locale?: string;
  /** One table a file, the most specific first; `undefined` until there are messages. */
  #tables?: Table[];
  #parent?: MessageBundle;
  #pluralCategory?: (count: number) => string;
  /** By pattern. */
  readonly #compiled = new Map<string, Format>();
  /** By key; valid for `#generation`. */
  readonly #forms = new Map<string, Forms>();
  #generation = 0;
  readonly #reported = new Set<string>();

  /**
   * Marks text from outside the application, such as a player's name, so that it is never
   * translated.
   */
  static taint(text: unknown): string {
    return taint(text);
  }

  /**
   * Joins a key and its arguments into one string for `xlate`, which translates each argument that
   * is not tainted.
   */
  static compose(key: string, ...args: unknown[]): string {
    return compose(key, spread(args));
  }

  /** Like `compose`, with every argument tainted. */
  static tcompose(key: string, ...args: unknown[]): string {
    return compose(key, spread(args).map(taint));
  }

  /** A key that any bundle translates by asking the named one. */
  static qualify(bundle: string, key: string): string {
    return qualify(bundle, key);
  }

  /** The bundle name in a qualified key. Throws for any other key. */
  static getBundle(qualifiedKey: string): string {
    return partsOf(qualifiedKey)[0];
  }

  /** What follows the bundle name in a qualified key. Throws for any other key. */
  static getUnqualifiedKey(qualifiedKey: string): string {
    return partsOf(qualifiedKey)[1];
  }

  /**
   * Gives the bundle its messages.
   *
   * @param manager Supplies the locale, the bundles of qualified keys, and `onError`. Without one,
   *   the locale is the parent's or else the host's.
   * @param path Names the bundle in errors.
   * @param messages An object or a `Map`, or several with the most specific first.
   * @param parent Asked for the keys that `messages` lacks.
   */
  init(
    manager: Manager | null | undefined,
    path: string,
    messages: Messages | readonly Messages[] | null,
    parent?: MessageBundle | null,
  ): void {
    if (parent && parent.#lineage(true).includes(this)) {
      throw new Error(`${quote(path)} cannot be its own ancestor`);
    }
    this.#tables = messages
      ? ([messages].flat() as Messages[]).map((each) => tableOf(quote(path), each))
      : undefined;
    this.#manager = manager ?? undefined;
    this.#path = path;
    this.#parent = parent ?? undefined;
    this.#locale = manager?.getLocale() ?? (parent ? parent.#locale : undefined);
    this.#pluralCategory = undefined;
    this.#compiled.clear();
    generation++;
  }

  /**
   * The message for a key, with the arguments put in as they are; a whole first argument picks the
   * plural form. Without arguments the message is not read as a pattern. Never throws: a missing
   * key or a broken pattern is reported once and gives `key`, or `key(a, b)`.
   */
  get(key: string, ...args: unknown[]): string {
    return this.#guarded(textOf(key), spread(args), false);
  }

  /**
   * Translates a compound key: first each argument that is not tainted, then the key with them.
   * Never throws.
   *
   * @param args Follow the compound key's own arguments, as they are.
   */
  xlate(compoundKey: string, ...args: unknown[]): string {
    return this.#guarded(textOf(compoundKey), args, true);
  }

  /** Whether this bundle or a parent has exactly this key. */
  exists(key: string): boolean {
    return this.getResourceString(key, false) !== null;
  }

  /** The message as it is stored, or `null`. */
  getResourceString(key: string, reportMissing = true): string | null {
    const own = this.#tables?.find((table) => table.has(key))?.get(key);
    const message = own ?? this.#parent?.getResourceString(key, false);
    if (message == null && reportMissing) this.#reportMissing(key);
    return message ?? null;
  }

  /** Adds the messages whose keys start with `prefix` to an array or a `Set`, and returns it. */
  getAll<T extends string[] | Set<string> = string[]>(
    prefix: string,
    messages?: T,
    includeParent = false,
  ): T {
    return this.#collect(prefix, messages, includeParent, (key, bundle) =>
      bundle.getResourceString(key)!,
    );
  }

  /** Adds the keys that start with `prefix` to an array or a `Set`, and returns it. */
  getAllKeys<T extends string[] | Set<string> = string[]>(
    prefix: string,
    keys?: T,
    includeParent = false,
  ): T {
    return this.#collect(prefix, keys, includeParent, (key) => key);
  }

  /**
   * `.0`, `.1` or `.n` if the first argument is a whole number or spells one, else the empty
   * string.
   */
  getSuffix(args: readonly unknown[]): string {
    if (!isWhole(args[0])) return '';
    const count = Number(args[0]);
    if (count === 0) return '.0';
    return count === 1 ? '.1' : '.n';
  }

  toString(): string {
    return `[bundle=${this.#path}, locale=${this.#getLocale()}]`;
  }

  #getLocale(): string {
    this.#locale ??= localeTag();
    return this.#locale;
  }

  #categoryOf(count: number): string {
    this.#pluralCategory ??= pluralRule(this.#getLocale());
    return this.#pluralCategory(count);
  }

  #lineage(includeParent: boolean): MessageBundle[] {
    return includeParent && this.#parent ? [this, ...this.#parent.#lineage(true)] : [this];
  }

  #collect<T extends string[] | Set<string>>(
    prefix: string,
    into: T | undefined,
    includeParent: boolean,
    pick: (key: string, bundle: MessageBundle) => string,
  ): T {
    const result: string[] | Set<string> = into ?? [];
    for (const bundle of this.#lineage(includeParent)) {
      // The base file comes first, so that the order is the same in every language.
      for (const key of new Set(
        [...(bundle.#tables ?? [])].reverse().flatMap((table) => [...table.keys()]),
      )) {
        if (!key.startsWith(prefix)) continue;
        if (Array.isArray(result)) result.push(pick(key, bundle));
        else result.add(pick(key, bundle));
      }
    }
    return result as T;
  }

  #guarded(key: string, args: readonly unknown[], isCompound: boolean): string {
    try {
      return this.#translate(key, args, isCompound, 0);
    } catch (error) {
      this.#report(`Cannot translate ${quote(key)}: ${reasonOf(error)}`);
      return fallback(key, args);
    }
  }

  #translate(key: string, args: readonly unknown[], isCompound: boolean, depth: number): string {
    if (isTainted(key)) return key.slice(1);
    checkNesting('it', depth);
    const qualified = unqualify(key);
    if (qualified) {
      const bundle = this.#sibling(qualified[0]);
      return bundle
        ? bundle.#translate(qualified[1], args, isCompound, depth + 1)
        : fallback(key, args);
    }
    if (!isCompound) return this.#format(key, args);

    const [head, ...parts] = decompose(key);
    // `compose('m.gems', 3)` is common, and its number is no missing key.
    const translate = (part: string) =>
      (!part || isNumeral(part)) && !this.exists(part)
        ? part
        : this.#translate(part, [], true, depth + 1);
    return this.#format(head, [...parts.map(translate), ...args]);
  }

  /**
   * The bundle that a qualified key names. Does not throw, so that only that key falls back, not
   * those around it.
   */
  #sibling(name: string): MessageBundle | undefined {
    try {
      if (this.#manager) return this.#manager.getBundle(name);
      this.#report(`The bundle ${quote(name)} cannot be found without a MessageManager`);
    } catch (error) {
      this.#report(reasonOf(error));
    }
  }

  #format(key: string, args: readonly unknown[]): string {
    if (!args.length) return this.getResourceString(key) ?? key;
    const format = this.#formatFor(key, args);
    if (format) {
      try {
        return format(args);
      } catch (error) {
        const problem = `Cannot format ${quote(key)} of ${this.#describe()}`;
        this.#report(`${problem}: ${reasonOf(error)}`, problem);
      }
    } else {
      this.#reportMissing(key);
    }
    return fallback(key, args);
  }

  #formatFor(key: string, args: readonly unknown[]): Format | undefined {
    if (this.#generation !== generation) this.#forms.clear();
    this.#generation = generation;
    const suffix = this.getSuffix(args);
    const category = suffix && this.#categoryOf(Number(args[0]));
    const forms = this.#forms.get(key) ?? {};
    const known = forms[suffix]?.[category];
    if (known) return known;

    const pattern = suffix
      ? this.#pluralForm(key, suffix, category)
      : this.getResourceString(key, false);
    if (pattern === null) return undefined;
    const format = this.#compiled.get(pattern) ?? compile(pattern, this.#getLocale());
    this.#compiled.set(pattern, format);
    this.#forms.set(key, forms);
    forms[suffix] = { ...forms[suffix], [category]: format };
    return format;
  }

  /**
   * Goes file by file, so that a translation's own forms beat a closer match in the base language.
   */
  #pluralForm(key: string, suffix: string, category: string): string | null {
    const endings = suffix === '.n' ? [`.${category}`, suffix] : [suffix, `.${category}`];
    for (const table of this.#lineage(true).flatMap((bundle) => bundle.#tables ?? [])) {
      const ending = endings.find((each) => table.has(key + each));
      if (ending) return table.get(key + ending)!;
    }
    const stored = (ending: string) => this.getResourceString(key + ending, false);
    return stored('') ?? stored('.n') ?? stored('.other');
  }

  #describe(): string {
    return `the bundle ${quote(this.#path)} (${this.#getLocale()})`;
  }

  #reportMissing(key: string): void {
    if (this.#tables) {
      this.#report(`The key ${quote(key)} is missing from ${this.#describe()}`, `missing ${key}`);
    } else {
      this.#report(
        `The bundle ${quote(this.#path)} is not loaded yet; await load() or loadFor() first`,
      );
    }
  }

  /** @param problem What makes two reports the same. */
  #report(message: string, problem = message): void {
    if (this.#reported.has(problem)) return;
    if (this.#reported.size >= MAX_REMEMBERED_PROBLEMS) this.#reported.clear();
    this.#reported.add(problem);
    (this.#manager?.onError ?? console.error)(new Error(message));
  }
}

/** Lets one array stand for the arguments, as it does in Java. */
function spread(args: unknown[]): readonly unknown[] {
  return args.length === 1 && Array.isArray(args[0]) ? args[0] : args;
}

function fallback(key: string, args: readonly unknown[]): string {
  return args.length ? `${key}(${args.map(textOf).join(', ')})` : key;
}

function partsOf(qualifiedKey: string): [bundle: string, key: string] {
  const parts = unqualify(qualifiedKey);
  if (!parts) {
    throw new RangeError(`${quote(qualifiedKey)} is not a qualified key such as "%shop:m.title"`);
  }
  return parts;
}
