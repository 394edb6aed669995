// The styles of `{0,date,…}` and `{0,time,…}`: Java's keywords and `SimpleDateFormat` patterns, and
// ICU skeletons.
import { quote } from '../describe.js';
import { formatters, parseIcu } from './intl.js';

export type DateFormat = (date: Date) => string;

const DAY_MS = 86_400_000;

/** The pattern letters that stand for a number. */
const NUMBERS: Record<string, ((date: Date) => number) | undefined> = {
  y: (date) => date.getFullYear(),
  M: (date) => date.getMonth() + 1,
  d: (date) => date.getDate(),
  D: (date) =>
    (Date.UTC(date.getFullYear(), date.getMonth(), date.getDate()) -
      Date.UTC(date.getFullYear(), 0, 0)) /
    DAY_MS,
  F: (date) => Math.ceil(date.getDate() / 7),
  u: (date) => date.getDay() || 7,
  H: (date) => date.getHours(),
  k: (date) => date.getHours() || 24,
  K: (date) => date.getHours() % 12,
  h: (date) => date.getHours() % 12 || 12,
  m: (date) => date.getMinutes(),
  s: (date) => date.getSeconds(),
  S: (date) => date.getMilliseconds(),
};

const MINUTES = { hour: 'numeric', minute: 'numeric' } as const;
const SECONDS = { ...MINUTES, second: 'numeric' } as const;

const ICU_KEYWORDS = new Map<string, Intl.DateTimeFormatOptions>([
  ['date', {}],
  ['date short', { year: '2-digit', month: 'numeric', day: 'numeric' }],
  ['date medium', { year: 'numeric', month: 'short', day: 'numeric' }],
  ['date long', { year: 'numeric', month: 'long', day: 'numeric' }],
  ['date full', { year: 'numeric', month: 'long', day: 'numeric', weekday: 'long' }],
  ['time', SECONDS],
  ['time short', MINUTES],
  ['time medium', SECONDS],
  ['time long', { ...SECONDS, timeZoneName: 'short' }],
  ['time full', { ...SECONDS, timeZoneName: 'short' }],
]);

export function dateFormat(type: 'date' | 'time', style: string, locale: string): DateFormat {
  const keyword = style.trim().toLowerCase() || 'medium';
  if (/^(short|medium|long|full)$/.test(keyword)) {
    return intlDate(locale, { [`${type}Style`]: keyword });
  }
  if (keyword.startsWith('::')) {
    return intlDate(locale, parseIcu(type, style, locale).style.parsedOptions);
  }

  const hasDay = style.replace(/'[^']*'/g, '').includes('d');
  const fields = [...style.matchAll(/'((?:[^']|'')+)'|''|([a-zA-Z])\2*|[^]/g)].map(
    ([token, quoted, letter]) => {
      if (letter) return field(letter, token.length, hasDay, locale);
      const text = (quoted ?? token).replaceAll("''", "'");
      return () => text;
    },
  );
  return (date) => fields.map((format) => format(date)).join('');
}

/** As `dateFormat`, but the keywords stand for the fields that FormatJS gives them. */
export function icuDateFormat(type: 'date' | 'time', style: string, locale: string): DateFormat {
  const options = ICU_KEYWORDS.get(`${type} ${style.trim()}`.trim());
  return options ? intlDate(locale, options) : dateFormat(type, style, locale);
}

export function intlDate(locale: string, options: Intl.DateTimeFormatOptions): DateFormat {
  return formatters().getDateTimeFormat(locale, options).format;
}

function field(letter: string, count: number, hasDay: boolean, locale: string): DateFormat {
  const width = count > 3 ? 'long' : 'short';
  const part = (type: string, options: Intl.DateTimeFormatOptions): DateFormat => {
    const format = formatters().getDateTimeFormat(locale, { calendar: 'gregory', ...options });
    return (date) => format.formatToParts(date).find((each) => each.type === type)?.value ?? '';
  };

  if ('ML'.includes(letter) && count > 2) {
    const alone = intlDate(locale, { calendar: 'gregory', month: width });
    if (letter === 'L' || !hasDay) return alone;
    // Beside a day, Slavic and other languages inflect the month. Japanese has only a numeral
    // there.
    const inflected = part('month', { month: width, day: 'numeric' });
    return (date) => (/\p{L}/u.test(inflected(date)) ? inflected : alone)(date);
  }
  if (letter === 'E') return intlDate(locale, { weekday: width });
  if (letter === 'G') return part('era', { era: width });
  if (letter === 'a') return part('dayPeriod', { hour: 'numeric', hour12: true });
  if (letter === 'z') return part('timeZoneName', { timeZoneName: width });
  if (letter === 'Z') return (date) => zoneOffset(date).join('');
  if (letter === 'X') {
    return (date) =>
      date.getTimezoneOffset()
        ? zoneOffset(date)
            .slice(0, count)
            .join(count > 2 ? ':' : '')
        : 'Z';
  }

  const read = NUMBERS[{ Y: 'y', L: 'M' }[letter] ?? letter];
  if (!read) {
    throw new SyntaxError(
      `${quote(letter)} is not a supported date letter; put text in apostrophes`,
    );
  }
  const { format } = formatters().getNumberFormat(locale, {
    useGrouping: false,
    minimumIntegerDigits: count,
  });
  const isShortYear = read === NUMBERS.y && count === 2;
  return (date) => format(isShortYear ? read(date) % 100 : read(date));
}

/** The signed hours and the minutes by which local time is ahead of UTC. */
function zoneOffset(date: Date): string[] {
  const minutes = -date.getTimezoneOffset();
  const pad = (value: number) => String(Math.trunc(Math.abs(value))).padStart(2, '0');
  return [(minutes < 0 ? '-' : '+') + pad(minutes / 60), pad(minutes % 60)];
}
