import { lastOf } from '../../src/arrays.js';
import { localeTag, tagsIn } from '../../src/messages/names.js';
import { warnOnce } from '../dom/warn.js';
import { catalogFor, type Catalog } from './catalog.js';

/** One bundle in one language. */
export interface Source {
  catalog: Catalog;
  name: string;
}

interface Settings {
  src?: string | null;
  base?: string | null;
  locales?: string | readonly string[] | null;
}

/**
 * Reads a <message-bundle>'s settings, warning of bad ones. Gives a function from a `lang` to its
 * source, or `undefined` if there is nothing to load.
 */
export function sourcesOf(element: Element & Settings): ((lang: string) => Source) | undefined {
  const place = placeOf(element);
  if (!place) return undefined;
  const locales = tagsIn(element.locales)?.flatMap(
    (tag) => checkTag(element, 'locales', tag) ?? [],
  );
  const sources = new Map<string, Source>();
  return (lang) => {
    let source = sources.get(lang);
    if (!source) {
      const locale =
        (lang && checkTag(element, 'lang', lang)) ||
        checkTag(element, 'navigator.language', navigator.language) ||
        'und';
      source = { catalog: catalogFor(place.base, locale, locales), name: place.name };
      sources.set(lang, source);
    }
    return source;
  };
}

function placeOf(element: Element & Settings): { base: string; name: string } | undefined {
  const { src, base } = element;
  if (!src) return undefined;
  try {
    if (base) return { base: new URL(base, element.baseURI).href, name: src };
    const url = new URL(src, element.baseURI);
    const name = decodeURIComponent(lastOf(url.pathname.split('/'))!);
    return { base: new URL('.', url).href + url.search, name };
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
