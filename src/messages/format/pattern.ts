// Compiles a message into a function. The braces are matched here, since FormatJS would take
// apostrophes for quotes and does not know `choice`; it gets the ICU arguments one at a time.
import { hasOwn, lastOf } from '../../arrays.js';
import { quote, textOf } from '../describe.js';
import { checkNesting } from '../limits.js';
import { isNumeral, toDate, toNumeric } from './arguments.js';
import { dateFormat, intlDate, type DateFormat } from './date.js';
import { parseIcu, pluralRule } from './intl.js';
import { numberFormat, type NumberFormat } from './number.js';

/** Puts arguments into a message. Throws if one does not suit its place. */
export type Format = (args: readonly unknown[]) => string;

type ValueFormat = (value: unknown, args: readonly unknown[]) => string;

/**
 * Never throws: for a broken pattern it gives a format that does, so that this is not parsed again
 * either.
 */
export function compile(pattern: string, locale: string): Format {
  try {
    return compileText(pattern, locale);
  } catch (error) {
    return () => {
      throw error;
    };
  }
}

/**
 * Splits text at its outermost braces: what is outside them comes at even indices, what is inside
 * at odd ones.
 */
function splitAtBraces(text: string): string[] {
  const pieces = [];
  let start = 0;
  let depth = 0;
  for (const { 0: brace, index } of text.matchAll(/[{}]/g)) {
    // As in Java, a } that closes nothing is text.
    if (brace === '}' && !depth) continue;
    depth += brace === '{' ? 1 : -1;
    // An ICU argument and its branch are two braces but one level.
    checkNesting('the pattern', depth / 2);
    if (depth === (brace === '{' ? 1 : 0)) {
      pieces.push(text.slice(start, index));
      start = index + 1;
    }
  }
  if (depth) throw new SyntaxError(`${quote(text.slice(start - 1))} lacks a closing }`);
  return [...pieces, text.slice(start)];
}

