/** The most elements for which each step is quick enough to be part of a flick. */
export const MOST_ELEMENTS = {
  /** Putting a box around the children, and taking it away after the glide. */
  toBoxTwice: 500,
  /** Putting a box around them, which lays them all out anew. */
  toBox: 1000,
  /** Making a layer of them, and painting all of it. */
  toPromote: 3000,
  /** Searching them, and making a layer of which little is painted. */
  toFly: 10_000,
};

export function hasMoreElementsThan(host: Element, count: number): boolean {
  return !!host.getElementsByTagName('*').item(Math.floor(count));
}
