/**
 * Levels of arguments, patterns, JSON objects or parents. Real messages need a handful; more is a
 * loop or an attack.
 */
export const MAX_NESTING = 32;

/** Several times a 100,000-key bundle, and still safe to hold and parse on a phone. */
export const MAX_FILE_BYTES = 16 * 1024 * 1024;

export function checkNesting(what: string, depth: number): void {
  if (depth > MAX_NESTING) throw new RangeError(`${what} is nested more than ${MAX_NESTING} deep`);
}

export function checkFileSize(file: string, bytes: number): void {
  if (bytes > MAX_FILE_BYTES) throw new RangeError(`${file} is larger than the limit of 16 MB`);
}
