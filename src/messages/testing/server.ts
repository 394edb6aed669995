let folders = 0;

/**
 * Answers `fetch` for a folder of its own, for one test. A file is a body, or a function that gives
 * a body or a `Response`; any other name gets `otherwise`.
 */
export function serve(files, otherwise = () => new Response('Not found', { status: 404 })) {
  return serveAt(`/served-${++folders}/`, files, otherwise);
}

/** The same for a folder of the test's choice, which may have any scheme. */
export function serveAt(folder, files, otherwise) {
  const start = new URL(folder, location.href).href;
  const requests = [];
  const original = globalThis.fetch;
  globalThis.fetch = async (address, ...rest) => {
    const { href, search } = new URL(address, document.baseURI);
    if (!href.startsWith(start)) return original(address, ...rest);
    const name = decodeURIComponent(href.slice(start.length).split('?')[0]);
    requests.push(name + search);
    const file = files[name] ?? otherwise;
    const answer = typeof file === 'function' ? await file() : file;
    return answer instanceof Response ? answer : new Response(answer);
  };
  return { folder, requests };
}

export const offline = () => Promise.reject(new TypeError('Failed to fetch'));

const realFetch = globalThis.fetch;
afterEach(() => {
  globalThis.fetch = realFetch;
});
