// The styles of `{0,number,…}`: Java's keywords and `DecimalFormat` patterns, and ICU skeletons.
import { quote } from '../describe.js';
import type { Numeric } from './arguments.js';
import { currencyOf } from './currency.js';
import { formatters, parseIcu, sharedByCount } from './intl.js';

type NumberFormatOptions = Parameters<ReturnType<typeof formatters>['getNumberFormat']>[1];

export type NumberFormat = (value: Numeric) => string;

/**
 * One half of a pattern: prefix, whole digits, fraction digits, exponent digits and suffix. No text
 * can match in two ways, so a broken pattern fails in linear time.
 */
const SUBPATTERN =
  /((?:'[^']*'|[^#0,.;'])*)(?![^#0,.;])([#,]*(?:0[0,]*)?)(?:\.(0*#*))?(?:E(0+))?((?:'[^']*'|[^#0,.;'])*)/
    .source;
const PATTERN = new RegExp(`^${SUBPATTERN}(?:;${SUBPATTERN})?$`);

/** The most digits that every engine's `Intl` takes on either side of the point. */
const MAX_DIGITS = 20;

const ICU_KEYWORDS = new Map([
  ['', '::.###'],
  ['integer', '::precision-integer'],
  ['percent', '::percent'],
]);

export function numberFormat(style: string, locale: string): NumberFormat {
  return sharedByCount(`number ${locale} ${style}`, () => styleFormat(style, locale));
}

/** As `numberFormat`, but the keywords round as `Intl` does, a tie away from zero. */
export function icuNumberFormat(style: string, locale: string): NumberFormat {
  return numberFormat(ICU_KEYWORDS.get(style.trim()) ?? style, locale);
}

function styleFormat(style: string, locale: string): NumberFormat {
  const keyword = style.trim().toLowerCase();
  if (!keyword) return rounded(locale, {});
  if (keyword === 'integer') return rounded(locale, { maximumFractionDigits: 0 });
  if (keyword === 'percent') return rounded(locale, { style: 'percent' });
  if (keyword === 'currency') {
    return rounded(locale, { style: 'currency', currency: currencyOf(locale) });
  }
  if (!keyword.startsWith('::')) return patternFormat(style, locale);
  const { scale = 1, ...options } = parseIcu('number', style, locale).style.parsedOptions;
  const { format } = intlFormat(locale, options);
  return (value) => format(times(value, scale));
}

export function intlFormat(locale: string, options: Intl.NumberFormatOptions): Intl.NumberFormat {
  return formatters().getNumberFormat(locale, options as NumberFormatOptions);
}

function times(value: Numeric, factor: number): Numeric {
  return factor === 1 ? value : Number(value) * factor;
}

/**
 * Rounds half to even, judging by the exact binary value as Java does. `Intl` judges by the
 * shortest decimal, which makes a tie of 2.675 although that double is a little less, and older
 * engines cannot round to even.
 */
function rounded(locale: string, options: Intl.NumberFormatOptions): NumberFormat {
  const intl = intlFormat(locale, options);
  const { format } = intl;
  const digits = intl.resolvedOptions().maximumFractionDigits!;
  const shift = options.style === 'percent' ? 2 : 0;
  return (value) => {
    if (typeof value === 'bigint' || !(value % 1)) return format(value);
    return format(Number(`${toFixedEven(value * 10 ** shift, digits)}e-${shift}`));
  };
}

/** As `toFixed`, which takes a tie away from zero. */
function toFixedEven(value: number, digits: number): string {
  // Halfway between two decimals, only an odd multiple of this power of two is exact.
  const isTie = Math.abs(value * 2 ** (digits + 1)) % 2 === 1;
  const truncated = isTie ? value.toFixed(digits + 1).slice(0, -1) : '';
  return /[02468]\.?$/.test(truncated) ? truncated : value.toFixed(digits);
}

/** The locale's text for one part of a negative number, such as its minus sign. */
function symbol(locale: string, type: string, options: Intl.NumberFormatOptions = {}): string {
  const parts = intlFormat(locale, { useGrouping: true, ...options }).formatToParts(-1234.5);
  return parts.find((part) => part.type === type)?.value ?? '';
}

function patternFormat(pattern: string, locale: string): NumberFormat {
  const match = PATTERN.exec(pattern);
  if (!match || !/[#0]/.test(match[2] + (match[3] ?? '')) || match[2].endsWith(',')) {
    throw new SyntaxError(
      `${quote(pattern)} is not integer, percent, currency or a number pattern such as #,##0.00`,
    );
  }
  const [, prefix, whole, fraction, exponent, suffix, negativePrefix, , , , negativeSuffix] = match;
  const unquoted = (prefix + suffix).replace(/'[^']*'/g, '');
  let factor = 1;
  if (unquoted.includes('%')) factor = 100;
  else if (unquoted.includes('‰')) factor = 1000;
  const digits = exponent
    ? scientificDigits(whole, fraction ?? '', exponent.length, locale)
    : plainDigits(whole, fraction, locale);

  const positive = [affix(prefix, locale), affix(suffix, locale)];
  const hasOwnNegative =
    (negativePrefix || negativeSuffix) && (negativePrefix !== prefix || negativeSuffix !== suffix);
  const negative = hasOwnNegative
    ? [affix(negativePrefix, locale), affix(negativeSuffix, locale)]
    : [symbol(locale, 'minusSign') + positive[0], positive[1]];
  return (value) => {
    if (Number.isNaN(value)) return digits(value);
    const isNegative = value < 0 || Object.is(value, -0);
    const [before, after] = isNegative ? negative : positive;
    return before + digits(times(isNegative ? -value : value, factor)) + after;
  };
}

function affix(text: string, locale: string): string {
  return text.replace(/'([^']*)'|¤¤?|[%-]/g, (token, quoted: string | undefined) => {
    if (quoted !== undefined) return quoted || "'";
    if (token === '-') return symbol(locale, 'minusSign');
    if (token === '%') return symbol(locale, 'percentSign', { style: 'percent' });
    const currency = currencyOf(locale);
    return token === '¤' ? symbol(locale, 'currency', { style: 'currency', currency }) : currency;
  });
}