/** @param count What `#` stands for, inside a plural branch. */
function compileText(text: string, locale: string, depth = 0, count?: Format): Format {
  checkNesting('the pattern', depth);
  const parts = splitAtBraces(text)
    .flatMap<string | Format>((piece, index) => {
      if (index % 2) return compileArgument(piece, locale, depth + 1);
      return count ? piece.split(/(#)/).map((each) => (each === '#' ? count : each)) : piece;
    })
    .filter(Boolean);
  return (args) => {
    let result = '';
    for (const part of parts) result += typeof part === 'string' ? part : part(args);
    return result;
  };
}

function compileArgument(source: string, locale: string, depth: number): Format {
  const [head, type = '', ...style] = source.split(',');
  const name = head.trim();
  if (!/^[\p{L}\d_]+$/u.test(name)) {
    throw new SyntaxError(`${quote(`{${source}}`)} must start with an argument's number`);
  }
  const read = /^\d+$/.test(name) ? numbered(Number(name)) : named(name);
  const format = valueFormat(type.trim().toLowerCase(), style.join(','), read, locale, depth);
  return (args) => {
    const value = read(args);
    if (value === undefined) return `{${name}}`;
    return value === null ? 'null' : format(value, args);
  };
}

type Read = (args: readonly unknown[]) => unknown;

function numbered(index: number): Read {
  return (args) => args[index];
}

function named(name: string): Read {
  return ([values]) => {
    if (values && typeof values === 'object' && hasOwn(values, name)) {
      return values[name as keyof object];
    }
    throw new TypeError(
      `{${name}} needs a number such as {0}, or a first argument with the property ${quote(name)}`,
    );
  };
}

function valueFormat(
  type: string,
  style: string,
  read: Read,
  locale: string,
  depth: number,
): ValueFormat {
  switch (type) {
    case '':
      return plainFormat(locale);
    case 'number': {
      const format = numberFormat(style, locale);
      return (value) => format(toNumeric(value));
    }
    case 'date':
    case 'time': {
      const format = dateFormat(type, style, locale);
      return (value) => format(toDate(value));
    }
    case 'choice':
      return choiceFormat(style, locale, depth);
    case 'select':
    case 'plural':
    case 'selectordinal':
      return icuFormat(type, style, read, locale, depth);
  }
  throw new SyntaxError(
    `${quote(type)} is not number, date, time, choice, plural, selectordinal or select`,
  );
}

function plainFormat(locale: string): ValueFormat {
  let number: NumberFormat | undefined;
  let date: DateFormat | undefined;
  return (value) => {
    if (typeof value === 'string') return value;
    if (typeof value === 'number' || typeof value === 'bigint') {
      number ??= numberFormat('', locale);
      return number(value);
    }
    if (value instanceof Date) {
      date ??= intlDate(locale, { dateStyle: 'short', timeStyle: 'short' });
      return date(value);
    }
    return textOf(value);
  };
}

/**
 * `0#none|1#one|1<many`: the last branch whose limit the value reaches (`#`, `≤`) or passes (`<`),
 * else the first.
 */
function choiceFormat(style: string, locale: string, depth: number): ValueFormat {
  const sources = [''];
  splitAtBraces(style).forEach((piece, index) => {
    const [first, ...rest] = index % 2 ? [`{${piece}}`] : piece.split('|');
    sources[sources.length - 1] += first;
    for (const source of rest) sources.push(source);
  });
  if (sources.length > 1 && !lastOf(sources)!.trim()) sources.pop();

  const branches = sources.map((source) => {
    const [, start = '', relation, text] = /^([^#≤<]*)([#≤<])([^]*)/.exec(source) ?? [];
    const numeral = start.trim().replace('∞', '1e999');
    if (!isNumeral(numeral)) {
      throw new SyntaxError(`the choice ${quote(source)} must start with a limit such as 1# or 1<`);
    }
    return {
      limit: Number(numeral),
      isStrict: relation === '<',
      format: compileText(text, locale, depth),
    };
  });
  branches.reduce((previous, next) => {
    if (
      next.limit > previous.limit ||
      (next.limit === previous.limit && next.isStrict && !previous.isStrict)
    ) {
      return next;
    }
    throw new SyntaxError(`the limits of the choice ${quote(style)} must ascend`);
  });
  return (value, args) => {
    const number = toNumeric(value);
    let chosen = branches[0];
    for (const branch of branches) {
      if (branch.isStrict ? number > branch.limit : number >= branch.limit) chosen = branch;
    }
    return chosen.format(args);
  };
}

/**
 * FormatJS reads the selectors; the branches are compiled here, so that they follow the same rules
 * as any message.
 */
function icuFormat(
  type: string,
  style: string,
  read: Read,
  locale: string,
  depth: number,
): ValueFormat {
  const pieces = splitAtBraces(style);
  const selectors = pieces.filter((_, index) => index % 2 === 0);
  const { offset = 0, pluralType } = parseIcu(type, selectors.join('{}'), locale);
  const number = pluralType && numberFormat('', locale);
  const lessOffset = (value: unknown) =>
    offset ? Number(toNumeric(value)) - offset : toNumeric(value);
  const count: Format | undefined = number && ((args) => number(lessOffset(read(args))));

  const branches = new Map<string | number, Format>();
  for (let index = 1; index < pieces.length; index += 2) {
    const selector = lastOf(pieces[index - 1].trim().split(/\s+|(?==)/))!;
    const key = selector[0] === '=' ? Number(selector.slice(1)) : selector;
    branches.set(key, compileText(pieces[index], locale, depth, count));
  }
  const other = branches.get('other')!;
  if (!pluralType) return (value, args) => (branches.get(textOf(value)) ?? other)(args);
  const category = pluralRule(locale, pluralType);
  return (value, args) => {
    const exact = Number(toNumeric(value));
    return (branches.get(exact) ?? branches.get(category(exact - offset)) ?? other)(args);
  };
}
