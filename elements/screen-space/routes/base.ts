import type { SpaceHost } from '../plugins.js';

/** The folder that a space's `base` names, if it has one. Throws a `TypeError` if that is no URL. */
export function folderOf({ base }: SpaceHost): URL | undefined {
  if (base == null) return;
  const { pathname, href } = new URL(base || '.', document.baseURI);
  return new URL(pathname.replace(/[^/]$/, '$&/'), href);
}
