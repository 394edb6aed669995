import { managerOf } from './files.js';

/** Loads the bundle `name` from files. Those that are objects are given as JSON text. */
export async function bundleFrom(name, files, options = {}) {
  const texts = Object.entries(files).map(([file, content]) => [
    file,
    typeof content === 'string' ? content : JSON.stringify(content),
  ]);
  const made = managerOf(Object.fromEntries(texts), options);
  await made.manager.load(name);
  return { ...made, bundle: made.manager.getBundle(name) };
}

/** A bundle of one JSON file, written in the reader's language. */
export function jsonBundle(messages, locale = 'en') {
  return bundleFrom('{locale}.json', { [`${locale}.json`]: messages }, { locale });
}
