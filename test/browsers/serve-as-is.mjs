import { readFile } from 'node:fs/promises';
import { extname, posix } from 'node:path';

/**
 * Middleware that serves some folders byte for byte. The runner would rewrite their scripts and
 * inject one of its own.
 */
export function serveAsIs(folders) {
  return async (context, next) => {
    const path = posix.normalize(decodeURIComponent(context.path).replaceAll('\\', '/'));
    if (!folders.some((folder) => path.startsWith(`/${folder}/`))) return next();
    const file = `.${path}${path.endsWith('/') ? 'index.html' : ''}`;
    try {
      context.body = await readFile(file);
      context.type = extname(file);
    } catch (error) {
      if (!['ENOENT', 'ENOTDIR', 'EISDIR'].includes(error.code)) throw error;
      context.status = 404;
    }
  };
}
