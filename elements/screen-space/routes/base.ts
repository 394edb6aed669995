import type { SpaceHost } from '../plugins.js';

/** The folder that a space's `base` names, if it has one that can be read. */
export function folderOf({ base }: SpaceHost): URL | undefined {
  if (typeof base !== 'string') return;
  try {
    const url = new URL(base || '.', document.baseURI);
    url.pathname = url.pathname.replace(/[^/]$/, '$&/');
    return new URL('.', url);
  } catch {
    return undefined;
  }
}
