import { transform } from 'esbuild';
import { FLOOR } from './floor.mjs';

const CSS_TEMPLATE = /\bcss ?`([^`]*)`/g;
/** One that stands on a line of its own, as another style sheet does. */
const INSERTION = /^ *(\$\{\w+\})$/m;

/** The minifier keeps the space before a value of one of our own custom properties. */
const SPACED_CUSTOM_VALUE = /(--_[\w-]+[:,]) /g;

const countOf = (text, character) => text.split(character).length - 1;

/** A piece of a rule is no CSS by itself, and the minifier would garble it in silence. */
function isWholeRules(part) {
  return !part.includes('${') && countOf(part, '{') === countOf(part, '}');
}

async function minifyPart(part) {
  if (INSERTION.test(part)) return part;
  const { code } = await transform(part, { loader: 'css', minify: true, target: FLOOR });
  return code.trim().replace(SPACED_CUSTOM_VALUE, '$1');
}

/**
 * A module with the comments and the layout taken out of its Lit `css` templates. A minifier, ours
 * or a user's, takes those for text and would keep them. All other code stays on its line, so that
 * source maps hold. A template that inserts a value within a rule is left as it is.
 */
export async function minifyStyles(source) {
  let result = source;
  for (const [template, styles] of source.matchAll(CSS_TEMPLATE)) {
    const written = styles.split(INSERTION);
    if (!written.every((part) => INSERTION.test(part) || isWholeRules(part))) continue;
    const parts = await Promise.all(written.map(minifyPart));
    const lineBreaks = styles.replace(/[^\n]/g, '');
    result = result.replace(template, () => `css\`${parts.join('')}\`${lineBreaks}`);
  }
  return result;
}
