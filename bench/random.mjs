const MODULUS = 2147483647;
const MULTIPLIER = 48271;

/** A source of numbers between 0 and 1 that gives the same ones in every run. */
export function seededRandom() {
  let seed = 1;
  return () => {
    seed = (seed * MULTIPLIER) % MODULUS;
    return seed / MODULUS;
  };
}
