import { LOCALE, localeTag, tagsIn } from '../../src/messages/names.js';
import { warnOnce } from '../dom/warn.js';
import { catalogFor, type Catalog, type Options } from './catalog.js';

/** One bundle in one language. */
export interface Source {
  catalog: Catalog;
  name: string;
}

interface Settings {
  src?: string | null;
  base?: string | null;
  locales?: string | readonly string[] | null;
  defaultLocale?: string | null;
  apostrophes?: string | null;
  dialect?: Options['dialect'] | null;
}

/**
 * Reads a <message-bundle>'s settings, warning of bad ones. Gives a function from a `lang` to its
 * source, or `undefined` if there is nothing to load.
 */
export function sourcesOf(element: Element & Settings): ((lang: string) => Source) | undefined {
  const place = placeOf(element);
  if (!place) return undefined;
  const options = optionsOf(element);
  const sources = new Map<string, Source>();
  return (lang) => {
    let source = sources.get(lang);
    if (!source) {
      const locale =
        (lang && checkTag(element, 'lang', lang)) ||
        checkTag(element, 'navigator.language', navigator.language) ||
        'und';
      source = { catalog: catalogFor(place.base, { ...options, locale }), name: place.name };
      sources.set(lang, source);
    }
    return source;
  };
}

/** Tags stay as they are spelled, since files may be named so. */
function optionsOf(element: Element & Settings): Options {
  const { defaultLocale, apostrophes } = element;
  const options: Options = {
    locales: tagsIn(element.locales)?.filter((tag) => checkTag(element, 'locales', tag)),
    // An unknown one fails the load, since to go on would be to guess.
    dialect: element.dialect || undefined,
  };
  if (defaultLocale && checkTag(element, 'default-locale', defaultLocale)) {
    options.defaultLocale = defaultLocale;
  }
  if (apostrophes === 'plain' || apostrophes === 'quote') {
    options.apostrophes = apostrophes;
  } else if (apostrophes != null) {
    warnOnce(element, `apostrophes must be "plain" or "quote", not "${apostrophes}"`);
  }
  return options;
}

function placeOf(element: Element & Settings): { base: string; name: string } | undefined {
  const { src, base } = element;
  if (!src) return undefined;
  try {
    const url = new URL(base || src, element.baseURI);
    if ((base || url.host + url.search).includes(LOCALE)) {
      warnOnce(element, `${LOCALE} counts only in the path of src, not in "${base || src}"`);
    }
    if (base) return { base: url.href, name: src };
    // The name starts at the first part that depends on the locale, else at the last.
    const parts = url.pathname.replace(/%7Blocale%7D/gi, LOCALE).split('/');
    const first = parts.findIndex((part) => part.includes(LOCALE));
    const name = decodeURIComponent(parts.splice(first).join('/'));
    // Old Chromium ignores a new `pathname` under an app's own scheme, so this joins strings.
    const start = url.href.split(/[?#]/)[0].slice(0, -url.pathname.length || undefined);
    return { base: `${start}${parts.join('/')}/${url.search}`, name };
  } catch {
    warnOnce(element, `src and base must be addresses such as "i18n/shop", not "${base || src}"`);
  }
}

function checkTag(element: Element, attribute: string, tag: string): string | undefined {
  try {
    return localeTag(tag);
  } catch (error) {
    warnOnce(element, `in ${attribute}, ${(error as Error).message}`);
  }
}
