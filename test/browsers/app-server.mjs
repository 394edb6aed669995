// What the tests of paths and of `src` ask their server for.
import { readFile } from 'node:fs/promises';

const SHOP = 'elements/features/paths/testing/shop.html';

/** Answers as its query says. Without a `body`, that is the file's name. */
function answerPart(context) {
  const { status = 200, type = 'text/html', body, size, to, latin1 } = context.query;
  const text = size ? 'x'.repeat(size) : (body ?? `<p>${context.path.split('/').pop()}</p>`);
  context.set('cache-control', 'no-store');
  if (to) return context.redirect(to);
  context.status = Number(status);
  context.body = Buffer.from(text, latin1 ? 'latin1' : 'utf8');
  context.set('content-type', type);
}

export async function appServer(context, next) {
  if (context.path.includes('/parts/')) return answerPart(context);
  if (!/^\/shop(\/|$)/.test(context.path)) return next();
  context.body = await readFile(SHOP);
  context.type = 'html';
}
