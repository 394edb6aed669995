// Which files a bundle name and a locale stand for.
import { collectBundles } from './compound.js';
import { quote } from './describe.js';

/**
 * An empty or dots-only path segment, or a character with which a URL or a file path can name
 * another place.
 */
const LEAVES_BASE = /(^|\/)[.\s]*(\/|$)|[\\:?#%\p{Cc}]/u;

/** Characters in a bundle name; no common file system takes a longer file name. */
const MAX_NAME_CHARS = 255;

const trimName = (path: string) => path.replace(/^\.\/|\.properties$/g, '');
const isSafe = (name: string) => name.length <= MAX_NAME_CHARS && !LEAVES_BASE.test(name);

/**
 * The one spelling of a bundle's name. Throws if the name could reach a file outside the base
 * folder.
 */
export function bundleName(path: string): string {
  if (typeof path === 'string' && isSafe(trimName(path))) return trimName(path);
  throw new RangeError(
    `The bundle name ${quote(path)} is refused: it must be a path inside base, such as "shop/hats"`,
  );
}

/**
 * The bundles that translating a compound key needs. Refused names are left for the translation to
 * report.
 */
export function bundlesNamedIn(compound: string): string[] {
  return [...collectBundles(compound, new Set())].map(trimName).filter(isSafe);
}

/**
 * The BCP 47 form of a tag such as `pt_BR`, `PT-br` or `de_DE.UTF-8`; without a tag, that of the
 * host's locale.
 */
export function localeTag(tag: string = new Intl.NumberFormat().resolvedOptions().locale): string {
  try {
    return new Intl.Locale(
      tag
        .trim()
        .replace(/[.@].*/, '')
        .replaceAll('_', '-') || 'und',
    ).toString();
  } catch {
    throw new RangeError(`${quote(tag)} is not a locale tag such as "de", "pt-BR" or "zh-Hant-TW"`);
  }
}

/** The tags in an array, or in a string that separates them with spaces or commas. */
export function tagsIn(
  locales: string | readonly string[] | null | undefined,
): readonly string[] | undefined {
  return typeof locales === 'string' ? (locales.match(/[^\s,]+/g) ?? []) : (locales ?? undefined);
}

/**
 * What a locale adds to a bundle's file name, the most specific first: `_de_AT`, `_de`, and
 * nothing.
 */
export function localeSuffixes(tag: string): string[] {
  const locale = new Intl.Locale(tag);
  const [language, ...subtags] = locale.baseName.split('-');
  if (language === 'und') return [''];
  const variants = subtags.filter((subtag) => subtag !== locale.script && subtag !== locale.region);
  // Chinese files are named by script or by region, and each implies the other.
  const { script, region } = language === 'zh' && subtags.length ? locale.maximize() : locale;
  const suffixes = [
    [script, region, ...variants],
    [script, region],
    [script],
    [region, ...variants],
    [region],
    [],
  ].map((parts) => ['', language, ...parts.filter(Boolean)].join('_'));
  // A missing subtag makes a candidate equal to a later, less specific one, whose place it must
  // take.
  return [...suffixes.filter((suffix, index) => suffixes.lastIndexOf(suffix) === index), ''];
}

/** The suffix of the files that are written for exactly this locale. */
export function ownSuffix(tag: string): string {
  return `_${new Intl.Locale(localeTag(tag)).baseName.replaceAll('-', '_')}`;
}
