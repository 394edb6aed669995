import { findLastIndex } from '../arrays.js';

/** Enough to recognize an object by, and all of a transform. */
const FIELDS_SHOWN = 6;

export function isOptionalNumber(value: unknown): value is number | undefined {
  return typeof value === 'number' || value === undefined;
}

/** The error for a call that `name` cannot take. Arguments left off its end are not shown. */
export function wrongArguments(name: string, expected: string, values: unknown[]): TypeError {
  const count = findLastIndex(values, (value) => value !== undefined) + 1;
  const shown = values.slice(0, count || 1).map((value) => describe(value));
  return new TypeError(`${name} expects ${expected}, not (${shown.join(', ')})`);
}

/** Goes one level deep, since an object may be huge or hold itself. */
function describe(value: unknown, isField = false): string {
  if (typeof value === 'string') return `"${value}"`;
  if (typeof value === 'bigint') return `${value}n`;
  if (Object(value) !== value) return String(value);
  const kind = (value as object).constructor?.name ?? 'Object';
  if (isField) return kind;
  const fields = Object.entries(value as object).slice(0, FIELDS_SHOWN);
  const shown = fields.map(([key, field]) => `${key}: ${describe(field, true)}`);
  return `${kind} {${shown.join(', ')}}`;
}
