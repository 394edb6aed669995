import { readFileSync } from 'node:fs';

const BARE_IMPORT = /((?:from|import) ?["'])([@a-z][^"']*)/g;

/**
 * Middleware for an engine without import maps. It serves the built modules and their packages as
 * that page's map would resolve them.
 */
export function applyImportMapOf(page) {
  const [, json] = /type="importmap">([^<]*)/.exec(readFileSync(page, 'utf8'));
  const { imports } = JSON.parse(json);
  const resolve = (name) => {
    const folder = `${name.split('/')[0]}/`;
    return imports[name] ?? (imports[folder] ? name.replace(folder, imports[folder]) : name);
  };
  return async (context, next) => {
    await next();
    const isModule = /^\/(dist\/elements|node_modules\/@?lit).*\.js$/.test(context.path);
    if (!isModule || context.status !== 200) return;
    const source = readFileSync(`.${context.path}`, 'utf8');
    context.body = source.replace(BARE_IMPORT, (_, start, name) => start + resolve(name));
  };
}
