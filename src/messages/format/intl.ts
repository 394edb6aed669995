// The one door to FormatJS.
import { createFormatters } from '@formatjs/intl';

/**
 * Most counts in a game are small and recur, and asking `Intl` costs several times as much as the
 * rest of a `get`.
 */
const REMEMBERED_COUNTS = 1000;

/** Creates each `Intl` formatter, and parses each ICU pattern, once. */
export const formatters = createFormatters();

/**
 * The fields that FormatJS's syntax tree has for an argument; which ones are present depends on its
 * type.
 */
export interface IcuArgument {
  offset?: number;
  pluralType?: Intl.PluralRuleType;
  style: {
    parsedOptions: Intl.NumberFormatOptions & Intl.DateTimeFormatOptions & { scale?: number };
  };
}

/** Parses the ICU argument `{0, type, style}`. */
export function parseIcu(type: string, style: string, locale: string): IcuArgument {
  return formatters
    .getMessageFormat(`{0,${type},${style}}`, locale)
    .getAst()[0] as unknown as IcuArgument;
}

export function pluralRule(locale: string, type?: Intl.PluralRuleType): (count: number) => string {
  const rules = formatters.getPluralRules(locale, { type });
  return rememberCounts((count) => rules.select(count));
}

/** Wraps `compute` so that it runs once for each small whole number. */
export function rememberCounts<T extends number | bigint>(
  compute: (value: T) => string,
): (value: T) => string {
  const known = new Map<T, string>();
  return (value) => {
    // A Map cannot tell -0 from 0, and they are written differently.
    if (
      !Number.isInteger(value) ||
      value < 0 ||
      value >= REMEMBERED_COUNTS ||
      Object.is(value, -0)
    ) {
      return compute(value);
    }
    let result = known.get(value);
    if (result === undefined) {
      result = compute(value);
      known.set(value, result);
    }
    return result;
  };
}
