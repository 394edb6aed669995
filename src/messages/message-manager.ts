import { attempt } from '../errors.js';
import { quote } from './describe.js';
import { fetchFile, fileUrl } from './fetch-file.js';
import { isGlobal, Loader, type Loaded, type ReadFile } from './loader.js';
import { MessageBundle } from './message-bundle.js';
import { bundleName, bundlesNamedIn, localeTag, tagsIn } from './names.js';

export interface MessageManagerOptions {
  /**
   * The address of the folder that holds the bundles, as a string or a `URL`. Default: the page's
   * folder.
   */
  base?: string | { readonly href: string };
  /** A tag such as `de`, `pt-BR` or `pt_BR`. Default: the host's locale. */
  locale?: string;
  /**
   * The translations that exist, as an array or separated by spaces. Files of other locales are not
   * asked for.
   */
  locales?: string | readonly string[];
  /** Reads a file in place of fetching it from `base`. */
  read?: ReadFile;
  /**
   * Hears of missing keys, broken patterns, faulty files and failed loads. Default:
   * `console.error`.
   */
  onError?: (error: Error) => void;
}

/** Loads bundles and keeps them all in one locale. */
export class MessageManager {
  /** Passes an error to the `onError` option. Never throws. */
  readonly onError: (error: Error) => void;
  readonly #loader: Loader;
  #locale: string;
  /** Counts the calls of `setLocale`, so that each can tell whether it is still the last. */
  #localeChanges = 0;
  /** Every bundle that has been asked for, loaded or not. */
  readonly #bundles = new Map<string, MessageBundle>();
  /** The bundles that hold the messages of `#locale`. */
  readonly #loaded = new Set<string>();
  /** The names that each unfinished `load` waits for. */
  readonly #loading = new Set<string[]>();

  constructor({ base = '', locale, locales, read, onError }: MessageManagerOptions = {}) {
    this.#locale = localeTag(locale ?? undefined);
    // Calls that wait for the same file fail with the same error.
    const reported = new WeakSet<Error>();
    this.onError = (error) => {
      if (reported.has(error)) return;
      reported.add(error);
      attempt(() => (onError ?? console.error)(error));
    };
    const folder = typeof base === 'string' ? base : base.href;
    this.#loader = new Loader(
      read ?? ((file) => fetchFile(fileUrl(folder, file))),
      tagsIn(locales),
      this.onError,
    );
  }

  /**
   * The tag of the locale that the bundles are in. It changes when `setLocale` has loaded the new
   * one.
   */
  getLocale(): string {
    return this.#locale;
  }

  /**
   * Loads bundles and their parents. If one cannot be loaded the others still are; the error goes
   * to `onError` and rejects the promise, and calling again retries.
   */
  async load(...paths: string[]): Promise<void> {
    const names: string[] = [];
    this.#loading.add(names);
    const results = await Promise.allSettled(
      paths.flat().map(async (path) => {
        const name = bundleName(path);
        names.push(name);
        while (!this.#loaded.has(name)) {
          const locale = this.#locale;
          const lineage = await this.#loader.lineage(name, locale);
          if (locale === this.#locale) this.#install([lineage]);
        }
      }),
    );
    this.#loading.delete(names);
    const errors = results.flatMap((result) =>
      result.status === 'rejected' ? [result.reason as Error] : [],
    );
    errors.forEach(this.onError);
    if (errors.length) throw errors[0];
  }

  /** Loads every bundle that compound keys name as `%bundle:key`, in their arguments too. */
  async loadFor(...compoundKeys: string[]): Promise<void> {
    await this.load(...compoundKeys.flatMap(bundlesNamedIn));
  }

  /**
   * The bundle of that name, the same object in every locale. One that is not loaded starts to
   * load, and gives fallbacks until it has.
   */
  getBundle(path: string): MessageBundle {
    const known = this.#bundles.get(path);
    if (known) return known;
    const name = bundleName(path);
    // `load` reports its own failure.
    if (!this.#bundles.has(name)) this.load(name).catch(() => {});
    return this.#bundle(name);
  }

  /**
   * Switches all bundles at once, when all their files are there. If one cannot be loaded nothing
   * changes; the error goes to `onError` and rejects the promise. A call that a later one overtakes
   * changes nothing and resolves.
   */
  async setLocale(tag: string): Promise<void> {
    const locale = localeTag(tag);
    this.#localeChanges++;
    const change = this.#localeChanges;
    const lineages = new Map<string, Loaded[]>();
    const prepare = async (name: string) => {
      try {
        lineages.set(name, await this.#loader.lineage(name, locale));
      } catch (error) {
        if (change !== this.#localeChanges || !this.#loaded.has(name)) return;
        this.onError(error as Error);
        throw error;
      }
    };

    let names = [...this.#loaded, ...[...this.#loading].flat()];
    while (names.length) {
      await Promise.all(names.map(prepare));
      if (change !== this.#localeChanges) return;
      // Bundles that were loaded in the meantime must switch with the rest.
      names = [...this.#loaded].filter((name) => !lineages.has(name));
    }
    this.#locale = locale;
    this.#loaded.clear();
    this.#install(lineages.values());
  }

  #bundle(name: string): MessageBundle {
    let bundle = this.#bundles.get(name);
    if (!bundle) {
      bundle = new MessageBundle();
      this.#bundles.set(name, bundle);
      bundle.init(this, name, null);
    }
    return bundle;
  }

  #install(lineages: Iterable<Loaded[]>): void {
    const empty = [];
    for (const lineage of lineages) {
      for (const [index, { name, tables }] of lineage.entries()) {
        if (this.#loaded.has(name)) continue;
        const parent = lineage[index + 1];
        this.#loaded.add(name);
        this.#bundle(name).init(this, name, tables, parent && this.#bundle(parent.name));
        if (!tables.length && !isGlobal(name)) empty.push(name);
      }
    }
    // Reported last, so that a listener finds every bundle in the same locale.
    for (const name of empty) {
      const files = name.endsWith('.json') ? name : `${name}.properties or ${name}.json`;
      this.onError(
        new Error(`The bundle ${quote(name)} has no file for ${this.#locale}, not even ${files}`),
      );
    }
  }
}
