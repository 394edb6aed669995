import type { Dialect } from './dialects/dialect.js';

/** How a bundle reads its files. */
export interface Settings {
  locale: string;
  defaultLocale: string;
  apostrophes: 'plain' | 'quote';
  /** Without one, each file's content decides. */
  dialect?: Dialect;
}
