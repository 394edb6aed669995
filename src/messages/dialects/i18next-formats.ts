// i18next's built-in formats: `{{price, currency(EUR)}}`, `{{n, number(useGrouping: false)}}`.
import { quote, textOf } from '../describe.js';
import { isNumeral, isRecord, toDate, toNumeric } from '../format/arguments.js';
import { intlDate } from '../format/date.js';
import type { Scope } from '../format/format.js';
import { formatters } from '../format/intl.js';
import { intlFormat } from '../format/number.js';
import { valuesOf } from './i18next-values.js';

type Options = Record<string, unknown>;
type Formatter = (value: unknown) => string;
type Step = (value: unknown, args: readonly unknown[], scope: Scope) => unknown;

const BUILT_IN = new Map<string, (locale: string, options: Options) => Formatter>([
  ['number', number],
  ['currency', (locale, options) => number(locale, { ...options, style: 'currency' })],
  ['datetime', dateTime],
  ['relativetime', relativeTime],
  ['list', list],
]);

/** The option that a format takes without its name, as in `currency(EUR)`. */
const SHORTHANDS = new Map([
  ['currency', 'currency'],
  ['relativetime', 'range'],
]);

/** The `Intl` options that may stand among a call's values. Others belong in `formatParams`. */
const CALL_OPTION = /^(currency|range|dateStyle|timeStyle|timeZone|m\w+Digits)$/;

/**
 * @param source Formats, separated by commas; may be empty.
 * @param name That of the value, under which a call's `formatParams` has options for it.
 */
export function compileFormats(source: string, name: string, locale: string): Step {
  const steps = (source.match(/[^,(\s][^,(]*(\([^)]*\)?)?/g) ?? []).map((each) =>
    compileStep(each.trim(), name, locale),
  );
  return (value, args, scope) => steps.reduce((result, step) => step(result, args, scope), value);
}

function compileStep(source: string, name: string, locale: string): Step {
  const [, head, inside = ''] = /^([^(]*)(?:\(([^)]*))?/.exec(source)!;
  const format = head.trim().toLowerCase();
  const create = BUILT_IN.get(format);
  if (!create) {
    const known = [...BUILT_IN.keys()].join(', ');
    const problem = `the format ${quote(source)} is not supported; there are ${known}`;
    return (value, _, scope) => {
      scope.warn(problem);
      return value;
    };
  }
  const options = optionsOf(inside, SHORTHANDS.get(format));
  let usual: Formatter | undefined;
  return (value, args) => {
    const own = callOptions(valuesOf(args), name);
    if (own) return create(textOf(own.locale ?? own.lng ?? locale), { ...options, ...own })(value);
    usual ??= create(locale, options);
    return usual(value);
  };
}

function optionsOf(source: string, shorthand: string | undefined): Options {
  if (shorthand && source.trim() && !source.includes(':')) return { [shorthand]: source.trim() };
  const pairs = source.split(';').filter((pair) => pair.trim());
  return Object.fromEntries(
    pairs.map((pair) => {
      const [name, ...rest] = pair.split(':');
      return [name.trim(), optionValue(rest.join(':').trim().replace(/^'|'$/g, ''))];
    }),
  );
}

function optionValue(text: string): unknown {
  if (text === 'true' || text === 'false') return text === 'true';
  return isNumeral(text) ? Number(text) : text;
}

function callOptions(values: Options, name: string): Options | undefined {
  const { formatParams } = values;
  const params = isRecord(formatParams) && isRecord(formatParams[name]) && formatParams[name];
  const names = Object.keys(values).filter((each) => each !== name && CALL_OPTION.test(each));
  if (!params && !names.length) return undefined;
  return { ...Object.fromEntries(names.map((each) => [each, values[each]])), ...params };
}

function number(locale: string, options: Options): Formatter {
  const { format } = intlFormat(locale, options);
  return (value) => format(toNumeric(value));
}

function dateTime(locale: string, options: Options): Formatter {
  const format = intlDate(locale, options);
  return (value) => format(toDate(value));
}

function relativeTime(locale: string, options: Options): Formatter {
  const intl = formatters().getRelativeTimeFormat(locale, options);
  const unit = (options.range ?? 'day') as Intl.RelativeTimeFormatUnit;
  return (value) => intl.format(Number(toNumeric(value)), unit);
}

function list(locale: string, options: Options): Formatter {
  const intl = formatters().getListFormat(locale, options);
  return (value) => {
    if (!Array.isArray(value)) throw new TypeError(`${quote(value)} is not an array`);
    return intl.format(value.map(textOf));
  };
}
