// What apostrophes mean in a pattern, and so which of its braces count.
import { quote } from '../describe.js';
import { checkNesting } from '../limits.js';
import { warning, type Format, type Part } from './format.js';

/**
 * - `none`: an apostrophe is text.
 * - `java`: two stand for one, and a single one starts or ends a quote.
 * - `icu`: the same, but a quote starts only before a character that has a meaning.
 */
export type Quoting = 'none' | 'java' | 'icu';

/** The inside of a quote, and its end unless it lacks one. */
const QUOTED = `([^']*(?:''[^']*)*)('?)`;

const QUOTES = {
  none: '(?!)',
  java: `''|'${QUOTED}`,
  icu: `''|'(?=[{}<>])${QUOTED}`,
  icuInPlural: `''|'(?=[{}<>#])${QUOTED}`,
};

/** Finds the quotes, and the `marks` outside them. */
function tokens(quoting: Quoting, marks: string, inPlural = false): RegExp {
  const quotes = QUOTES[quoting === 'icu' && inPlural ? 'icuInPlural' : quoting];
  return new RegExp(`${quotes}|[${marks}]`, 'g');
}

/**
 * Splits text at its outermost braces: what is outside them comes at even indices, what is inside
 * at odd ones. Quotes stay as they are written.
 */
export function splitAtBraces(text: string, quoting: Quoting, inPlural = false): string[] {
  const mayCount = inPlural || /,\s*(plural|selectordinal)\s*,/.test(text);
  const pieces = [];
  let start = 0;
  let depth = 0;
  for (const { 0: token, index } of text.matchAll(tokens(quoting, '{}', mayCount))) {
    // As in Java, a } that closes nothing is text.
    if (token[0] === "'" || (token === '}' && !depth)) continue;
    depth += token === '{' ? 1 : -1;
    // An ICU argument and its branch are two braces but one level.
    checkNesting('the pattern', depth / 2);
    if (depth === (token === '{' ? 1 : 0)) {
      pieces.push(text.slice(start, index));
      start = index + 1;
    }
  }
  if (depth) throw new SyntaxError(`${quote(text.slice(start - 1))} lacks a closing }`);
  return [...pieces, text.slice(start)];
}

/**
 * The parts of the text between two arguments.
 *
 * @param count What `#` stands for, inside a plural branch.
 */
export function textParts(text: string, quoting: Quoting, count?: Format): Part[] {
  const parts: Part[] = [];
  let start = 0;
  for (const match of text.matchAll(tokens(quoting, count ? '#' : '', !!count))) {
    const [token, quoted, end] = match;
    parts.push(text.slice(start, match.index), token === '#' ? count! : unquoted(quoted));
    if (end === '') {
      parts.push(warning(`the quote ${quote(token)} has no end; write '' for an apostrophe`));
    }
    start = match.index + token.length;
  }
  return [...parts, text.slice(start)];
}

/** The branches of a `choice`. Java takes one level of quotes off them. */
export function splitChoice(style: string, quoting: Quoting): string[] {
  const branches = [''];
  let start = 0;
  let depth = 0;
  for (const match of style.matchAll(tokens(quoting, '{|}'))) {
    const [token, quoted] = match;
    if (token === '{') depth++;
    if (token === '}') depth--;
    const isEnd = token === '|' && !depth;
    const text = token[0] === "'" && quoting === 'java' ? unquoted(quoted) : token;
    branches[branches.length - 1] += style.slice(start, match.index) + (isEnd ? '' : text);
    if (isEnd) branches.push('');
    start = match.index + token.length;
  }
  branches[branches.length - 1] += style.slice(start);
  return branches;
}

/**
 * A message that is shown without arguments. Java programs mostly do not format those, so their
 * files have both `it's` and `it''s` there, and only ICU's rule reads both.
 */
export function withoutQuotes(text: string): string {
  return text.replace(tokens('icu', ''), (token, quoted?: string, end?: string) =>
    end === '' ? token.replaceAll("''", "'") : unquoted(quoted),
  );
}

/** @param quoted The inside of a quote; `undefined` for two apostrophes outside any. */
function unquoted(quoted: string | undefined): string {
  return quoted?.replaceAll("''", "'") ?? "'";
}

/** Whether a message has `''` where only an apostrophe makes sense: `l''eau`, `''{0}''`. */
export function doublesApostrophes(text: string): boolean {
  if (!text.includes("''")) return false;
  // Number and date patterns quote in every mode.
  const prose = text.replace(/\{\s*\w+\s*,\s*(number|date|time)\s*,[^{}]*\}/g, '{0}');
  return /\p{L}''[\p{L}{]|\}''\p{L}|''\{\w+\}''/u.test(prose);
}
