/** Game engines and the remotes of older TVs still go by these numbers. */
export const KEY_CODES: Record<string, number> = {
  Enter: 13,
  Escape: 27,
  ArrowLeft: 37,
  ArrowUp: 38,
  ArrowRight: 39,
  ArrowDown: 40,
};

/** The standard name of a key, whatever its event calls it. */
export function keyOf({ key, keyCode }: KeyboardEvent): string {
  return Object.keys(KEY_CODES).find((name) => KEY_CODES[name] === keyCode) ?? key;
}
