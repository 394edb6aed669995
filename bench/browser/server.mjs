import { once } from 'node:events';
import { readFile } from 'node:fs/promises';
import { createServer } from 'node:http';
import { dirname, extname, join } from 'node:path';
import { fileURLToPath } from 'node:url';
import { SCRIPT } from '../built.mjs';

const HOST = '127.0.0.1';
export const TYPES = { '.html': 'text/html', '.js': 'text/javascript', '.css': 'text/css' };

function fileOf(pathname) {
  if (pathname === '/screen-space.min.js') return SCRIPT;
  if (pathname.startsWith('/dist/')) return join(dirname(SCRIPT), pathname.slice('/dist/'.length));
  return fileURLToPath(new URL(`..${pathname}`, import.meta.url));
}

/** Serves bench/ on loopback, with the script under test, and what lies beside that in /dist/. */
export async function serve() {
  const server = createServer(async (request, response) => {
    try {
      // Parsing has removed every `..` from the path.
      const { pathname } = new URL(request.url, `http://${HOST}`);
      const file = fileOf(pathname);
      const body = await readFile(file);
      response
        .writeHead(200, { 'content-type': TYPES[extname(file)] ?? 'application/octet-stream' })
        .end(body);
    } catch {
      response.writeHead(404).end();
    }
  });
  await once(server.listen(0, HOST), 'listening');
  return { origin: `http://${HOST}:${server.address().port}`, close: () => server.close() };
}
