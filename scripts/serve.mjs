// Serves the demo and the built files on loopback: `node scripts/serve.mjs`, on PORT or else a free
// port.
import { statSync } from 'node:fs';
import { readFile } from 'node:fs/promises';
import { createServer } from 'node:http';
import { dirname, extname, join, sep } from 'node:path';
import { fileURLToPath } from 'node:url';

const ROOT = fileURLToPath(new URL('..', import.meta.url));
const SERVED = ['demo', 'dist'];
const DEFAULT_PORT = 8000;
const TYPES = {
  '.html': 'text/html; charset=utf-8',
  '.js': 'text/javascript',
  '.mjs': 'text/javascript',
  '.css': 'text/css',
  '.json': 'application/json',
  '.svg': 'image/svg+xml',
  '.png': 'image/png',
};

function isFile(path) {
  return !!statSync(path, { throwIfNoEntry: false })?.isFile();
}

/**
 * A screen's path has no file of its own, so it gets the nearest `index.html` above it. A missing
 * script or `src` does not, so that it fails with a plain 404.
 */
function fileFor(path, isPage) {
  if (!SERVED.some((folder) => (path + sep).startsWith(join(ROOT, folder) + sep))) {
    throw new Error('not served');
  }
  if (isFile(path)) return path;
  if (isFile(join(path, 'index.html'))) return join(path, 'index.html');
  return isPage ? fileFor(dirname(path), true) : path;
}

async function answer(request, response) {
  const { pathname, search } = new URL(request.url, 'http://localhost');
  if (pathname === '/') return response.writeHead(302, { location: '/demo/' }).end();
  const path = join(ROOT, decodeURIComponent(pathname));
  const file = fileFor(path, request.headers.accept?.includes('text/html') || !extname(path));
  if (dirname(file) === path) {
    return response.writeHead(302, { location: `${pathname}/${search}` }).end();
  }
  const body = await readFile(file);
  response
    .writeHead(200, {
      'content-type': TYPES[extname(file)] ?? 'text/plain',
      'cache-control': 'no-cache',
    })
    .end(body);
}

/** Resolves to the listening server and its address. */
export function serve(port = 0) {
  const server = createServer((request, response) =>
    answer(request, response).catch(() => response.writeHead(404).end('Not found')),
  );
  return new Promise((resolve, reject) => {
    server.once('error', reject);
    server.listen(port, '127.0.0.1', () =>
      resolve({ server, url: `http://127.0.0.1:${server.address().port}/` }),
    );
  });
}

if (process.argv[1] === fileURLToPath(import.meta.url)) {
  const { url } = await (process.env.PORT
    ? serve(Number(process.env.PORT))
    : serve(DEFAULT_PORT).catch(() => serve()));
  console.log(`The demo is at ${url}demo/`);
}
