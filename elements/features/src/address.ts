// The address of a screen's file.
import { hasOwn } from '../../../src/arrays.js';
import type { ScreenHost } from '../../game-screen/host.js';
import type { Params } from '../../game-screen/request.js';
import { spacesAround } from '../../screen-space/keys.js';
import { folderOf } from '../../screen-space/routes/base.js';

const PARAM = /:([a-z_]\w*)/gi;

/** Throws if a param is missing, or if the address would lie elsewhere than `src` says. */
export function addressOf(screen: ScreenHost, src: string): string {
  const url = new URL(src, baseOf(screen));
  if (url.origin !== location.origin) throw new Error("it is not on the page's own origin");
  const fill = (segment: string) => fillSegment(segment, screen.params);
  url.pathname = url.pathname.split('/').map(fill).join('/');
  url.search = url.search.replace(PARAM, (_, name) =>
    encodeURIComponent(valueOf(name, screen.params)),
  );
  url.hash = '';
  return url.href;
}

/** With paths, the page's own address changes from screen to screen, and so is of no use. */
function baseOf(screen: Element): URL | string {
  if (document.querySelector('base[href]')) return document.baseURI;
  const folders = spacesAround(screen).map(({ host }) => folderOf(host));
  return folders.find(Boolean) ?? document.baseURI;
}

function fillSegment(segment: string, params: Params): string {
  return segment.replace(PARAM, (_, name) => {
    const value = valueOf(name, params);
    // Some servers decode a slash before they look for the file.
    if (!value || /[/\\]|^\.\.?$/.test(value)) {
      throw new Error(`the param "${name}" must be one segment of a path, not "${value}"`);
    }
    return encodeURIComponent(value);
  });
}

function valueOf(name: string, params: Params): string {
  if (hasOwn(params, name)) return params[name];
  throw new Error(`it needs the param "${name}"`);
}
