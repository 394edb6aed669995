import { transform } from 'esbuild';
import { FLOOR } from './floor.mjs';

const CSS_TEMPLATE = /\bcss ?`([^`]*)`/g;
/** Our styles take in others only between whole rules. */
const INSERTION = /(\$\{\w+\})/;

async function minifyPart(part) {
  if (INSERTION.test(part)) return part;
  const { code } = await transform(part, { loader: 'css', minify: true, target: FLOOR });
  return code.trim();
}

/**
 * A module with the comments and the layout taken out of its Lit `css` templates. A minifier, ours
 * or a user's, takes those for text and would keep them. All other code stays on its line, so that
 * source maps hold.
 */
export async function minifyStyles(source) {
  let result = source;
  for (const [template, styles] of source.matchAll(CSS_TEMPLATE)) {
    const parts = await Promise.all(styles.split(INSERTION).map(minifyPart));
    const lineBreaks = styles.replace(/[^\n]/g, '');
    result = result.replace(template, () => `css\`${parts.join('')}\`${lineBreaks}`);
  }
  return result;
}