function zerosIn(digits: string): number {
  return digits.split('0').length - 1;
}

/** @param fraction `undefined` if the pattern has no point. */
function plainDigits(whole: string, fraction: string | undefined, locale: string): NumberFormat {
  // Java gives a pattern without any 0 one at the point: `#.##` is `0.##`, and `.##` is `.0#`.
  if (!zerosIn(whole + fraction)) {
    if (whole) whole = `${whole.slice(0, -1)}0`;
    else fraction = fraction?.replace('#', '0');
  }
  const groupSize = whole.includes(',') ? whole.length - whole.lastIndexOf(',') - 1 : 0;
  const format = rounded(locale, {
    useGrouping: groupSize === 3,
    minimumIntegerDigits: Math.min(zerosIn(whole) || 1, MAX_DIGITS),
    minimumFractionDigits: Math.min(zerosIn(fraction ?? ''), MAX_DIGITS),
    maximumFractionDigits: Math.min(fraction?.length ?? 0, MAX_DIGITS),
  });

  // What `Intl` has no option for: other group sizes, no zero before the point, and a point with
  // nothing after it.
  const point = symbol(locale, 'decimal');
  const group = symbol(locale, 'group');
  const groupEnds =
    groupSize && groupSize !== 3 && new RegExp(`\\p{Nd}(?=(\\p{Nd}{${groupSize}})+$)`, 'gu');
  const omitted = zerosIn(whole) ? undefined : intlFormat(locale, {}).format(0);
  if (!groupEnds && !omitted && fraction !== '') return format;
  return (value) => {
    const [before, after = ''] = format(value).split(point);
    const grouped = groupEnds ? before.replace(groupEnds, (digit) => digit + group) : before;
    return (
      (after && before === omitted ? '' : grouped) + (after || fraction === '' ? point + after : '')
    );
  };
}

function scientificDigits(
  whole: string,
  fraction: string,
  exponentDigits: number,
  locale: string,
): NumberFormat {
  const fixedDigits = zerosIn(whole);
  const significant = Math.min(whole.length + fraction.length, MAX_DIGITS);
  // `##0.##E0` asks for exponents that are multiples of three.
  const step = whole.length > Math.max(fixedDigits, 1) ? whole.length : 0;
  const mantissa = plainDigits(
    step ? '0' : whole,
    fraction ? fraction + '#'.repeat(step) : undefined,
    locale,
  );
  const power = rounded(locale, { useGrouping: false, minimumIntegerDigits: exponentDigits });
  return (value) => {
    if (!Number.isFinite(Number(value))) return mantissa(value);
    const [digits, magnitude] = Number(value)
      .toExponential(significant - 1)
      .split('e')
      .map(Number);
    let exponent = 0;
    if (step) exponent = Math.floor(magnitude / step) * step;
    else if (value) exponent = magnitude + 1 - whole.length;
    return `${mantissa(Number(`${digits}e${magnitude - exponent}`))}E${power(exponent)}`;
  };
}
