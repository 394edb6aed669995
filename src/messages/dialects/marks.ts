// How to tell the syntaxes apart. Each test takes time in proportion to the text.

/** i18next's `{{name}}` and `{{name, format}}`. */
export const PLACEHOLDER = /\{\{([^{}]+)\}\}/;

/** An argument such as `{n, plural, …}`, inside which `{{name}}` is a branch and an argument. */
const TYPED_ARGUMENT =
  /(^|[^{])\{\s*[\p{L}\d_]+\s*,\s*(number|date|time|choice|plural|select|selectordinal)\s*[,}]/iu;

const NAMED_ARGUMENT = /(^|[^{])\{\s*\p{L}[\p{L}\d_]*\s*[,}]/u;

export function isI18nextMessage(text: string): boolean {
  return (text.includes('$t(') || PLACEHOLDER.test(text)) && !hasTypedArgument(text);
}

/** Whether a message has a placeholder for this value, in double braces or in single ones. */
export function showsValue(text: string, name: string): boolean {
  return Array.from(text.matchAll(/\{[\s-]*(\w+)\s*[,.}]/g)).some((match) => match[1] === name);
}

export function hasTypedArgument(text: string): boolean {
  return TYPED_ARGUMENT.test(text);
}

export function hasNamedArgument(text: string): boolean {
  return NAMED_ARGUMENT.test(text);
}
