import { quote, reasonOf } from './describe.js';
import { checkNesting } from './limits.js';
import { loadOnce } from './load-once.js';
import { bundleName, localeSuffixes, ownSuffix } from './names.js';
import type { Table } from './properties.js';
import { readTable, type FileContent } from './table.js';

/**
 * Gives the content of a file such as `shop_de.properties`, or `undefined` if there is none. Throws
 * if it cannot tell.
 */
export type ReadFile = (
  fileName: string,
) => FileContent | null | undefined | Promise<FileContent | null | undefined>;

/** What one bundle's files hold for one locale. */
export interface Loaded {
  name: string;
  /** The most specific first; empty if the bundle has no file. */
  tables: Table[];
  isJson?: boolean;
}

/** The parent of every bundle that names no other. */
const GLOBAL = 'global';

/** Finds the files of bundles and their parents, reading and parsing each file once. */
export class Loader {
  readonly #table: (file: string) => Promise<Table | undefined>;
  readonly #existingSuffixes?: Set<string>;

  /**
   * @param locales The translations that exist; without it, every file that a locale could have is
   * tried.
   */
  constructor(
    read: ReadFile,
    locales: readonly string[] | undefined,
    onError: (error: Error) => void,
  ) {
    this.#existingSuffixes = locales && new Set(['', ...locales.map(ownSuffix)]);
    this.#table = loadOnce(async (file) => {
      let content;
      try {
        content = await read(file);
      } catch (cause) {
        // How Node's file system says that there is no such file.
        if ((cause as { code?: string } | undefined)?.code === 'ENOENT') return undefined;
        throw new Error(`Could not read ${file}: ${reasonOf(cause)}`, { cause });
      }
      return content == null ? undefined : readTable(file, content, onError);
    });
  }

  /**
   * A bundle followed by its ancestors. Rejects if a file cannot be used or the parents have no
   * end.
   */
  async lineage(name: string, locale: string): Promise<Loaded[]> {
    const suffixes = localeSuffixes(locale).filter(
      (suffix) => this.#existingSuffixes?.has(suffix) ?? true,
    );
    const readGlobal = () => this.#files(GLOBAL, GLOBAL, '.properties', suffixes);
    // Nearly every lineage ends here, and asking now saves a round trip. A failure comes up again
    // where it matters.
    const global = name.endsWith('.json') ? undefined : readGlobal();
    global?.catch(() => {});

    const lineage: Loaded[] = [];
    for (let bundle = await this.#find(name, suffixes); ;) {
      const isCycle = lineage.some((descendant) => descendant.name === bundle.name);
      lineage.push(bundle);
      if (isCycle) {
        throw new Error(`__parent makes a cycle: ${lineage.map((link) => link.name).join(' → ')}`);
      }
      checkNesting(`The __parent chain of ${quote(name)}`, lineage.length - 1);

      const parent = bundle.tables
        .find((table) => table.has('__parent'))
        ?.get('__parent')
        ?.trim();
      if (parent) {
        bundle = await this.#find(bundleName(parent), suffixes);
      } else if (isGlobal(bundle.name)) {
        return lineage;
      } else {
        const json = bundle.isJson ? await this.#find(`${GLOBAL}.json`, suffixes) : undefined;
        bundle = json?.tables.length ? json : await (global ?? readGlobal());
        if (!bundle.tables.length) return lineage;
      }
    }
  }

  async #find(name: string, suffixes: string[]): Promise<Loaded> {
    if (name.endsWith('.json')) {
      return this.#files(name, name.slice(0, -'.json'.length), '.json', suffixes);
    }
    // Java also writes the folders of a bundle name with dots.
    const asFolders = name.replace(/\b\.\b/g, '/');
    for (const [stem, extension] of [
      [name, '.properties'],
      [asFolders, '.properties'],
      [name, '.json'],
    ]) {
      const bundle = await this.#files(name, stem, extension, suffixes);
      if (bundle.tables.length) return bundle;
    }
    return { name, tables: [] };
  }

  async #files(name: string, stem: string, extension: string, suffixes: string[]): Promise<Loaded> {
    const tables = await Promise.all(
      suffixes.map((suffix) => this.#table(stem + suffix + extension)),
    );
    return { name, tables: tables.filter((table) => !!table), isJson: extension === '.json' };
  }
}

export function isGlobal(name: string): boolean {
  return name === GLOBAL || name === `${GLOBAL}.json`;
}
